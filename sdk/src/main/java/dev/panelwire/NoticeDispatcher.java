package dev.panelwire;

import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.exchange.Destination;
import dev.panelwire.framing.Frame;
import dev.panelwire.transport.CallbackQueue;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.Threads;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Decodes a link's notices and passes them to its listeners, without making the link wait. The link's lock guards it. */
final class NoticeDispatcher {
    private static final int MOST_NOTICES = 10_000;

    final Set<NoticeListener> listeners = new CopyOnWriteArraySet<>();
    private final Link link;
    private @Nullable CallbackQueue callbacks;

    NoticeDispatcher(Link link) {
        this.link = link;
    }

    void post(Destination spoken, Frame notice, IoLoop loop) {
        if (callbacks == null) {
            callbacks = new CallbackQueue(loop);
        }
        if (callbacks.size() < MOST_NOTICES && !listeners.isEmpty()) {
            callbacks.post(() -> Interpreter.of(spoken.dialect(), spoken.profile())
                    .notice(notice)
                    .ifPresent(report -> tell(notice.id(), report)));
        }
    }

    private void tell(int id, Meaning report) {
        for (NoticeListener listener : listeners) {
            Threads.runGuarded(() -> listener.notice(link, id, report));
        }
    }
}
