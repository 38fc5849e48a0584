package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.NoticeListener;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.exchange.Exchange;
import dev.panelwire.framing.Frame;
import org.jspecify.annotations.Nullable;

/** Starts a display's next poll at its time, or as soon as the display sends a notice. */
final class PollAlarm implements NoticeListener {
    // A standing alarm keeps a closed watch in memory.
    private static final long LONGEST_ALARM_NANOS = 60_000_000_000L;
    // A held volume key brings a stream of notices.
    private static final long SHORTEST_SPACING_NANOS = 100_000_000L;

    private final Alarms alarms;
    private final Runnable poll;
    private @Nullable Client heard;
    /** When the next poll is due, or never while one is under way. */
    private long dueAt = Exchange.NEVER;

    private long begunAt;
    /** The number of the one alarm that counts, since none can be taken back. */
    private long ticket;

    private boolean noticed;
    private boolean stopped;

    PollAlarm(Alarms alarms, Runnable poll) {
        this.alarms = alarms;
        this.poll = poll;
    }

    synchronized void set(long time) {
        // The poll that has just ended may have read the value from before the notice.
        dueAt = noticed ? Math.min(time, begunAt + SHORTEST_SPACING_NANOS) : time;
        long mine = ++ticket;
        if (!stopped) {
            alarms.at(Math.min(dueAt, alarms.now() + LONGEST_ALARM_NANOS), () -> ring(mine));
        }
    }

    /** Listens on the link that the display is polled on, which keeps that link open for notices. */
    synchronized void listenTo(@Nullable Client client) {
        Client next = stopped || client == null || !client.dialect().hasNotices() ? null : client;
        if (heard != null && (next == null || !heard.link().equals(next.link()))) {
            heard.link().removeNoticeListener(this);
        }
        heard = next;
        if (next != null) {
            next.link().addNoticeListener(this);
        }
    }

    synchronized void stop() {
        stopped = true;
        listenTo(null);
    }

    @Override
    public synchronized void notice(Link link, int id, Meaning report) {
        if (heard != null && !noticed && isFrom(heard, id)) {
            noticed = true;
            if (dueAt != Exchange.NEVER) {
                set(dueAt);
            }
        }
    }

    private synchronized void ring(long mine) {
        if (mine != ticket) {
            return;
        }
        if (alarms.now() < dueAt) {
            set(dueAt);
            return;
        }
        dueAt = Exchange.NEVER;
        begunAt = alarms.now();
        noticed = false;
        alarms.soon(poll);
    }

    private static boolean isFrom(Client client, int id) {
        Frame asked = Frame.of(client.id(), client.group(), Frame.Mode.READ, 0, new byte[0]);
        return client.framing().isFromAddressee(asked, asked.withAddress(id, client.group()));
    }
}
