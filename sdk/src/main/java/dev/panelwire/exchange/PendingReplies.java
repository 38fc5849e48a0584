package dev.panelwire.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * The replies that one display may still owe, oldest first. A display answers in order, or not at all, so a reply is
 * put down to the oldest entry that it fits, which ends that entry and all before it.
 */
final class PendingReplies {
    private static final int MOST_ENTRIES = 256;
    private static final int OWN_REPLY = -1;

    /** A reply to a request, or the frame that follows that reply unasked. */
    record Entry(OutgoingRequest request, int followUpCode, long sentAt, long forgetAt) {
        boolean isFollowUp() {
            return followUpCode != OWN_REPLY;
        }

        boolean fits(Reply reply) {
            return isFollowUp() ? reply.framing().isReplyTo(followUpCode, reply.frame()) : request.fits(reply);
        }
    }

    private final List<Entry> entries = new ArrayList<>(2);

    PendingReplies copy() {
        PendingReplies copy = new PendingReplies();
        copy.entries.addAll(entries);
        return copy;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    Entry get(int index) {
        return entries.get(index);
    }

    void add(OutgoingRequest request, long now, long forgetAt) {
        entries.add(new Entry(request, OWN_REPLY, now, forgetAt));
        OptionalInt followUp = request.followUpCode();
        if (followUp.isPresent()) {
            entries.add(new Entry(request, followUp.getAsInt(), now, forgetAt));
        }
        end(entries.size() - MOST_ENTRIES);
    }

    /** Gives up on replies that are too late to be reckoned with. */
    void forget(long now) {
        int count = 0;
        while (count < entries.size() && entries.get(count).forgetAt <= now) {
            count++;
        }
        end(count);
    }

    /** Ends the oldest entries. */
    void end(int count) {
        if (count >= entries.size()) {
            entries.clear();
        } else if (count > 0) {
            entries.subList(0, count).clear();
        }
    }

    void clear() {
        entries.clear();
    }

    /** Returns the index of the oldest entry that a reply fits, or -1. */
    int firstFit(Reply reply) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).fits(reply)) {
                return i;
            }
        }
        return -1;
    }

    /** Returns whether a reply fits an entry after this one. */
    boolean fitsAfter(int index, Reply reply) {
        for (int i = index + 1; i < entries.size(); i++) {
            if (entries.get(i).fits(reply)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the index of the reply to the last frame that was sent, or -1. */
    int newest() {
        int index = entries.size() - 1;
        while (index >= 0 && entries.get(index).isFollowUp()) {
            index--;
        }
        return index;
    }

    /** Returns whether every entry is this very request's or, if {@code orItsLike}, one with the same bytes. */
    boolean areAllOf(OutgoingRequest request, boolean orItsLike) {
        for (int i = 0; i < entries.size(); i++) {
            if (!isOf(entries.get(i), request, orItsLike)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether all are to frames that should have no reply. */
    boolean areAllUnlikely() {
        return entries.stream().allMatch(entry -> entry.request.isOneWay() && !entry.request.isAnsweredBroadcast());
    }

    /** Returns whether a frame to another address is among them. */
    boolean hasOtherAddress(OutgoingRequest request) {
        for (int i = 0; i < entries.size(); i++) {
            OutgoingRequest other = entries.get(i).request;
            if (other.frame != null && other.to.key() != request.to.key()) {
                return true;
            }
        }
        return false;
    }

    /** Reckons with each reply for longer. */
    void postpone(long nanos) {
        entries.replaceAll(entry -> new Entry(entry.request, entry.followUpCode, entry.sentAt, entry.forgetAt + nanos));
    }

    /** Returns when some time-outs have passed for every entry, counted from its sending or a later time. */
    long timedOutAt(int timeouts, boolean atLeastTheDialects, long from) {
        long at = 0;
        for (Entry entry : entries) {
            Destination to = entry.request.to;
            long timeout = Math.max(
                    to.retryPolicy().timeoutNanos(),
                    atLeastTheDialects ? to.dialect().timeout().toNanos() : 0);
            at = Math.max(at, Math.max(entry.sentAt, from) + timeouts * timeout);
        }
        return at;
    }

    /** Returns from when no reply to a one-way frame is reckoned with. */
    long oneWayForgottenAt() {
        long at = 0;
        for (Entry entry : entries) {
            at = entry.request.isOneWay() ? Math.max(at, entry.forgetAt) : at;
        }
        return at;
    }

    /** Returns whether a reply fits an entry of this very request, and no other's but perhaps its like's. */
    boolean fitOnly(OutgoingRequest request, boolean orItsLike, Reply reply) {
        boolean own = false;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.fits(reply)) {
                if (entry.isFollowUp() || !isOf(entry, request, orItsLike)) {
                    return false;
                }
                own |= entry.request.equals(request);
            }
        }
        return own;
    }

    /** Returns how many entries the report to a fence would be certain to end. */
    int reachOf(OutgoingRequest fence) {
        for (int i = 0; i < entries.size(); i++) {
            if (fence.hasSameBytes(entries.get(i).request)) {
                return i + 1;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** Returns whether the line has echoed a request. Where both directions look alike, that passes for a report. */
    boolean isEcho(Reply reply) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).request.isEchoedBy(reply)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOf(Entry entry, OutgoingRequest request, boolean orItsLike) {
        return entry.request.equals(request) || (orItsLike && request.hasSameBytes(entry.request));
    }
}
