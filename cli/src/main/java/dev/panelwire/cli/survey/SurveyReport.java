package dev.panelwire.cli.survey;

import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Departure;
import dev.panelwire.survey.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** What a survey found, as lines and as JSON. */
final class SurveyReport {
    private final Survey survey;
    private final Path file;
    private final List<String> draft;

    SurveyReport(Survey survey, Path file) {
        this.survey = survey;
        this.file = file;
        draft = DialectDraft.of(survey);
    }

    static boolean isInStandby(Survey survey) {
        return survey.dialect().portable("power").stream()
                .anyMatch(power -> survey.captures().stream()
                        .anyMatch(capture -> capture.name().equals(power.command())
                                && "off".equals(capture.values().get(power.field()))));
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("saved " + survey.captures().size() + " gets of "
                + survey.model().orElse("the display") + " (" + survey.dialect() + ") in " + file);
        addNames(lines, "masked", names(Capture::isMasked));
        addNames(lines, "refused", with(Capture.Outcome.REFUSED));
        addNames(lines, "not answered", with(Capture.Outcome.SILENT));
        lines.add("");
        if (survey.departures().isEmpty()) {
            lines.add("Every report is as " + survey.dialect() + " describes it.");
            return lines;
        }
        lines.add("The display departs from " + survey.dialect() + ":");
        survey.departures().forEach(departure -> lines.add("  " + departure));
        if (!draft.isEmpty()) {
            lines.addAll(List.of("", "# A dialect to start from. Save it as dialect.yaml in a folder of its own."));
            lines.addAll(draft);
        }
        return lines;
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("file", file.toString());
        json.put("dialect", survey.dialect().name());
        survey.model().ifPresent(model -> json.put("model", model));
        json.put("saved", survey.captures().size());
        json.put("masked", names(Capture::isMasked));
        json.put("refused", with(Capture.Outcome.REFUSED));
        json.put("silent", with(Capture.Outcome.SILENT));
        json.put(
                "departures",
                survey.captures().stream()
                        .flatMap(capture -> capture.departures().stream().map(departure -> json(capture, departure)))
                        .toList());
        if (!draft.isEmpty()) {
            json.put("draft", String.join("\n", draft) + "\n");
        }
        return json;
    }

    private static Map<String, Object> json(Capture capture, Departure departure) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("get", capture.name());
        json.put("kind", departure.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        departure.field().ifPresent(field -> json.put("field", field));
        json.put("text", departure.toString());
        return json;
    }

    private List<String> with(Capture.Outcome outcome) {
        return names(capture -> capture.outcome() == outcome);
    }

    private List<String> names(Predicate<Capture> wanted) {
        return survey.captures().stream().filter(wanted).map(Capture::name).toList();
    }

    private static void addNames(List<String> lines, String heading, List<String> names) {
        if (!names.isEmpty()) {
            lines.add(heading + ": " + String.join(", ", names));
        }
    }
}
