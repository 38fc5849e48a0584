package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Survey;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the surveys of real displays say about a dialect and its commands. */
record SurveyView(Dialect dialect) {
    /** One survey. Only {@code confirmed} is Markdown. */
    record SurveyRow(String model, String source, String confirmed, String notes) {}

    /** One reply. None of it is Markdown. */
    record CaptureRow(String model, String get, String reply, String finding, String source) {}

    List<SurveyRow> surveys() {
        return dialect.surveys().stream()
                .map(survey -> new SurveyRow(
                        display(survey),
                        source(survey),
                        dialect.commands().stream()
                                .filter(command -> confirms(survey, command))
                                .map(command -> Markdown.link(command.name(), Page.of(command.name())))
                                .collect(Collectors.joining(", ")),
                        String.join(" ", survey.notes())))
                .toList();
    }

    List<CaptureRow> captures(Command command) {
        return dialect.surveys().stream()
                .flatMap(survey -> capturesOf(survey, command)
                        .map(capture -> new CaptureRow(
                                display(survey),
                                capture.get(),
                                capture.reply(),
                                finding(capture),
                                sourceWithNotes(survey))))
                .toList();
    }

    /** Returns the mark of a command whose report some display has confirmed, as Markdown, or nothing. */
    String mark(Command command) {
        String models = dialect.surveys().stream()
                .filter(survey -> confirms(survey, command))
                .map(SurveyView::model)
                .distinct()
                .collect(Collectors.joining(", "));
        return models.isEmpty()
                ? ""
                : Markdown.link("Report seen", Page.of(command.name()) + "#seen-on-hardware") + " on "
                        + Markdown.text(models) + ".";
    }

    private static boolean confirms(Survey survey, Command command) {
        return capturesOf(survey, command).anyMatch(Survey.Capture::confirms)
                && capturesOf(survey, command)
                        .noneMatch(capture -> capture.outcome().equals("departs"));
    }

    private static Stream<Survey.Capture> capturesOf(Survey survey, Command command) {
        return survey.captures().stream().filter(capture -> capture.command().equals(command.name()));
    }

    private static String finding(Survey.Capture capture) {
        String outcome = switch (capture.outcome()) {
            case "fits" -> "As described";
            case "departs" -> "Not as described";
            case "refused" -> "Refused";
            case "silent" -> "No reply";
            default -> "Not compared";
        };
        return outcome
                + (capture.masked() ? ", masked" : "")
                + (capture.means().isEmpty() ? "" : ": " + capture.means());
    }

    private static String display(Survey survey) {
        return model(survey) + (survey.firmware().isEmpty() ? "" : ", firmware " + survey.firmware());
    }

    private static String model(Survey survey) {
        return survey.model().isEmpty() ? "an unnamed model" : survey.model();
    }

    // The notes say where a frame was worked out and not captured.
    private static String sourceWithNotes(Survey survey) {
        return source(survey) + (survey.notes().isEmpty() ? "" : ". " + String.join(" ", survey.notes()));
    }

    private static String source(Survey survey) {
        return survey.source().isEmpty() ? "not named" : survey.source();
    }
}
