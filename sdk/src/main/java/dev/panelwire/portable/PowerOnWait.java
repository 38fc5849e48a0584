package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Switches a display on and waits, through silence and the refusals of its boot, until it says that it is on. */
final class PowerOnWait {
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final Client client;
    private final Binding power;
    private final Runnable wake;
    private final Duration limit;
    private final long start = System.nanoTime();
    private String last = "It has not answered.";

    PowerOnWait(Client client, Binding power, Runnable wake, Duration limit) {
        this.client = client;
        this.power = power;
        this.wake = wake;
        this.limit = limit;
    }

    void run() {
        Request<Map<String, Object>> get = power.get();
        Request<Map<String, Object>> switchOn = power.command()
                .set()
                .orElseThrow(() -> new UnsupportedException(client.dialect() + " cannot set the power."))
                .requestOf(power.valuesFor("on"));
        if (!client.dialect().framing().isAnswered(client.id(), client.group())) {
            throw new UnsupportedException(
                    "No display answers a broadcast or a group, so there is nothing to wait for.");
        }
        // A request that can never be sent must not pass for a display that is still booting.
        switchOn.toFrame(client.profile(), client.id(), client.group());
        boolean sent = false;
        try {
            do {
                if (client.link().isClosed()) {
                    throw new LinkLostException(
                            "The link was closed while waiting for " + client + " to switch on.", null, sent);
                }
                sent = true;
                // A display that has just woken has not heard the earlier ones, so each round sends both again.
                sendWake();
                attempt(switchOn);
                Object state = attempt(get).get(power.fieldName());
                if ("on".equals(state)) {
                    return;
                }
                last = state == null ? last : "It reports " + state + ".";
                TimeUnit.NANOSECONDS.sleep(Math.min(PAUSE.toNanos(), nanosLeft()));
            } while (nanosLeft() > 0);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CallInterruptedException("Interrupted while waiting for " + client + " to switch on.", true);
        }
        throw new NoReplyException(
                "After " + limit.toMillis() + " ms, " + client + " has not reported that it is on. " + last, true);
    }

    // The display may be reachable even where the packet cannot be sent.
    private void sendWake() {
        try {
            wake.run();
        } catch (LinkLostException failure) {
            last = String.valueOf(failure.getMessage());
        }
    }

    private Map<String, Object> attempt(Request<Map<String, Object>> request) throws InterruptedException {
        CompletableFuture<Map<String, Object>> answer = client.sendAsync(request);
        try {
            return answer.get(nanosLeft(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException failure) {
            last = String.valueOf(
                    failure.getCause() == null ? failure : failure.getCause().getMessage());
            return Map.of();
        } catch (TimeoutException outOfTime) {
            return Map.of();
        } finally {
            answer.cancel(false);
        }
    }

    private long nanosLeft() {
        return TimeUnit.NANOSECONDS.convert(limit) - (System.nanoTime() - start);
    }
}
