package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.Page;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.identify.LifeSign;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Reads the features of one display once, without blocking. A display may ignore a get that it lacks, so only silence
 * to the <i>life sign</i>, the get of its power, means that it is lost.
 */
final class Poll {
    private final Poller poller;
    private final Client client;
    private final PolledReports reports;
    private final Deque<Feature> unread = new ArrayDeque<>();
    private final @Nullable Reading lifeSign;
    private boolean answered;
    private boolean watchesForPowerOn;

    Poll(Poller poller, List<Display> candidates, Set<Feature> features) {
        this.poller = poller;
        client = candidates.get(0).client();
        reports = new PolledReports(candidates, poller.profileFor(client));
        lifeSign = lifeSignOf(client).orElse(null);
        features.stream().filter(poller::takeTurnOf).forEach(unread::add);
    }

    static void requireAnswers(Client client) {
        if (!client.framing().isAnswered(client.id(), client.group())) {
            throw new UnsupportedException("No display answers a broadcast or a group, so there is nothing to watch.");
        }
    }

    /** Returns the get that every display of a dialect answers, even in standby if it answers any. */
    static Optional<Reading> lifeSignOf(Client client) {
        return LifeSign.of(client.dialect()).map(sign -> new Reading(Page.of(sign)));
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
        for (Feature feature = unread.peek(); feature != null; feature = unread.peek()) {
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

    @SuppressWarnings("FutureReturnValueIgnored") // The callback takes the failure too.
    private void ask(Client asker, Reading get) {
        Request<Frame> request;
        try {
            request = PolledReports.requestOf(asker, get).undecoded();
        } catch (RuntimeException unfit) {
            ended(get, null, unfit);
            return;
        }
        CompletableFuture<Frame> reply = asker.sendAsync(request);
        poller.await(reply);
        reply.whenComplete((frame, failure) -> ended(get, frame, failure));
    }

    private void ended(Reading get, @Nullable Frame frame, @Nullable Throwable thrown) {
        if (frame != null) {
            reports.put(get, frame);
            heard(get);
        } else if (!(thrown instanceof PanelwireException failure)
                || failure instanceof LinkBusyException
                || client.link().isClosed()) {
            poller.pollAbandoned();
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

    private void heard(Reading get) {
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
}
