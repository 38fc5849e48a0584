package dev.panelwire.exchange;

import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Frame;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says when a link must send a get of its own, to keep or regain the connection on which notices come. */
final class KeepAlive {
    private static final long USUAL_PERIOD = 30_000_000_000L;
    private static final long FIRST_PAUSE = 1_000_000_000L;
    private static final long LONGEST_PAUSE = 30_000_000_000L;

    private boolean wanted;
    /** The last display that was asked and may send notices. */
    private @Nullable Destination to;

    private long usedAt;
    private long redialedAt;
    private long pause = FIRST_PAUSE;

    void want(boolean notices) {
        wanted = notices;
    }

    boolean isOn() {
        return wanted && to != null;
    }

    void called(OutgoingRequest request) {
        if (request.to.dialect().hasNotices() && request.frame != null && request.to.answers()) {
            to = request.to;
        }
    }

    /** Sends nothing more until the next call, since the display would turn that away too. */
    void denied() {
        to = null;
    }

    /** Notes that a call or the connection has ended. */
    void restart(long now) {
        usedAt = now;
        pause = now - redialedAt > 2 * LONGEST_PAUSE ? FIRST_PAUSE : pause;
    }

    long dueAt(boolean connected) {
        if (!wanted || to == null || fenceOf(to).isEmpty()) {
            return Exchange.NEVER;
        }
        return usedAt
                + (connected
                        ? to.dialect()
                                .idleTime()
                                .map(idle -> idle.toNanos() / 2)
                                .orElse(USUAL_PERIOD)
                        : pause);
    }

    /** Returns the get that is due, whose outcome nobody needs. */
    Call take(boolean connected, long now) {
        if (!connected) {
            redialedAt = now;
            pause = Math.min(2 * pause, LONGEST_PAUSE);
        }
        Destination last = Objects.requireNonNull(to);
        RetryPolicy yielding = new RetryPolicy(last.retryPolicy().timeoutNanos(), false, 1, false, true);
        Destination quietly =
                new Destination(last.dialect(), last.profile(), last.framing(), last.id(), last.group(), yielding);
        Operation<?, ?> get = fenceOf(last).orElseThrow();
        return new Call(OutgoingRequest.of(quietly, get.requestOf(Map.of()))) {
            @Override
            protected void succeed(@Nullable Frame answer) {}

            @Override
            protected void fail(PanelwireException failure) {}
        };
    }

    private static Optional<Operation<?, ?>> fenceOf(Destination to) {
        return to.dialect().fences().stream()
                .<Operation<?, ?>>map(fence -> to.dialect().command(fence).get().orElseThrow())
                .filter(get -> get.availability().includes(to.profile()))
                .findFirst();
    }
}
