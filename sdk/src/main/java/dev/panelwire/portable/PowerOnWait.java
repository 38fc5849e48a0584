package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.FeatureBinding;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Switches a display on and waits, through silence and the refusals of its boot, until it says that it is on. */
final class PowerOnWait {
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final long AFTER_REFUSAL_NANOS = 1_000_000_000L;
    // A display that was still shutting down may acknowledge a power-on and stay off.
    private static final long AFTER_ACK_NANOS = 15_000_000_000L;

    private final Client client;
    private final FeatureBinding power;
    private final Runnable wake;
    private final Duration limit;
    private final long start = System.nanoTime();
    private String last = "It has not answered.";
    private String wakeProblem = "";
    private boolean refused;

    PowerOnWait(Client client, FeatureBinding power, Runnable wake, Duration limit) {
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
        boolean off = false;
        boolean acknowledged = false;
        long againAt = start;
        try {
            do {
                if (client.link().isClosed()) {
                    throw new LinkLostException(
                            "The link was closed while waiting for " + client + " to switch on.", null, sent);
                }
                sent = true;
                if (System.nanoTime() - againAt >= 0 && (off || !acknowledged)) {
                    // A display that has just woken has not heard the earlier ones, so both are sent again.
                    sendWake();
                    acknowledged = attempt(switchOn).isPresent();
                    againAt = System.nanoTime() + (acknowledged ? AFTER_ACK_NANOS : refused ? AFTER_REFUSAL_NANOS : 0);
                }
                Object state = attempt(get).orElse(Map.of()).get(power.fieldName());
                off = state != null;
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
                "After " + limit.toMillis() + " ms, " + client + " has not reported that it is on. " + last
                        + wakeProblem,
                true);
    }

    // The display may be reachable even where the packet cannot be sent.
    private void sendWake() {
        try {
            wake.run();
        } catch (LinkLostException failure) {
            wakeProblem = " " + failure.getMessage();
        }
    }

    private Optional<Map<String, Object>> attempt(Request<Map<String, Object>> request) throws InterruptedException {
        CompletableFuture<Map<String, Object>> answer = client.sendAsync(request);
        try {
            return Optional.of(answer.get(nanosLeft(), TimeUnit.NANOSECONDS));
        } catch (ExecutionException failure) {
            refused = failure.getCause() instanceof RefusedException;
            last = String.valueOf(
                    failure.getCause() == null ? failure : failure.getCause().getMessage());
            return Optional.empty();
        } catch (TimeoutException outOfTime) {
            return Optional.empty();
        } finally {
            answer.cancel(false);
        }
    }

    private long nanosLeft() {
        // A limit of centuries has more nanoseconds than a long holds.
        long nanos = limit.isNegative() ? 0 : limit.toDays() > 36_500 ? Long.MAX_VALUE : limit.toNanos();
        return nanos - (System.nanoTime() - start);
    }
}
