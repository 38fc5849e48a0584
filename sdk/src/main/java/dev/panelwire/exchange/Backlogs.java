package dev.panelwire.exchange;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The backlog of every display that a link has asked something. */
final class Backlogs {
    private final Map<Integer, Backlog> byAddress = new LinkedHashMap<>();
    private final boolean repeatGuard;
    private @Nullable Backlog current;
    private @Nullable OutgoingRequest rawBytes;
    private long forgetRawBytesAt;

    Backlogs(boolean repeatGuard) {
        this.repeatGuard = repeatGuard;
    }

    static int keyOf(Addressee to) {
        return to.group() << 8 | to.id();
    }

    /** Returns the backlog of the display that is about to be asked. */
    Backlog of(OutgoingRequest outgoing, long now) {
        Backlog backlog = byAddress.get(keyOf(outgoing.to));
        if (backlog == null) {
            backlog = new Backlog(outgoing, repeatGuard);
            byAddress.put(keyOf(outgoing.to), backlog);
            if (rawBytes != null) {
                backlog.add(rawBytes, forgetRawBytesAt);
            }
        }
        backlog.forget(now);
        current = backlog;
        return backlog;
    }

    /** Returns the backlog of the display that a reply comes from, or null for a stranger. */
    @Nullable
    Backlog from(Reply reply) {
        if (current != null && current.isFrom(reply)) {
            return current;
        }
        for (Backlog backlog : byAddress.values()) {
            if (backlog.isFrom(reply)) {
                return backlog;
            }
        }
        return null;
    }

    /** Notes bytes that any display might answer. */
    void addRawBytes(OutgoingRequest bytes, long forgetAt) {
        rawBytes = bytes;
        forgetRawBytesAt = forgetAt;
        for (Backlog backlog : byAddress.values()) {
            backlog.add(bytes, forgetAt);
        }
    }
}
