package dev.panelwire.reconcile;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Features;
import dev.panelwire.convert.Page;
import dev.panelwire.descriptor.Command;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.LifeSign;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A display on a link. It fits each goal's values to the display when the goal's turn first comes. */
public final class LivePanel implements Panel {
    /** A goal's plain values on this display. A step or a toggle is worked out once, so that it can be sent again. */
    private record Fit(Client identified, Client client, Map<String, Object> values, String note) {}

    private Client client;
    private Function<List<String>, Client> identify;
    private Runnable wake;
    private final Map<Goal, Fit> fits = new HashMap<>();
    private String wakeProblem = "";
    private boolean shutOut;

    /**
     * Creates the panel.
     *
     * @param identify gives the client with the platform and version that some commands need
     * @param wake sends Wake-on-LAN, which goes before each power-on
     */
    public LivePanel(Client client, Function<List<String>, Client> identify, Runnable wake) {
        this.client = client;
        this.identify = identify;
        this.wake = wake;
    }

    /** Goes on over the link of another client, as a fleet may have opened during a pause. */
    public void moveTo(Client other, Function<List<String>, Client> otherIdentify, Runnable otherWake) {
        boolean alike = other.dialect().equals(client.dialect());
        client = alike
                ? other
                : Client.on(other.link(), client.dialect()).sameAs(client).build();
        identify = alike ? otherIdentify : commands -> client;
        wake = otherWake;
    }

    @Override
    public Sight read(Goal goal, boolean busy) {
        try {
            Fit fit = fit(goal, busy);
            Client asker = once(fit.client(), busy);
            Supplier<Map<String, Object>> get = () -> new CommandAccess(asker)
                    .reader(goal.page().command())
                    .read(goal.page().arguments());
            // The get of the power is the life sign itself.
            Optional<Map<String, Object>> report =
                    goal.sets(Features.POWER) ? Optional.of(get.get()) : LifeSign.unlessIgnored(asker, get);
            if (report.isEmpty()) {
                return Sight.unreadable("the display ignores its get", null);
            }
            if (meansNothing(goal.command(), report.get())) {
                return Sight.unreadable("the display is in standby, where its report means nothing", null);
            }
            return new Comparison(fit.client(), goal, fit.values()).with(report.get());
        } catch (RefusedException refusal) {
            return Sight.unreadable("the display refuses its get", refusal);
        } catch (MalformedFrameException garbled) {
            return Sight.unreadable("its report cannot be read", garbled);
        } catch (NoReplyException | LinkLostException silence) {
            noteDenial(silence);
            return Sight.gone(silence);
        }
    }

    @Override
    public Map<String, Object> send(Goal goal, boolean busy) {
        if (goal.switchesOn()) {
            sendWake();
        }
        try {
            Fit fit = fit(goal, busy);
            return new CommandAccess(once(fit.client(), busy))
                    .write(goal.command().name(), fit.values());
        } catch (LinkLostException loss) {
            noteDenial(loss);
            throw loss;
        }
    }

    @Override
    public Optional<Map<String, Object>> peek(Page page) {
        try {
            return new CommandAccess(client).readIfTold(page);
        } catch (UnsupportedException | NoReplyException | LinkLostException notTold) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isClosed() {
        return shutOut || client.link().isClosed();
    }

    /** Returns the client that a goal's values are for. */
    public Client clientOf(Goal goal) {
        return Optional.ofNullable(fits.get(goal)).map(Fit::client).orElse(goal.client());
    }

    /** Returns a goal's plain values, as far as they have been worked out. */
    public Map<String, Object> valuesOf(Goal goal) {
        return Optional.ofNullable(fits.get(goal)).map(Fit::values).orElse(goal.outline());
    }

    /** Returns what sending a goal assumes, or an empty text. */
    public String noteOn(Goal goal) {
        return Optional.ofNullable(fits.get(goal)).map(Fit::note).orElse("");
    }

    /** Returns why Wake-on-LAN could not be sent, or an empty text. */
    public String wakeProblem() {
        return wakeProblem;
    }

    private void noteDenial(PanelwireException failure) {
        shutOut |=
                failure instanceof LinkLostException loss && loss.loginFailure().isPresent();
    }

    private Fit fit(Goal goal, boolean busy) {
        Fit known = fits.get(goal);
        // A display that is still starting may have withheld its platform the last time.
        if (known != null && !busy) {
            return known;
        }
        if (goal.source() == Goal.Source.BACKUP) {
            return new Fit(goal.client(), goal.client(), goal.outline(), "");
        }
        String command = goal.command().name();
        Client identified = goal.sets(Features.POWER) ? client : identify.apply(List.of(command));
        if (known == null || (!known.identified().profile().equals(identified.profile()) && !isRelative(goal))) {
            CommandAccess access = new CommandAccess(identified);
            Map<String, ?> given = goal.values().apply(access);
            access.check(command, given);
            Map<String, Object> values = access.plain(command, given);
            CommandAccess settled = access.settledFor(command, values);
            known = new Fit(
                    identified,
                    settled.client(),
                    values,
                    settled.assumptionFor(command, values).orElse(""));
            fits.put(goal, known);
        }
        return known;
    }

    private boolean isRelative(Goal goal) {
        CommandAccess access = new CommandAccess(client);
        return access.isRelative(goal.command().name(), goal.values().apply(access));
    }

    private boolean meansNothing(Command command, Map<String, Object> report) {
        return new Features(new CommandAccess(client)).isMereStandby(command, report);
    }

    // The display may be reachable even where the packet cannot be sent.
    private void sendWake() {
        try {
            wake.run();
        } catch (LinkLostException failure) {
            wakeProblem = String.valueOf(failure.getMessage());
        }
    }

    private Client once(Client fitted, boolean once) {
        Client.Builder builder = Client.on(client.link(), fitted.dialect()).sameAs(fitted);
        return (once ? builder.retries(0) : builder).build();
    }
}
