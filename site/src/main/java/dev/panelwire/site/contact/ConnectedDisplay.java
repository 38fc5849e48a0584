package dev.panelwire.site.contact;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Request;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Visit;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Profile;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A display that is ready for a task. If detection left its dialect in doubt, it sends only what every candidate
 * would send and understand alike.
 */
public final class ConnectedDisplay {
    private final List<Display> candidates;
    private final @Nullable Detection detection;
    private final SharedReports reports = new SharedReports();
    private Client client;

    /** Reaches a visit's member, and detects it if it has no dialect. */
    public ConnectedDisplay(Visit visit) {
        candidates = visit.candidates();
        detection = visit.detection().orElse(null);
        client = candidates.get(0).client();
    }

    /** Returns the display, which if it is in doubt is taken for its first candidate. */
    public Display display() {
        return candidates.get(0);
    }

    /** Returns its client, with the platforms and the version that it has been asked for so far. */
    public Client client() {
        return client;
    }

    /** Asks the display for the platforms and the version that were not given, where they matter to some commands. */
    public Client identifiedFor(List<String> commands) {
        if (!isInDoubt()) {
            client = display().clientFor(commands);
        }
        return client;
    }

    /** Does the same for all its commands. */
    public Client identified() {
        return identifiedFor(
                client.dialect().commands().stream().map(Command::name).toList());
    }

    /** Returns the identified client, for a task that needs to know the dialect. */
    public Client certain() {
        requireCertain();
        return identified();
    }

    public void requireCertain() {
        if (isInDoubt()) {
            throw inDoubt("");
        }
    }

    public boolean isInDoubt() {
        return candidates.size() > 1;
    }

    public boolean wasDetected() {
        return detection != null;
    }

    public List<Dialect> dialects() {
        return candidates.stream()
                .map(candidate -> candidate.client().dialect())
                .toList();
    }

    /** Returns whether the display says that it is on. It is asked, unless its dialect is in doubt. */
    public boolean saysOn() {
        if (detection != null && isInDoubt()) {
            return detection.isKnownToBeOn();
        }
        try {
            return Display.of(Client.on(client.link(), client.dialect())
                            .sameAs(client)
                            .retries(0)
                            .build())
                    .isOn();
        } catch (PanelwireException notSaid) {
            return false;
        }
    }

    /** Fails unless the candidates all make the same frame of a request. */
    public void requireOneFrame(Function<Client, Request<?>> request) {
        if (isInDoubt()) {
            agreed(candidate -> SharedReports.frameOf(request.apply(candidate), candidate));
        }
    }

    /** Reads a command. The arguments depend on the dialect, since a bare value goes to its first field. */
    public Map<String, Object> read(String command, Function<Client, Map<String, Object>> arguments) {
        requireOneFrame(candidate ->
                Assignments.getOf(candidate.dialect().command(command)).requestOf(arguments.apply(candidate)));
        return agreedReading(access -> access.read(command, arguments.apply(access.client())));
    }

    /** Returns the power as on, off or starting. */
    public String power() {
        requireOneFrame(candidate -> {
            FieldPath power = powerOf(candidate);
            return Assignments.getOf(candidate.dialect().command(power.command()))
                    .requestOf(power.arguments());
        });
        return agreedReading(access -> new Features(access).power());
    }

    /** Fails unless every candidate is asked for its power, and switched, by the same frames. */
    public void requireOneSwitch(boolean on) {
        requireOneFrame(candidate -> Assignments.getOf(
                        candidate.dialect().command(powerOf(candidate).command()))
                .requestOf(powerOf(candidate).arguments()));
        requireOneFrame(candidate -> Assignments.setOf(
                        candidate.dialect().command(powerOf(candidate).command()))
                .requestOf(new Features(new CommandAccess(candidate)).valuesFor(Features.POWER, on)));
    }

    /** Returns what some gets mean. Each is sent once, however many candidates or calls read its reply. */
    public <T> T agreedReading(Function<CommandAccess, T> reading) {
        return agreed(candidate -> reading.apply(new CommandAccess(candidate, reports)));
    }

    /** Returns what a function gives for the display, which must be the same for every candidate. */
    public <T> T agreed(Function<Client, T> function) {
        if (!isInDoubt()) {
            return function.apply(client);
        }
        Set<T> answers = new HashSet<>();
        for (Display candidate : candidates) {
            try {
                answers.add(function.apply(candidate.client()));
            } catch (InvalidValueException | UnsupportedException | MalformedFrameException lacking) {
                throw inDoubt(
                        ", and " + candidate.client().dialect() + " would not do this (" + lacking.getMessage() + ")");
            }
        }
        if (answers.size() > 1) {
            throw inDoubt(", and they differ on this");
        }
        return answers.iterator().next();
    }

    /** Returns a failure with what is known of this display. After a refusal, it is asked whether it is on. */
    public SiteException explain(RuntimeException failure) {
        if (failure instanceof RefusedException refusal && saysOn()) {
            return SiteErrors.refusedWhileOn(refusal);
        }
        if (detection == null || !SiteErrors.isLack(failure) || failure instanceof SiteException) {
            return SiteErrors.of(failure);
        }
        Profile profile = client.profile();
        String detected = "The display was detected as " + dialectNames()
                + (profile.equals(Profile.ANY) ? "" : " (" + profile + ")");
        return new SiteException(
                SiteException.Kind.BAD_INPUT, List.of(detected + ". " + failure.getMessage()), null, failure);
    }

    private static FieldPath powerOf(Client candidate) {
        return candidate
                .dialect()
                .portable(Features.POWER)
                .orElseThrow(() -> new UnsupportedException(candidate.dialect() + " has no power."));
    }

    private String dialectNames() {
        return dialects().stream().map(Dialect::name).collect(Collectors.joining(" or "));
    }

    private SiteException inDoubt(String detail) {
        return SiteErrors.badInput("The display may speak " + dialectNames() + detail
                + (detection != null && detection.isKnownToBeOn()
                        ? ". Its answers do not tell which, so name its dialect."
                        : ". If it is in standby, switch it on and try again. Otherwise name its dialect."));
    }
}
