package dev.panelwire.cli.backup;

import dev.panelwire.cli.fleet.Result;
import dev.panelwire.portable.RestoreReport;
import dev.panelwire.portable.RestoreReport.Entry;
import dev.panelwire.portable.RestoreReport.State;
import dev.panelwire.portable.Setting;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.site.text.ValueText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the report of a restore into each form of output. */
final class RestoreResult {
    private RestoreResult() {}

    static Result of(RestoreReport report, boolean dryRun, List<String> leftOut) {
        List<Map<String, Object>> changes = new ArrayList<>();
        List<Map<String, Object>> conversions = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        List<String> converted = new ArrayList<>();
        for (Entry entry : report.entries()) {
            Setting setting = entry.setting();
            if (!entry.convertedFrom().isEmpty()) {
                conversions.add(new TreeMap<>(Map.of(
                        "command", setting.command(), "fields", setting.values(), "from", entry.convertedFrom())));
                converted.add(setting + ": "
                        + entry.convertedFrom().entrySet().stream()
                                .map(field -> field.getKey() + " " + field.getValue() + " is "
                                        + setting.values().get(field.getKey()))
                                .collect(Collectors.joining(", ")));
            }
            if (entry.state() == State.CHANGED || entry.state() == State.UNCONFIRMED) {
                changes.add(new TreeMap<>(
                        Map.of("command", setting.command(), "fields", setting.values(), "was", entry.before())));
                lines.add(
                        setting + ": " + describe(entry) + (entry.state() == State.CHANGED ? "" : " (not read back)"));
            }
        }
        converted.forEach(text -> lines.add("converted to this display's range, " + text));
        String summary = (dryRun ? "would change " : "changed ") + changes.size() + " of "
                + report.entries().size() + " settings" + (report.stoppedBy().isPresent() ? ", then stopped" : "");
        String placement = leftOut.isEmpty() ? "" : "; left out " + String.join(", ", leftOut);
        lines.add(summary + placement);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("dry-run", dryRun);
        json.put("changed", changes);
        json.put("failed", names(report, State.FAILED));
        Map<String, List<?>> occasional = new TreeMap<>(Map.of(
                "converted",
                conversions,
                "left-out",
                leftOut,
                "unconfirmed",
                names(report, State.UNCONFIRMED),
                "not-reached",
                names(report, State.NOT_REACHED)));
        occasional.values().removeIf(List::isEmpty);
        json.putAll(occasional);
        String cell = summary + placement + (converted.isEmpty() ? "" : "; converted " + String.join("; ", converted));
        return new Result(json, lines, Map.of("result", cell), shortfall(report));
    }

    private static @Nullable SiteException shortfall(RestoreReport report) {
        if (report.stoppedBy().isPresent()) {
            List<String> sent = new ArrayList<>(names(report, State.CHANGED));
            sent.addAll(names(report, State.UNCONFIRMED));
            return SiteErrors.of(
                    Kind.NO_REPLY,
                    List.of("The restore stopped part of the way, with "
                            + names(report, State.NOT_REACHED).size()
                            + " settings not reached. Sent so far: "
                            + (sent.isEmpty() ? "none" : String.join(", ", sent))
                            + ". Run it again. " + report.stoppedBy().get().getMessage()));
        }
        List<String> lines = new ArrayList<>(List.of("These settings are not restored:"));
        report.entries().stream()
                .filter(entry -> entry.state() == State.FAILED)
                .forEach(entry -> lines.add("  " + entry.setting() + ": " + entry.problem()));
        if (lines.size() == 1) {
            return null;
        }
        if (names(report, State.UNCHANGED).isEmpty()
                && names(report, State.CHANGED).isEmpty()) {
            lines.add("A display refuses everything while it boots, and much in standby.");
        }
        return SiteErrors.of(Kind.REFUSED, lines);
    }

    private static List<String> names(RestoreReport report, State state) {
        return report.entries().stream()
                .filter(entry -> entry.state() == state)
                .map(entry -> entry.setting().toString())
                .toList();
    }

    private static String describe(Entry entry) {
        return entry.setting().values().entrySet().stream()
                .filter(field -> !field.getValue().equals(entry.before().get(field.getKey())))
                .map(field -> field.getKey() + " " + ValueText.of(entry.before().getOrDefault(field.getKey(), "?"))
                        + " -> " + ValueText.of(field.getValue()))
                .collect(Collectors.joining(", "));
    }
}
