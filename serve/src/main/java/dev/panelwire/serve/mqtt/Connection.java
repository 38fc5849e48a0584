package dev.panelwire.serve.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.Mqtt5AsyncClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import com.hivemq.client.mqtt.mqtt5.Mqtt5ClientBuilder;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5ConnAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5PubAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5SubAckException;
import com.hivemq.client.mqtt.mqtt5.message.disconnect.Mqtt5DisconnectReasonCode;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import com.hivemq.client.mqtt.mqtt5.message.subscribe.Mqtt5RetainHandling;
import dev.panelwire.serve.config.SiteConfig.Broker;
import dev.panelwire.value.Credentials;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One connection to a broker, which is never opened twice. It has no session, so the broker keeps no command for a server that is away.
 * It speaks MQTT 5, since an older broker does not tell a subscriber that a new message is retained.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Each callback takes the failure too.
final class Connection implements AutoCloseable {
    /** The broker answered, and said no. */
    static final class RefusedException extends IOException {
        private static final long serialVersionUID = 1L;

        RefusedException(String message) {
            super(message);
        }
    }

    private static final int MOST_UNACKNOWLEDGED = 32;
    private static final int MOST_UNREAD = 8192;
    private static final int LARGEST_PACKET = 128 << 10;
    private static final int PATIENCE_SECONDS = 10;
    private static final int KEEP_ALIVE_SECONDS = 20;
    private static final long FAREWELL_MILLIS = 500;

    private final Topics topics;
    private final Mqtt5AsyncClient client;
    private final Runnable wake;
    private final Semaphore window = new Semaphore(MOST_UNACKNOWLEDGED);
    private CompletableFuture<?> connected = CompletableFuture.completedFuture(null);
    private volatile @Nullable Throwable ended;
    private volatile String refusal = "";

    /** Takes what to call when the connection has ended, or a message is refused. */
    Connection(Broker broker, Topics topics, Runnable wake) {
        this.topics = topics;
        this.wake = wake;
        Mqtt5ClientBuilder builder = Mqtt5Client.builder()
                .identifier(topics.siteId())
                .serverHost(broker.host())
                .serverPort(broker.port())
                .executorConfig()
                .nettyThreads(1)
                .applyExecutorConfig()
                .addDisconnectedListener(context -> end(context.getCause()));
        builder = broker.tls() ? builder.sslWithDefaultConfig() : builder;
        Credentials login = broker.login();
        if (!login.user().isEmpty() || login.password().isPresent()) {
            builder = builder.simpleAuth()
                    .username(login.user())
                    .password(login.password().orElse("").getBytes(UTF_8))
                    .applySimpleAuth();
        }
        client = builder.buildAsync();
    }

    /** Connects and subscribes. The messages come in their order, on a thread of the library. */
    void open(Consumer<Mqtt5Publish> received) throws IOException, InterruptedException {
        client.publishes(MqttGlobalPublishFilter.ALL, received);
        connected = client.connectWith()
                .cleanStart(true)
                .sessionExpiryInterval(0)
                .keepAlive(KEEP_ALIVE_SECONDS)
                .willPublish(message(topics.serverAvailability(), Topics.OFFLINE, true))
                .restrictions()
                .receiveMaximum(MOST_UNREAD)
                .maximumPacketSize(LARGEST_PACKET)
                .applyRestrictions()
                .send();
        await(connected);
        for (String filter : topics.commandFilters()) {
            subscribe(filter);
        }
        if (topics.birth().isPresent()) {
            subscribe(topics.birth().get());
        }
    }

    /** Sends a message. It waits while the broker is behind, so nothing piles up in the library. */
    void publish(String topic, String payload, boolean retain) throws IOException, InterruptedException {
        Mqtt5Publish message = message(topic, payload, retain);
        reserve(1);
        client.publish(message).whenComplete((result, thrown) -> {
            Throwable failure = thrown != null ? thrown : result.getError().orElse(null);
            if (failure instanceof Mqtt5PubAckException no) {
                refuse(topic, no.getMqttMessage().getReasonCode());
            } else if (failure != null) {
                end(failure);
            }
            window.release();
        });
    }

    /** Waits until the broker has answered all that was sent. */
    void drain() throws IOException, InterruptedException {
        reserve(MOST_UNACKNOWLEDGED);
        window.release(MOST_UNACKNOWLEDGED);
    }

    void requireOpen() throws IOException {
        Throwable cause = ended;
        if (cause != null) {
            throw failureOf(cause);
        }
    }

    /** Returns what the broker first turned down without ending the connection, or the empty text. */
    String refusal() {
        return refusal;
    }

    /** Leaves, and has the broker send the last will. A connection that is still being made is left once it is there. */
    @Override
    public void close() {
        CompletableFuture<Void> left = connected.thenCompose(unused -> client.disconnectWith()
                .reasonCode(Mqtt5DisconnectReasonCode.DISCONNECT_WITH_WILL_MESSAGE)
                .send());
        left.exceptionally(alreadyGone -> null)
                .completeOnTimeout(null, FAREWELL_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private void subscribe(String filter) throws IOException, InterruptedException {
        await(client.subscribeWith()
                .topicFilter(filter)
                .qos(MqttQos.AT_LEAST_ONCE)
                .retainHandling(Mqtt5RetainHandling.DO_NOT_SEND)
                .retainAsPublished(true)
                .send());
    }

    private void reserve(int places) throws IOException, InterruptedException {
        boolean answered = window.tryAcquire(places, PATIENCE_SECONDS, TimeUnit.SECONDS);
        requireOpen();
        if (!answered) {
            throw silence();
        }
    }

    private synchronized void refuse(String topic, Enum<?> reason) {
        if (refusal.isEmpty()) {
            refusal = "a message on " + topic + " (" + words(reason) + ")";
            wake.run();
        }
    }

    private void end(Throwable cause) {
        ended = cause;
        wake.run();
    }

    private static void await(Future<?> answer) throws IOException, InterruptedException {
        try {
            answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            throw failureOf(failed);
        } catch (TimeoutException silent) {
            throw silence();
        }
    }

    private static IOException silence() {
        return new IOException("no answer in " + PATIENCE_SECONDS + " s");
    }

    private static IOException failureOf(Throwable thrown) {
        if (thrown instanceof Mqtt5ConnAckException no) {
            return new RefusedException(
                    "the login (" + words(no.getMqttMessage().getReasonCode()) + ")");
        }
        if (thrown instanceof Mqtt5SubAckException no) {
            return new RefusedException("a subscription ("
                    + words(no.getMqttMessage().getReasonCodes().get(0)) + ")");
        }
        return thrown.getCause() != null
                ? failureOf(thrown.getCause())
                : new IOException(Objects.requireNonNullElse(thrown.getMessage(), "the connection ended"));
    }

    private static String words(Enum<?> reason) {
        return reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Mqtt5Publish message(String topic, String payload, boolean retain) {
        return Mqtt5Publish.builder()
                .topic(topic)
                .payload(payload.getBytes(UTF_8))
                .qos(MqttQos.AT_LEAST_ONCE)
                .retain(retain)
                .build();
    }
}
