package dev.panelwire.exchange;

import dev.panelwire.descriptor.Request.Match;
import dev.panelwire.framing.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The replies that one display may still owe, oldest first.
 *
 * <p>A display answers in order, or not at all. So a reply is put down to the oldest debt that it fits, which ends
 * that debt and all before it. It answers the current outgoing only if it fits no other outgoing's debt.
 */
final class Backlog {
    /** What a reply turned out to be. */
    enum Verdict {
        /** It tells nothing: our own echo, a repeat, or a reply that nobody asked for. */
        IGNORED,
        /** It ended some debts, but is not certain to answer the current outgoing. */
        SETTLED,
        /** It answers the current outgoing, unless it is a repeat of the reply before. See {@link #accept}. */
        SUSPECT,
        /** It answers the current outgoing. */
        ANSWER
    }

    private static final int MOST_DEBTS = 256;
    private static final int OWN_REPLY = -1;

    private record Debt(OutgoingRequest outgoing, int followUpCode, long forgetAt) {
        boolean fits(Reply reply) {
            return followUpCode == OWN_REPLY
                    ? outgoing.fits(reply)
                    : reply.frame().code() == followUpCode;
        }

        boolean isAnswerTo(@Nullable OutgoingRequest asked) {
            return outgoing.equals(asked) && followUpCode == OWN_REPLY;
        }
    }

    private final List<Debt> debts = new ArrayList<>(2);
    private OutgoingRequest latest;
    private boolean repeats;
    private boolean sentSinceLastReply;
    private boolean suspecting;
    private @Nullable Reply last;
    private @Nullable Frame lastAnswered;
    private long lastAt;

    Backlog(OutgoingRequest first, boolean repeats) {
        this.latest = first;
        this.repeats = repeats;
    }

    int size() {
        return debts.size();
    }

    boolean isFrom(Reply reply) {
        return latest.isFromAddressee(reply);
    }

    /** Notes that a outgoing went out. */
    void add(OutgoingRequest outgoing, long forgetAt) {
        if (outgoing.awaitsReply()) {
            latest = outgoing;
        }
        sentSinceLastReply = true;
        suspecting = false;
        debts.add(new Debt(outgoing, OWN_REPLY, forgetAt));
        OptionalInt followUp = outgoing.followUpCode();
        if (followUp.isPresent()) {
            debts.add(new Debt(outgoing, followUp.getAsInt(), forgetAt));
        }
        end(debts.size() - MOST_DEBTS);
    }

    /** Gives up on replies that are too late to be reckoned with. */
    void forget(long now) {
        int count = 0;
        while (count < debts.size() && debts.get(count).forgetAt <= now) {
            count++;
        }
        end(count);
    }

    /** Returns whether some other reply could yet pass for the answer to a outgoing. */
    boolean needsFence(OutgoingRequest outgoing) {
        for (int i = 0; i < debts.size(); i++) {
            if (!debts.get(i).outgoing.equals(outgoing)) {
                return true;
            }
        }
        return repeats && last != null && outgoing.fits(last);
    }

    /** Returns how many debts the report to a fence would be certain to end. */
    int reachOf(OutgoingRequest fence) {
        if (repeats && last != null && fence.match(last) == Match.ANSWER) {
            return 0;
        }
        for (int i = 0; i < debts.size(); i++) {
            if (Arrays.equals(debts.get(i).outgoing.bytes, fence.bytes)) {
                return i + 1;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** Returns how likely it is that this display would send a reply now. */
    ReplyScanner.Odds oddsOf(Reply reply) {
        if (reply.sameAs(last) || isEcho(reply)) {
            return ReplyScanner.Odds.EXPECTED;
        }
        int first = firstFit(reply);
        if (first < 0) {
            return ReplyScanner.Odds.UNEXPECTED;
        }
        return debts.get(first).outgoing.isOddlyRefusedBy(reply)
                ? ReplyScanner.Odds.DUBIOUS
                : ReplyScanner.Odds.EXPECTED;
    }

    /** Takes in a reply from this display while a outgoing, or none, is waiting for its answer. */
    Verdict hear(Reply reply, @Nullable OutgoingRequest asked, long now) {
        if (isEcho(reply)) {
            return Verdict.IGNORED;
        }
        int first = firstFit(reply);
        boolean same = reply.sameAs(last);
        boolean recent = same && now - lastAt <= latest.to.patience().timeoutNanos() / 2;
        if (same) {
            lastAt = now;
            repeats |= first < 0;
        }
        if (first < 0 || (same && !sentSinceLastReply) || (recent && repeats)) {
            return Verdict.IGNORED;
        }
        repeats |= suspecting;
        boolean certain = asked != null && fitsOnly(asked, reply, first);
        suspecting = asked != null && certain && recent && isOddlyAlike(asked, reply);
        sentSinceLastReply = false;
        if (suspecting) {
            return Verdict.SUSPECT;
        }
        last = reply;
        lastAt = now;
        lastAnswered = debts.get(first).outgoing.frame;
        end(first + 1);
        return certain ? Verdict.ANSWER : Verdict.SETTLED;
    }

    /** Takes a suspect reply for the answer, since no other followed it. */
    void accept(Reply reply) {
        suspecting = false;
        lastAnswered = latest.frame;
        end(firstFit(reply) + 1);
    }

    // Two acknowledgements in a row are usual, and so are two equal reports to one get. Other equal replies are not.
    private boolean isOddlyAlike(OutgoingRequest asked, Reply reply) {
        return asked.match(reply) != Match.ANSWER
                || (!asked.isAcknowledged() && !Objects.equals(asked.frame, lastAnswered));
    }

    private boolean fitsOnly(OutgoingRequest asked, Reply reply, int first) {
        for (int i = first + 1; i < debts.size(); i++) {
            if (!debts.get(i).isAnswerTo(asked) && debts.get(i).fits(reply)) {
                return false;
            }
        }
        return debts.get(first).isAnswerTo(asked);
    }

    private int firstFit(Reply reply) {
        for (int i = 0; i < debts.size(); i++) {
            if (debts.get(i).fits(reply)) {
                return i;
            }
        }
        return -1;
    }

    // Where both directions look alike, an echoed get would pass for a report.
    private boolean isEcho(Reply reply) {
        for (int i = 0; i < debts.size(); i++) {
            OutgoingRequest asked = debts.get(i).outgoing;
            if (Arrays.equals(asked.bytes, reply.bytes()) && !asked.isAnsweredByEcho()) {
                return true;
            }
        }
        return false;
    }

    private void end(int count) {
        if (count == debts.size()) {
            debts.clear();
        } else if (count > 0) {
            debts.subList(0, count).clear();
        }
    }
}
