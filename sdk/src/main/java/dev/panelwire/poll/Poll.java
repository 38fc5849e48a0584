package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.convert.Page;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.identify.LifeSign;
import dev.panelwire.value.Hex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the features of one display once, without blocking. Only silence to its {@link LifeSign} is a loss. */
public final class Poll {
    private final Poller poller;
    private final PolledDisplay display;
    private final Client client;
    private final PolledReports reports;
    private final Deque<String> unread;
    private final @Nullable Page lifeSign;
    private boolean answered;
    private boolean watchesForPowerOn;

    Poll(Poller poller, PolledDisplay display, PolledReports reports, List<String> features) {
        this.poller = poller;
        this.display = display;
        this.reports = reports;
        client = reports.client();
        lifeSign = lifeSignOf(client).orElse(null);
        unread = new ArrayDeque<>(features);
    }

    /** Throws if a client's address is a broadcast or a group. */
    public static void requireAnswers(Client client) {
        if (!client.framing().isAnswered(client.id(), client.group())) {
            throw new UnsupportedException("No display answers a broadcast or a group, so there is nothing to watch.");
        }
    }

    /** Returns whether some clients send the same life sign. Otherwise one dialect's get may be another's set. */
    public static boolean askAlike(List<Client> candidates) {
        return candidates.size() == 1
                || candidates.stream().map(Poll::lifeSignInHex).distinct().count() == 1;
    }

    void start(boolean lifeSignFirst) {
        watchesForPowerOn = lifeSignFirst;
        if (lifeSignFirst && lifeSign != null) {
            ask(client, lifeSign);
        } else {
            proceed();
        }
    }

    private void proceed() {
        for (String feature = unread.peek(); feature != null; feature = unread.peek()) {
            try {
                poller.read(feature, reports.valueOf(feature));
            } catch (PolledReports.Missing missing) {
                ask(missing.client, missing.get);
                return;
            } catch (RuntimeException unreadable) {
                poller.unavailable(feature, unreadable);
            }
            unread.remove();
        }
        if (!answered && lifeSign != null && !reports.has(lifeSign)) {
            ask(client, lifeSign);
        } else {
            poller.pollEnded();
        }
    }

    private void ask(Client asker, Page get) {
        Request<Frame> request;
        try {
            request = PolledReports.requestOf(asker, get).undecoded();
        } catch (PanelwireException unfit) {
            ended(get, null, unfit);
            return;
        }
        poller.after(display.send(asker, request), (frame, failure) -> ended(get, frame, failure));
    }

    private void ended(Page get, @Nullable Frame frame, @Nullable Throwable thrown) {
        if (frame != null) {
            reports.put(get, frame);
            heard(get);
        } else if (!(thrown instanceof PanelwireException failure)) {
            throw Poller.unchecked(Objects.requireNonNull(thrown));
        } else if (failure instanceof LinkBusyException || client.link().isClosed()) {
            poller.retrySoon();
        } else if (!Poller.isSilence(failure)) {
            reports.put(get, failure);
            if (failure instanceof UnsupportedException || failure instanceof InvalidValueException) {
                proceed();
            } else {
                heard(get);
            }
        } else if (lifeSign == null || get.equals(lifeSign)) {
            poller.pollUnanswered(failure);
        } else {
            reports.put(get, failure);
            ask(client, lifeSign);
        }
    }

    private void heard(Page get) {
        answered = true;
        if (watchesForPowerOn && get.equals(lifeSign)) {
            poller.heardPower(saysOn());
        }
        if (poller.answered()) {
            proceed();
        } else {
            poller.pollEnded();
        }
    }

    private boolean saysOn() {
        try {
            return reports.saysPowerIs(true);
        } catch (PolledReports.Missing needsAnotherGet) {
            return false;
        }
    }

    private static Optional<Page> lifeSignOf(Client client) {
        return LifeSign.of(client.dialect()).map(Page::of);
    }

    private static Optional<String> lifeSignInHex(Client client) {
        return lifeSignOf(client)
                .map(get -> PolledReports.requestOf(client, get).toFrame(client.profile(), client.id(), client.group()))
                .map(frame -> Hex.format(client.framing().encode(Direction.REQUEST, frame)));
    }
}
