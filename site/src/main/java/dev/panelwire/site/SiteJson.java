package dev.panelwire.site;

import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.RestoreReport;
import dev.panelwire.portable.RestoreReport.State;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Setting;
import dev.panelwire.portable.Tile;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.command.MeaningJson;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.SecretFields;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Results as the JSON that the command line prints. The keys are described in its manual, and are kept from one release
 * to the next. An object is a map of maps, lists, numbers, booleans and text, which any JSON library can write.
 */
public final class SiteJson {
    private SiteJson() {}

    /** Returns a result with the {@code name} and {@code target} of its row, and its {@code error} if it has failed. */
    public static Map<String, Object> of(Result<?> result) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", result.row().name());
        json.put("target", result.row().target());
        json.putAll(ofValue(result));
        result.skipped().ifPresent(reason -> json.put("unsupported", reason));
        result.failure().ifPresent(failure -> json.put("error", failure.getMessage()));
        return json;
    }

    /** Returns an event of a watch. */
    public static Map<String, Object> of(WatchEvent event) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("time", event.time().truncatedTo(ChronoUnit.MILLIS).toString());
        json.put("name", event.member().name());
        json.put("target", event.member().target());
        json.put("id", event.member().id());
        json.put("event", MeaningJson.word(event.kind()));
        event.feature().ifPresent(feature -> json.put("feature", FeatureText.name(feature)));
        if (event.kind() == WatchEvent.Kind.CHANGED) {
            json.put("value", FeatureText.json(event.value().orElse(false)));
        }
        event.previous().ifPresent(previous -> json.put("previous", FeatureText.json(previous)));
        event.cause().ifPresent(cause -> json.put("error", String.valueOf(cause.getMessage())));
        return json;
    }

    /** Returns only what a result says of its display, which is nothing if it has no value. */
    public static Map<String, Object> ofValue(Result<?> result) {
        return result.json.get();
    }

    /** Returns an object as one line of JSON. */
    public static String write(Map<String, ?> json) {
        return Json.write(json);
    }

    static Map<String, Object> get(Addressing from, Readout readout, boolean withValue) {
        Map<String, Object> json = MeaningJson.of(
                from.id(), from.groupByte(), Meaning.of(Meaning.Action.REPORT, readout.command(), readout.fields()));
        readout.value().filter(value -> withValue).ifPresent(value -> json.put("value", value));
        return json;
    }

    /** Returns a set as the frame that ends it: the reply or, where there is none, the request. */
    static Map<String, Object> set(
            Addressing to, String command, SceneReport.Entry entry, boolean relative, boolean waitedForBoot) {
        Meaning last;
        if (!entry.answer().isEmpty() || waitedForBoot) {
            last = Meaning.of(
                    Meaning.Action.REPORT,
                    command,
                    entry.answer().isEmpty() ? SecretFields.masked(entry.wanted()) : entry.answer());
        } else if (!to.isAnswered()
                || !Assignments.setOf(to.requireDialect().command(command)).isAnswered()) {
            last = Meaning.of(Meaning.Action.SET, command, SecretFields.masked(entry.wanted()));
        } else if (to.requireDialect().echoesSets()) {
            last = Meaning.of(Meaning.Action.ECHO, command, SecretFields.masked(entry.wanted()));
        } else {
            last = Meaning.ofStatus("ack", command);
        }
        Map<String, Object> json = MeaningJson.of(to.id(), to.groupByte(), last);
        if (relative) {
            json.put("sent", SecretFields.masked(entry.wanted()));
        }
        json.put("outcome", MeaningJson.word(entry.state()));
        return json;
    }

    static Map<String, Object> notKept(SceneReport report) {
        Map<String, Object> json = new LinkedHashMap<>();
        report.entries().stream()
                .filter(entry -> entry.state() == SceneReport.State.FAILED
                        && !entry.held().isEmpty())
                .findFirst()
                .ifPresent(entry -> {
                    json.put("wanted", SecretFields.masked(entry.wanted()));
                    json.put("held", entry.held());
                });
        return json;
    }

    static Map<String, Object> apply(SceneReport report, boolean dryRun) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("check", dryRun);
        json.put("settings", report.entries().stream().map(SiteJson::setting).toList());
        return json;
    }

    static Map<String, Object> status(Turn turn, DisplayState state) {
        Map<String, Object> json = identity(turn);
        if (state.presence() == DisplayState.Presence.STARTING) {
            json.put("power", Features.STARTING);
        }
        state.values().forEach((feature, value) -> json.put(FeatureText.name(feature), FeatureText.json(value)));
        return json;
    }

    static Map<String, Object> readAll(Turn turn, List<Readout> readouts) {
        Map<String, Object> json = identity(turn);
        json.put("readings", readouts.stream().map(SiteJson::reading).toList());
        return json;
    }

    static Map<String, Object> wall(Tile tile) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("position", tile.position());
        json.put("columns", tile.columns());
        json.put("rows", tile.rows());
        return json;
    }

    static Map<String, Object> backup(Path file, Backup backup) {
        Map<String, Object> json = saved(file, backup.settings().size(), backup.skipped());
        if (!backup.offScreen().isEmpty()) {
            json.put(
                    "off-screen",
                    backup.offScreen().stream().map(Reading::toString).toList());
        }
        json.put("not-covered", backup.notCovered());
        return json;
    }

    static Map<String, Object> backup(Path file, Scene scene) {
        return saved(file, scene.features().size(), List.of());
    }

    static Map<String, Object> restore(RestoreReport report, boolean dryRun, List<String> leftOut) {
        List<Map<String, Object>> changes = new ArrayList<>();
        List<Map<String, Object>> conversions = new ArrayList<>();
        for (RestoreReport.Entry entry : report.entries()) {
            Setting setting = entry.setting();
            if (!entry.convertedFrom().isEmpty()) {
                conversions.add(new TreeMap<>(Map.of(
                        "command", setting.command(), "fields", setting.values(), "from", entry.convertedFrom())));
            }
            if (entry.state() == State.CHANGED || entry.state() == State.UNCONFIRMED) {
                changes.add(new TreeMap<>(
                        Map.of("command", setting.command(), "fields", setting.values(), "was", entry.before())));
            }
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("dry-run", dryRun);
        json.put("changed", changes);
        json.put("failed", RestoreTask.names(report, State.FAILED));
        Map<String, List<?>> occasional = new TreeMap<>(Map.of(
                "converted",
                conversions,
                "left-out",
                leftOut,
                "unconfirmed",
                RestoreTask.names(report, State.UNCONFIRMED),
                "not-reached",
                RestoreTask.names(report, State.NOT_REACHED)));
        occasional.values().removeIf(List::isEmpty);
        json.putAll(occasional);
        return json;
    }

    private static Map<String, Object> saved(Path file, int count, List<Reading> skipped) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("file", file.toString());
        json.put("saved", count);
        json.put("skipped", skipped.stream().map(Reading::toString).toList());
        return json;
    }

    private static Map<String, Object> identity(Turn turn) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", turn.display().client().id());
        if (!turn.display().isInDoubt()) {
            json.put("dialect", turn.display().client().dialect().name());
        }
        return json;
    }

    private static Map<String, Object> reading(Readout readout) {
        Map<String, Object> json = new LinkedHashMap<>(Map.of("command", readout.command()));
        if (!readout.arguments().isEmpty()) {
            json.put("arguments", readout.arguments());
        }
        SiteException failure = readout.failure().orElse(null);
        if (failure == null) {
            json.put("fields", readout.fields());
        } else if (failure.getCause() instanceof RefusedException refusal) {
            json.put("unsupported", true);
            json.put("status", refusal.status());
        } else {
            json.put("error", failure.getMessage());
        }
        return json;
    }

    private static Map<String, Object> setting(SceneReport.Entry entry) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("setting", entry.name());
        json.put("outcome", MeaningJson.word(entry.state()));
        putValues(json, "wanted", entry, SecretFields.masked(entry.wanted()));
        putValues(json, "was", entry, entry.before());
        putValues(json, "held", entry, entry.held());
        if (!entry.reason().isEmpty()) {
            json.put("reason", entry.reason());
        }
        return json;
    }

    private static void putValues(
            Map<String, Object> json, String key, SceneReport.Entry entry, Map<String, Object> values) {
        Object single = FeatureText.named(entry.name()).isPresent() ? values.get(entry.name()) : null;
        if (!values.isEmpty()) {
            json.put(key, single == null ? values : FeatureText.json(single));
        }
    }
}
