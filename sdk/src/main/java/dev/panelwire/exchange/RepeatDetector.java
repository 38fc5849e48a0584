package dev.panelwire.exchange;

import dev.panelwire.descriptor.Request.Match;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether one display repeats its replies, and how late. A copy is the same bytes as a true answer, so the first few
 * replies of each kind are followed by a short listen, in which a copy shows itself before it can do harm.
 */
final class RepeatDetector {
    private static final long JITTER_NANOS = 20_000_000L;

    /** The last reply of one kind, since a display may repeat one kind and not another. */
    private static final class Kind {
        final int listens;

        @Nullable
        Reply last;

        long heardAt;
        int unrepeated;

        Kind(int listens) {
            this.listens = listens;
        }
    }

    /** What a fence meets that follows a refusal. */
    private enum FenceOutlook {
        UNKNOWN,
        REPORTED,
        REFUSED
    }

    private final boolean assumed;
    private final Kind reports = new Kind(1);
    private final Kind refusals = new Kind(2);
    private final Kind acknowledgements = new Kind(3);
    private final Kind followUps = new Kind(0);
    private Kind lastKind = reports;
    private @Nullable OutgoingRequest lastAnswered;
    private FenceOutlook fence = FenceOutlook.UNKNOWN;
    private boolean seen;
    private long lag;

    RepeatDetector(boolean assumed) {
        this.assumed = assumed;
    }

    boolean isSeen() {
        return seen;
    }

    boolean isLast(Reply reply) {
        return reply.sameAs(lastKind.last) || reply.sameAs(followed());
    }

    /** Returns whether a reply equals the last of some kind. */
    boolean isRecent(Reply reply) {
        return kindEndingIn(reply) != null;
    }

    /** Returns how long a reply that fits a request is held, in case it is a copy or is followed by one. */
    long listenAfter(OutgoingRequest request, Reply reply, long replyTime) {
        long listen = request.to.retryPolicy().listenNanos();
        Kind kind = kindOf(request, reply);
        if (!seen && isRecent(reply)) {
            // If this is the first copy, the true reply takes its usual time after it.
            listen +=
                    Math.min(replyTime + replyTime / 4, request.to.retryPolicy().timeoutNanos() / 2);
        }
        boolean suspect = isLast(reply) && (repeats() || isOddlyAlike(request, reply));
        return suspect || kind.unrepeated < kind.listens ? Math.max(listen, copyTime()) : 0;
    }

    /** Returns whether a reply is so soon after its like that it must end no entry. */
    boolean mayBeCopy(Reply reply, boolean sentSince, RetryPolicy retryPolicy, long at) {
        if (!isLast(reply)) {
            return false;
        }
        long window = sentSince ? window(retryPolicy) : Math.max(window(retryPolicy), retryPolicy.timeoutNanos() / 4);
        return at - lastKind.heardAt < window;
    }

    /** Returns whether a copy of the last reply could pass for the answer to a request. */
    private boolean threatens(OutgoingRequest request) {
        Reply last = lastKind.last;
        Reply followed = followed();
        return repeats() && ((last != null && request.fits(last)) || (followed != null && request.fits(followed)));
    }

    /** Returns whether the report to a fence would be the same bytes as such a copy might be. */
    boolean mimics(OutgoingRequest fence) {
        Reply last = lastKind.last;
        return repeats() && last != null && fence.match(last) == Match.ANSWER;
    }

    /** Returns whether a fence may dispel that threat. One that is refused leaves the doubt as it was. */
    boolean wantsFence(OutgoingRequest request) {
        return threatens(request)
                && request.request != null
                && (!lastKind.equals(refusals) || fence != FenceOutlook.REFUSED);
    }

    /** Returns whether the copies must be waited out, since no fence is known to dispel the threat. */
    boolean wantsWait(OutgoingRequest request) {
        return threatens(request)
                && (request.request == null
                        || !request.to.dialect().canFence()
                        || (lastKind.equals(refusals) && fence != FenceOutlook.REPORTED));
    }

    /** Returns when no more copies of the last reply are expected. */
    long quietAt(RetryPolicy retryPolicy) {
        return lastKind.heardAt + window(retryPolicy);
    }

    /** Returns how long after a reply its copy may come. */
    long window(RetryPolicy retryPolicy) {
        return Math.max(
                assumed ? retryPolicy.timeoutNanos() / 4 : 0, seen ? retryPolicy.listenNanos() + copyTime() : 0);
    }

    /** Notes a reply that ended an entry of a request. */
    void record(OutgoingRequest request, Reply reply, boolean repeated, long at) {
        Kind before = lastKind;
        lastKind = kindOf(request, reply);
        if (before.equals(refusals) && lastKind.equals(reports)) {
            fence = FenceOutlook.REPORTED;
        } else if (lastKind.equals(refusals) && isFirstFence(request)) {
            fence = FenceOutlook.REFUSED;
        }
        lastAnswered = request;
        lastKind.last = reply;
        lastKind.heardAt = at;
        lastKind.unrepeated = repeated ? 0 : Math.min(lastKind.unrepeated + 1, lastKind.listens);
    }

    /** Notes that nothing could be heard for a while. Copies that were coming when that began may still be. */
    void recordDeafness(long from, RetryPolicy retryPolicy, long until) {
        if (from < quietAt(retryPolicy)) {
            lastKind.heardAt = until;
        }
    }

    /** Notes a reply that may have been a copy of the last, and may be copied in its turn. */
    void recordPossibleCopy(long at) {
        lastKind.heardAt = at;
        lastKind.unrepeated = 0;
        fence = lastKind.equals(refusals) ? FenceOutlook.REFUSED : fence;
    }

    /**
     * Notes a reply that nothing owed accounts for, and returns whether it is a copy or the answer that one stood in for.
     *
     * @param provoked whether a frame was sent since, which may have brought it out, so that its delay means nothing
     */
    boolean recordSurplus(Reply reply, boolean provoked, RetryPolicy retryPolicy, long at) {
        Kind kind = kindEndingIn(reply);
        if (kind != null) {
            recordCopy(provoked ? 0 : at - kind.heardAt, retryPolicy);
            kind.heardAt = at;
            kind.unrepeated = 0;
        } else if (lastAnswered != null && lastAnswered.request != null && lastAnswered.fits(reply)) {
            seen = true;
            record(lastAnswered, reply, true, at);
        } else {
            return false;
        }
        return true;
    }

    /** Notes that a copy came, some time after its original. */
    void recordCopy(long delay, RetryPolicy retryPolicy) {
        seen = true;
        lag = delay <= retryPolicy.timeoutNanos() / 2 ? Math.max(lag, delay) : lag;
    }

    private static boolean isFirstFence(OutgoingRequest sent) {
        return sent.request != null
                && sent.isGet()
                && sent.to.dialect().fences().indexOf(sent.request.operation().command()) == 0;
    }

    private boolean repeats() {
        return assumed || seen;
    }

    private long copyTime() {
        return seen ? lag + lag / 2 + JITTER_NANOS : 0;
    }

    // A follow-up comes so soon that it may overtake the copy of the reply before it.
    private @Nullable Reply followed() {
        return lastKind.equals(followUps) ? acknowledgements.last : null;
    }

    private Kind kindOf(OutgoingRequest request, Reply reply) {
        return switch (request.match(reply)) {
            case OTHER -> followUps;
            case REFUSAL -> refusals;
            default -> request.isAcknowledged() ? acknowledgements : reports;
        };
    }

    private @Nullable Kind kindEndingIn(Reply reply) {
        for (Kind kind : List.of(reports, refusals, acknowledgements, followUps)) {
            if (reply.sameAs(kind.last)) {
                return kind;
            }
        }
        return null;
    }

    // Two acknowledgements in a row are usual, and so are two refused gets and two equal reports to one get.
    private boolean isOddlyAlike(OutgoingRequest request, Reply reply) {
        return switch (request.match(reply)) {
            case ANSWER -> !request.isAcknowledged() && !request.hasSameBytes(lastAnswered);
            case REFUSAL -> !request.isGet();
            default -> true;
        };
    }
}
