package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.contact.ConnectedDisplay;
import dev.panelwire.site.text.SiteErrors;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one command or feature. */
final class GetTask {
    private final TaskRunner runner;
    private final Invocation invocation;
    /** Whether the displays may keep the feature in commands of different names. */
    private final boolean mixed;

    GetTask(TaskRunner runner, Invocation invocation) {
        this.runner = runner;
        this.invocation = invocation;
        boolean alone = runner.rows().size() == 1
                && runner.rows().get(0).listing.place().isEmpty();
        mixed = !(alone && runner.hasAllDialects()) && invocation.isAliasInAny(runner.site.dialects);
    }

    List<Result<Readout>> run() {
        runner.mayLeaveRowsOut();
        return runner.ask(turn -> invocation
                .composite(turn.display().client().dialect())
                .map(feature -> readFeature(turn, feature))
                .orElseGet(() -> read(turn)));
    }

    private Result<Readout> read(Turn turn) {
        ConnectedDisplay display = turn.display();
        Command command = invocation.command(display.client().dialect());
        String name =
                display.agreed(client -> invocation.command(client.dialect()).name());
        Client client = display.identifiedFor(List.of(name));
        Map<String, Object> fields = new LinkedHashMap<>(display.read(name, invocation::arguments));
        Map<String, Object> arguments = invocation.arguments(client);
        if (command.isMeaningfulInStandby()) {
            Map<String, Object> all = new HashMap<>(arguments);
            all.putAll(fields);
            turn.member().take(client, name, all);
        }
        FieldPath feature = invocation.feature(client.dialect()).orElse(null);
        boolean alias = invocation.alias(client.dialect()).isPresent();
        Object own = feature == null ? null : fields.get(feature.field());
        if (feature != null && alias) {
            fields.keySet().retainAll(List.of(feature.field()));
            if (own == null) {
                throw new MalformedFrameException(name + ": the report has no " + feature.field() + ".");
            }
        }
        Object value = own == null ? healthBeside(turn, name) : portable(display, own);
        Readout readout = new Readout(name, arguments, fields, value, null);
        boolean withValue = alias || mixed || !Objects.equals(own, value);
        return turn.result(readout, null, () -> SiteJson.get(turn.addressing(), readout, withValue));
    }

    /** Returns the portable health, where a dialect's own command has taken its name. */
    private static @Nullable Object healthBeside(Turn turn, String command) {
        return command.equals(Features.HEALTH)
                        && !turn.display().client().dialect().health().isEmpty()
                ? StatusTask.read(turn.display(), Feature.HEALTH)
                : null;
    }

    /** Returns the value as status has it, but a level in the display's own range, in which it is also set. */
    private Object portable(ConnectedDisplay display, Object own) {
        String key = invocation.key();
        if (own instanceof String word) {
            return display.client().dialect().portableWord(key, word);
        }
        try {
            return List.of("hours", "temperature").contains(invocation.name())
                    ? display.agreedReading(access -> Objects.requireNonNull(new Features(access).read(key)))
                    : own;
        } catch (UnsupportedException meansNothingInStandby) {
            return own;
        }
    }

    private Result<Readout> readFeature(Turn turn, Feature feature) {
        if (!invocation.words().isEmpty()) {
            throw SiteErrors.badInput(invocation.name() + " takes no value here, but was given '"
                    + invocation.words().get(0) + "'.");
        }
        turn.display().requireCertain();
        Object value = StatusTask.read(turn.display(), feature);
        turn.member().take(feature, value);
        Readout readout = new Readout(invocation.name(), Map.of(), Map.of(), FeatureText.json(value), null);
        return turn.result(readout, null, () -> SiteJson.get(turn.addressing(), readout, true));
    }
}
