package dev.panelwire.exchange;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of every display that a link has been given a call for. */
final class Ledgers {
    /** The key of the one state that all displays share where replies have no id. */
    private static final int ANY_ADDRESS = -1;

    private final Map<Integer, Ledger> byAddress = new LinkedHashMap<>(2);
    private final Transport transport;
    private final boolean repeatGuard;
    private @Nullable Ledger lastAsked;

    /** What a display that has had no call yet may owe: replies to broadcasts and to raw bytes. */
    private final PendingReplies owedByAll = new PendingReplies();

    private long downSince = Exchange.NEVER;

    Ledgers(Transport transport, boolean repeatGuard) {
        this.transport = transport;
        this.repeatGuard = repeatGuard;
    }

    /** Returns the state of the display that a request is for, or null if its address gives no reply. */
    @Nullable
    Ledger of(OutgoingRequest request) {
        if (!request.awaitsReply()) {
            return null;
        }
        Ledger display = byAddress.get(request.to.key());
        if (display != null) {
            return display;
        }
        return byAddress.computeIfAbsent(
                request.to.repliesHaveId() ? request.to.key() : ANY_ADDRESS,
                unused -> new Ledger(request, owedByAll.copy(), repeatGuard, transport.baud() != 0));
    }

    /** Notes a frame that went to a display, or to an address that gives no reply. */
    void sent(@Nullable Ledger display, OutgoingRequest request, long attempt, long forgetAt, long now) {
        if (display != null) {
            lastAsked = display;
            display.sent(request, attempt, forgetAt, now);
        } else {
            owedByAll.forget(now);
            owedByAll.add(request, now, forgetAt);
            for (Ledger any : byAddress.values()) {
                any.sentToAll(request, forgetAt, now);
            }
        }
    }

    /** Returns the display that a reply comes from, or null for a stranger. */
    @Nullable
    Ledger from(Reply reply) {
        if (lastAsked != null && lastAsked.isFrom(reply)) {
            return lastAsked;
        }
        Ledger sender = null;
        for (Ledger display : byAddress.values()) {
            if (sender == null && display.isFrom(reply)) {
                sender = display;
            }
        }
        boolean unclaimed = sender == null || !sender.owes(reply);
        return unclaimed && lastAsked != null && lastAsked.hasMovedTo(reply) ? lastAsked : sender;
    }

    void connected(long now) {
        for (Ledger display : byAddress.values()) {
            display.connected(downSince, now);
        }
        downSince = Exchange.NEVER;
    }

    void disconnected(long now) {
        downSince = Math.min(downSince, now);
        for (Ledger display : byAddress.values()) {
            display.disconnected(now);
        }
    }
}
