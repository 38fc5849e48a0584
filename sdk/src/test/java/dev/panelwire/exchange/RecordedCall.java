package dev.panelwire.exchange;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Frame;
import java.util.ArrayList;
import java.util.List;

/** A call that keeps its outcome, and what the display really did about it. */
final class RecordedCall extends Call {
    /** The replies that the display made to this call's own request. */
    final List<Frame> trueReplies = new ArrayList<>();

    private final FakeClock clock;
    Frame answer;
    PanelwireException failure;
    int endings;
    int timesWritten;
    long submittedAt;
    long endedAt;
    boolean cancelled;

    RecordedCall(OutgoingRequest outgoing, FakeClock clock) {
        super(outgoing);
        this.clock = clock;
    }

    boolean isPending() {
        return endings == 0 && !cancelled;
    }

    @Override
    protected void succeed(Frame answer) {
        this.answer = answer;
        end();
    }

    @Override
    protected void fail(PanelwireException failure) {
        this.failure = failure;
        end();
    }

    private void end() {
        endings++;
        endedAt = clock.now();
    }
}
