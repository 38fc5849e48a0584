package dev.panelwire.serve.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import dev.panelwire.serve.config.SiteConfig.Broker;
import dev.panelwire.serve.control.Controller;
import dev.panelwire.serve.state.ServedSite;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins a site to the broker that its file names at the moment. One thread connects and sends, and nothing else waits for it. */
public final class MqttBridge implements AutoCloseable {
    private static final String PART = "mqtt";
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);
    private static final long STOP_MILLIS = 800;

    private final ServedSite site;
    private final Outbox outbox = new Outbox();
    private final Commands commands;
    private final Thread thread = new Thread(this::run, "panelwire-mqtt");

    /** The kind of failure that stands reported. A dead broker fails in several ways, and is reported once. */
    private @Nullable Class<?> reported;

    public MqttBridge(ServedSite site, Controller controller) {
        this.site = site;
        commands = new Commands(site, controller, outbox);
        site.observe(outbox);
        thread.setDaemon(true);
        thread.start();
    }

    /** Says that the server is offline, and returns within a second whatever the broker does. */
    @Override
    public void close() {
        commands.close();
        site.stopObserving(outbox);
        thread.interrupt();
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            while (true) {
                Broker broker = site.config().broker();
                if (broker == null) {
                    site.report(PART, "");
                    outbox.pause(LONGEST_PAUSE, () -> isReplaced(null));
                } else {
                    keepConnected(broker);
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void keepConnected(Broker broker) throws InterruptedException {
        reported = null;
        Duration pause = FIRST_PAUSE;
        while (!isReplaced(broker)) {
            long start = System.nanoTime();
            try {
                serve(broker);
            } catch (IOException | RuntimeException failure) {
                report(broker, failure);
            }
            // A broker that takes the connection and drops it at once gets no quicker tries than a dead one.
            pause = System.nanoTime() - start > LONGEST_PAUSE.toNanos() ? FIRST_PAUSE : pause;
            outbox.pause(pause, () -> isReplaced(broker));
            pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        }
    }

    private void serve(Broker broker) throws IOException, InterruptedException {
        Topics topics = new Topics(broker.prefix(), broker.discovery());
        try (Connection connection = new Connection(broker, topics, outbox::wake)) {
            connection.open(message -> receive(topics, message));
            RetainedTopics retained = new RetainedTopics(site, broker, topics, connection);
            outbox.siteChanged();
            for (Outbox.Due due = outbox.take(); !isReplaced(broker); due = outbox.take()) {
                connection.requireOpen();
                retained.update(due);
                for (Outbox.Message result : due.results()) {
                    connection.publish(result.topic(), result.payload(), false);
                }
                // Only a broker that has taken what was sent counts as well again.
                connection.drain();
                reported = null;
                String refusal = connection.refusal();
                site.report(PART, refusal.isEmpty() ? "" : nameOf(broker) + " refused " + refusal + ".");
            }
        }
    }

    private void receive(Topics topics, Mqtt5Publish message) {
        String topic = message.getTopic().toString();
        byte[] payload = message.getPayloadAsBytes();
        if (topics.birth().filter(topic::equals).isEmpty()) {
            commands.take(topics.prefix(), topic, payload, message.isRetain());
        } else if (new String(payload, UTF_8).equals(Topics.ONLINE)) {
            outbox.sendAllAgain();
        }
    }

    private void report(Broker broker, Exception failure) {
        if (!failure.getClass().equals(reported)) {
            reported = failure.getClass();
            String what = failure instanceof Connection.RefusedException
                    ? " refused " + failure.getMessage()
                    : " cannot be reached (" + failure.getMessage() + ")";
            site.report(PART, nameOf(broker) + what + ". The server keeps trying.");
        }
    }

    private boolean isReplaced(@Nullable Broker broker) {
        return !Objects.equals(broker, site.config().broker());
    }

    private static String nameOf(Broker broker) {
        return "The MQTT broker at " + broker.host() + ":" + broker.port();
    }
}
