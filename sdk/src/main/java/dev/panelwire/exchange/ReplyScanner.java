package dev.panelwire.exchange;

import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds replies in a stream that may also hold noise.
 *
 * <p>A checksum proves little: a stray byte can look like a size, a report's data can look like a frame, and a window
 * shifted over two frames passes an XOR. So every offset is tried, and where two readings compete the bytes are held
 * until more arrive or the caller says that the line is quiet.
 */
final class ReplyScanner {
    /** How well a frame fits what is going on. */
    enum Odds {
        /** Something on this line accounts for its address and code. */
        EXPECTED,
        /** It would be passed over. */
        UNEXPECTED,
        /** It would end a call with a status that does not exist, as shifted windows often do. */
        DUBIOUS
    }

    /** Where the findings go, in the order of the stream. */
    interface Sink {
        Odds oddsOf(Reply reply);

        void found(Reply reply);

        /** Takes a frame that began before the last request, and so cannot answer it. */
        void foundStale(Reply reply);

        void discarded(byte[] bytes);
    }

    private enum Reading {
        FRAME,
        NOISE,
        UNDECIDED
    }

    private static final int LONGEST_FRAME = 4096;
    private static final byte[] EMPTY = {};

    private final Sink sink;
    private @Nullable Framing framing;
    private byte[] buffer = EMPTY;
    private boolean undecided;
    /** A frame that starts before this place is stale. */
    private int freshFrom;

    ReplyScanner(Sink sink) {
        this.sink = sink;
    }

    void use(Framing framing) {
        this.framing = framing;
    }

    /** Returns whether a well-formed frame is held back until {@link #decide} or more bytes. */
    boolean isUndecided() {
        return undecided;
    }

    /** Scans more bytes. The array is not kept. */
    void feed(byte[] bytes, int length) {
        int held = buffer.length;
        buffer = Arrays.copyOf(buffer, held + length);
        System.arraycopy(bytes, 0, buffer, held, length);
        scan(false);
    }

    /** Settles what is held back, on the view that no more bytes are coming. */
    void decide() {
        if (undecided) {
            scan(true);
        }
    }

    /** Also discards the start of any unfinished frame. */
    void clear() {
        decide();
        discard(0, buffer.length);
        buffer = EMPTY;
        freshFrom = 0;
    }

    /** Keeps an unfinished frame, but never as an answer. Dropping it would let its end pass for a whole line. */
    void markStale() {
        decide();
        freshFrom = Math.max(freshFrom, buffer.length);
    }

    private void scan(boolean quiet) {
        undecided = false;
        int start = 0;
        int unfinished = -1;
        int at = 0;
        while (at < buffer.length && !undecided) {
            Reply reply = replyAt(at);
            if (reply == null) {
                unfinished = unfinished < 0 && isUnfinished(at) ? at : unfinished;
                freshFrom = unfinished < 0 && isEndlessLine(at) ? buffer.length + 1 : freshFrom;
                at += skip(at);
                continue;
            }
            switch (unfinished >= 0 && !quiet ? Reading.UNDECIDED : weigh(reply, at, at > start, quiet)) {
                case FRAME -> {
                    discard(start, at);
                    if (at < freshFrom) {
                        sink.foundStale(reply);
                    } else {
                        sink.found(reply);
                    }
                    at += reply.bytes().length;
                    start = at;
                    unfinished = -1;
                }
                case NOISE -> at += skip(at);
                case UNDECIDED -> undecided = true;
            }
        }
        int kept = unfinished >= 0 ? unfinished : at;
        discard(start, kept);
        freshFrom = Math.max(0, freshFrom - kept);
        buffer = kept == buffer.length ? EMPTY : Arrays.copyOfRange(buffer, kept, buffer.length);
    }

    // An unexpected frame may be a shifted window that hides the start of an expected one.
    private Reading weigh(Reply reply, int at, boolean afterNoise, boolean quiet) {
        int end = at + reply.bytes().length;
        Odds odds = sink.oddsOf(reply);
        if (odds == Odds.DUBIOUS && (afterNoise || end < buffer.length)) {
            return Reading.NOISE;
        }
        if (odds == Odds.EXPECTED || (end < buffer.length && replyAt(end) != null)) {
            return Reading.FRAME;
        }
        Reading reading = Reading.FRAME;
        for (int inside = at + skip(at); inside < end; inside += skip(inside)) {
            Reply rival = replyAt(inside);
            if (rival != null && inside + rival.bytes().length > end && sink.oddsOf(rival) == Odds.EXPECTED) {
                return !quiet && isUnfinished(end) ? Reading.UNDECIDED : Reading.NOISE;
            }
            if (!quiet && isUnfinished(inside)) {
                reading = Reading.UNDECIDED;
            }
        }
        return reading;
    }

    // A link connects only for a call, which has named its framing.
    private Framing framing() {
        return Objects.requireNonNull(framing);
    }

    private @Nullable Reply replyAt(int at) {
        int length = framing().measure(Direction.REPLY, buffer, at, buffer.length);
        return length > 0 && length <= buffer.length - at
                ? Reply.read(framing(), Arrays.copyOfRange(buffer, at, at + length))
                : null;
    }

    private int skip(int at) {
        return framing().skip(Direction.REPLY, buffer, at, buffer.length);
    }

    private boolean isEndlessLine(int at) {
        return framing().hasLines(Direction.REPLY)
                && framing().measure(Direction.REPLY, buffer, at, buffer.length) == Framing.INCOMPLETE;
    }

    private boolean isUnfinished(int at) {
        int length = framing().measure(Direction.REPLY, buffer, at, buffer.length);
        int arrived = buffer.length - at;
        return arrived < LONGEST_FRAME && (length == Framing.INCOMPLETE || length > arrived);
    }

    private void discard(int from, int to) {
        if (to > from) {
            sink.discarded(Arrays.copyOfRange(buffer, from, to));
        }
    }
}
