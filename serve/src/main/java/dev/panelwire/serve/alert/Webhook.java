package dev.panelwire.serve.alert;

import dev.panelwire.serve.history.Event;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.text.Json;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLException;

/** Posts alerts to the site's webhook, in order, each until it is taken. Nothing here says the address, which is often a secret. */
public final class Webhook implements AutoCloseable {
    static final int MOST_WAITING = 10_000;

    private static final String TOPIC = "webhook";
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final Duration GIVE_UP_AFTER = Duration.ofHours(24);

    private final ServedSite site;
    private final BlockingDeque<String> waiting = new LinkedBlockingDeque<>();
    private final AtomicLong numbers = new AtomicLong();
    private final Thread thread = new Thread(this::run, "panelwire-webhook");

    public Webhook(ServedSite site) {
        this.site = site;
        waiting.addAll(site.journal().keys(TOPIC));
        Optional.ofNullable(waiting.peekLast()).map(Long::parseLong).ifPresent(numbers::set);
        thread.setDaemon(true);
        thread.start();
    }

    void post(Event event) {
        if (site.config().alerts().webhook() == null) {
            return;
        }
        Map<String, Object> body = event.toJson();
        // A receiver can tell by this that it has a message already, as when its answer was lost.
        body.put("delivery", UUID.randomUUID().toString());
        String key = String.format(Locale.ROOT, "%018d", numbers.incrementAndGet());
        site.journal().remember(TOPIC, key, body);
        waiting.add(key);
        if (waiting.size() > MOST_WAITING) {
            Optional.ofNullable(waiting.poll())
                    .ifPresent(oldest -> site.journal().remember(TOPIC, oldest, null));
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        try {
            while (true) {
                String key = waiting.take();
                // An alert that is told before it is stored would be raised again after a crash.
                site.journal().flush();
                deliver(site.journal().recall(TOPIC, key).orElseThrow());
                site.journal().remember(TOPIC, key, null);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void deliver(Map<String, Object> body) throws InterruptedException {
        Instant tooLate = Instant.parse(String.valueOf(body.get("time"))).plus(GIVE_UP_AFTER);
        Duration pause = FIRST_PAUSE;
        while (site.now().isBefore(tooLate)) {
            URI url = site.config().alerts().webhook();
            String failure = url == null ? "" : send(url, body);
            site.report(
                    "webhook", failure.isEmpty() ? "" : "The webhook " + failure + ". It is tried again for 24 hours.");
            if (failure.isEmpty()) {
                return;
            }
            Thread.sleep(pause.toMillis());
            pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
        }
    }

    /** Returns what went wrong, or the empty text. A redirect is not followed, since it leads to an address that is in no file. */
    private static String send(URI url, Map<String, Object> body) {
        try {
            HttpURLConnection post = (HttpURLConnection) url.toURL().openConnection();
            try {
                byte[] bytes = Json.write(body).getBytes(StandardCharsets.UTF_8);
                post.setConnectTimeout((int) TIMEOUT.toMillis());
                post.setReadTimeout((int) TIMEOUT.toMillis());
                post.setInstanceFollowRedirects(false);
                post.setRequestProperty("Content-Type", "application/json");
                post.setDoOutput(true);
                post.setFixedLengthStreamingMode(bytes.length);
                post.getOutputStream().write(bytes);
                int status = post.getResponseCode();
                return status / 100 == 2 ? "" : "answers with the status " + status;
            } finally {
                post.disconnect();
            }
        } catch (SocketTimeoutException slow) {
            return "does not answer within " + TIMEOUT.toSeconds() + " s";
        } catch (UnknownHostException nameless) {
            return "has a host that is not known";
        } catch (SSLException untrusted) {
            return "has no certificate that Java trusts";
        } catch (IOException | IllegalArgumentException failure) {
            return "takes no connection, or drops it";
        }
    }
}
