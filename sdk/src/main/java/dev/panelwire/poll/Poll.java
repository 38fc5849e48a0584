package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.convert.Features;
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

/** Reads the features of one display once, without blocking. Only silence to its {@link LifeSign} is a loss. That goes
 * first, and of a display in standby nothing else is asked, since its reports mean little and some wake at a get. */
public final class Poll {
    private final Poller poller;
    private final PolledDisplay display;
    private final Client client;
    private final PolledReports reports;
    private final Deque<String> unread;
    private final @Nullable Page lifeSign;
    private boolean answered;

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

    void start() {
        if (lifeSign == null) {
            proceed();
        } else {
            ask(client, lifeSign);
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
        poller.pollEnded();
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
        boolean first = !answered;
        answered = true;
        if (lifeSign != null
                && !client.dialect().command(get.command()).isMeaningfulInStandby()
                && !get.equals(lifeSign)) {
            // It may have switched off since it gave its power.
            reports.forget(lifeSign);
        }
        String power = first ? power() : "";
        if (first) {
            poller.heardPower(power, client.dialect());
        }
        if (!poller.answered()) {
            poller.pollEnded();
            return;
        }
        if (power.equals(Features.STARTING)) {
            unread.clear();
        } else if (power.equals("off")) {
            if (unread.remove(Features.POWER)) {
                poller.read(Features.POWER, false);
            }
            UnsupportedException standby =
                    new UnsupportedException("The display is in standby, where only its power is read.");
            unread.forEach(feature -> poller.unavailable(feature, standby));
            unread.clear();
        }
        proceed();
    }

    private String power() {
        try {
            return reports.power().orElse("");
        } catch (PolledReports.Missing needsAnotherGet) {
            return "";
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
