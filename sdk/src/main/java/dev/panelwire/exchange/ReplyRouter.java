package dev.panelwire.exchange;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.framing.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the bytes from a line into replies, gives each to its display, and passes it on when its listen is over. */
final class ReplyRouter implements ReplyScanner.Sink {
    /** Where the replies go that a display owed. */
    interface Receiver {
        void receive(Ledger display, HeldReply heard, Ledger.Verdict verdict);
    }

    private final Transport transport;
    private final Dialer dialer;
    private final Ledgers displays;
    private final Receiver receiver;
    private final ReplyScanner scanner = new ReplyScanner(this);
    private final List<Ledger> listening = new ArrayList<>(1);
    private long now;
    /** That of the last call. A link connects only for a call. */
    private @Nullable Destination spoken;

    private long receivedAt;
    private long quietAt;
    private long undecidedSince;

    ReplyRouter(Transport transport, Dialer dialer, Ledgers displays, Receiver receiver) {
        this.transport = transport;
        this.dialer = dialer;
        this.displays = displays;
        this.receiver = receiver;
    }

    /** Reads in a call's framing from now on. What is undecided came before the call, and in the last call's framing. */
    void use(Destination to) {
        scanner.decide();
        scanner.use(to.framing());
        spoken = to;
    }

    void received(byte[] bytes, int length, long time) {
        now = time;
        receivedAt = now;
        quietAt = now + spoken().retryPolicy().settleNanos();
        undecidedSince = scanner.isUndecided() ? undecidedSince : now;
        for (int i = 0; i < listening.size(); i++) {
            heldBy(i).prolong(now);
        }
        scanner.feed(bytes, length);
    }

    long wakeAt() {
        long at = scanner.isUndecided() ? quietAt : Exchange.NEVER;
        for (int i = 0; i < listening.size(); i++) {
            at = Math.min(at, heldBy(i).until());
        }
        return at;
    }

    /** Passes on what is due. */
    void advance(long time) {
        now = time;
        if (now >= wakeAt()) {
            scanner.decide();
            for (int i = listening.size() - 1; i >= 0; i--) {
                if (now >= heldBy(i).until()) {
                    release(listening.get(i));
                }
            }
        }
    }

    /** Settles which frames there are, as if no more bytes were coming, and returns whether that was open. */
    boolean decide() {
        boolean undecided = scanner.isUndecided();
        scanner.decide();
        return undecided;
    }

    /** Discards the start of any unfinished frame. */
    void discardUnfinished() {
        scanner.clear();
    }

    /**
     * Notes that a frame is about to go, which no frame that has begun can answer.
     *
     * @param nothingOwed whether no earlier request can have an answer on its way either
     */
    void beforeSending(boolean nothingOwed, long time) {
        Destination to = spoken();
        boolean lines = to.framing().hasLines(Direction.REPLY);
        if (!lines && !nothingOwed) {
            return;
        }
        boolean arriving = time - receivedAt < to.retryPolicy().timeoutNanos() / 2;
        if (arriving && (lines || to.dialect().hasNotices())) {
            scanner.markStale();
        } else {
            scanner.clear();
        }
    }

    /** Passes on every reply at once, and returns whether there was any. */
    boolean releaseAll() {
        scanner.decide();
        boolean any = !listening.isEmpty();
        while (!listening.isEmpty()) {
            release(listening.get(0));
        }
        return any;
    }

    @Override
    public ReplyScanner.Odds oddsOf(Reply reply) {
        if (spoken().dialect().isNotice(reply.frame())) {
            return ReplyScanner.Odds.EXPECTED;
        }
        Ledger display = displays.from(reply);
        return display == null ? ReplyScanner.Odds.UNEXPECTED : display.oddsOf(reply);
    }

    @Override
    public void found(Reply reply) {
        Ledger display = takeIfNoAnswer(reply) ? null : displays.from(reply);
        if (display == null) {
            return;
        }
        if (!dialer.isWrittenTo()) {
            display.overhear(reply, now);
            return;
        }
        while (!display.hear(reply, undecidedSince, now)) {
            release(display);
        }
        if (display.held() != null && !listening.contains(display)) {
            listening.add(display);
            dialer.heard(now);
        }
    }

    @Override
    public void foundStale(Reply reply) {
        takeIfNoAnswer(reply);
    }

    @Override
    public void discarded(byte[] bytes) {
        transport.observe(Transport.Traffic.DISCARDED, bytes);
    }

    /** Shows a frame. If it is a notice or "still working", which answer nothing, acts on it and returns true. */
    private boolean takeIfNoAnswer(Reply reply) {
        transport.observe(Transport.Traffic.RECEIVED, reply.bytes());
        Dialect dialect = spoken().dialect();
        if (dialect.isNotice(reply.frame())) {
            transport.notice(spoken(), reply.frame());
            return true;
        }
        if (!dialect.isWorking(reply.frame())) {
            return false;
        }
        Ledger display = displays.from(reply);
        if (display != null) {
            display.stillWorking(dialect.workingTime().toNanos(), now);
        }
        return true;
    }

    private Destination spoken() {
        return Objects.requireNonNull(spoken);
    }

    private void release(Ledger display) {
        HeldReply heard = Objects.requireNonNull(display.held());
        listening.remove(display);
        Transaction waiting = display.active;
        receiver.receive(display, heard, display.release(waiting == null ? null : waiting.outgoing));
    }

    private HeldReply heldBy(int index) {
        return Objects.requireNonNull(listening.get(index).held());
    }
}
