package dev.panelwire.survey;

import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a survey as YAML in plain ASCII, so that no text from a display can be anything but text. */
final class SurveyWriter {
    private static final int LONGEST_MEANING = 500;

    private final StringBuilder out = new StringBuilder();

    private SurveyWriter() {}

    static String toYaml(Survey survey) {
        SurveyWriter writer = new SurveyWriter();
        writer.header(survey);
        survey.captures().forEach(writer::capture);
        return writer.out.toString();
    }

    private void header(Survey survey) {
        Survey.Description about = survey.description();
        out.append("# What a display answered. 'panelwire simulate --survey FILE' plays it.\n");
        put("format", String.valueOf(Survey.FORMAT));
        put("dialect", quoted(survey.dialect().name()));
        putText("model", about.model());
        putText("firmware", about.firmware());
        if (!survey.profile().platforms().isEmpty()) {
            put(
                    "platforms",
                    survey.profile().platforms().stream()
                            .map(SurveyWriter::quoted)
                            .collect(Collectors.joining(", ", "[", "]")));
        }
        survey.profile().protocol().ifPresent(version -> putText("protocol", version.toString()));
        if (!survey.framing().equals(survey.dialect().framing())) {
            put("group-off", "true");
        }
        if (about.source().isEmpty()) {
            out.append("# source: whom to credit, if you contribute this file\n");
        }
        putText("source", about.source());
        if (!about.notes().isEmpty()) {
            out.append("notes:\n");
            about.notes().forEach(note -> out.append("  - " + quoted(note) + "\n"));
        }
        out.append("captures:\n");
    }

    private void capture(Capture capture) {
        Capture.Stored stored = capture.stored();
        if (capture.meaning().isPresent()) {
            put("  - get", capture.name().matches("[a-z][a-z0-9 =.-]*") ? capture.name() : quoted(capture.name()));
        }
        put(capture.meaning().isPresent() ? "    request" : "  - request", frame(stored.request()));
        capture.reply().ifPresent(reply -> put("    reply", frame(reply)));
        capture.time().ifPresent(time -> put("    ms", String.valueOf(time.toMillis())));
        if (stored.masked()) {
            put("    masked", "true");
        }
        put("    outcome", capture.outcome().name().toLowerCase(Locale.ROOT));
        String means = capture.means();
        putText("    means", means.length() > LONGEST_MEANING ? means.substring(0, LONGEST_MEANING) + "..." : means);
        putText("    note", stored.note());
    }

    private void putText(String key, String text) {
        if (!text.isEmpty()) {
            put(key, quoted(text));
        }
    }

    private void put(String key, String value) {
        out.append(key).append(": ").append(value).append('\n');
    }

    private static String frame(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return text.matches("[ -~\r\n]+") ? "{text: " + quoted(text) + "}" : Hex.format(bytes);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(next -> {
            if (next == '"' || next == '\\') {
                quoted.append('\\').append((char) next);
            } else if (next == '\r' || next == '\n') {
                quoted.append(next == '\r' ? "\\r" : "\\n");
            } else if (next >= ' ' && next <= '~') {
                quoted.append((char) next);
            } else {
                quoted.append(String.format(Locale.ROOT, next <= 0xFFFF ? "\\u%04X" : "\\U%08X", next));
            }
        });
        return quoted.append('"').toString();
    }
}
