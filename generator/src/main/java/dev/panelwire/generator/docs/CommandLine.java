package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The {@code panelwire} line that sends a sample. */
final class CommandLine {
    private CommandLine() {}

    static String of(Dialect dialect, Command command, Sample sample) {
        boolean get = sample.layout().role() == Layout.Role.GET;
        List<String> words = new ArrayList<>(List.of("panelwire", get ? "get" : "set", "TARGET", command.name()));
        for (Field field : sample.given()) {
            words.add(field.name() + "=" + quoted(text(sample.value(field))));
        }
        words.add("--dialect " + dialect.name());
        if (!sample.profile().platforms().isEmpty()) {
            words.add("--platform " + text(sample.profile().platforms()));
        }
        if (sample.profile().protocol() != null) {
            words.add("--protocol " + sample.profile().protocol());
        }
        if (!get && command.effects().disruptive()) {
            words.add("--yes");
        }
        return String.join(" ", words);
    }

    private static String text(Object value) {
        return value instanceof List<?> items
                ? items.stream().map(Object::toString).collect(Collectors.joining(","))
                : value.toString();
    }

    private static String quoted(String text) {
        if (text.matches("[\\w.,:/+-]*")) {
            return text;
        }
        if (text.chars().noneMatch(Character::isISOControl)) {
            return "'" + text.replace("'", "'\\''") + "'";
        }
        return text.chars()
                .mapToObj(next -> Character.isISOControl(next) || next == '\'' || next == '\\'
                        ? String.format(Locale.ROOT, next < 0x80 ? "\\x%02X" : "\\u%04X", next)
                        : Character.toString(next))
                .collect(Collectors.joining("", "$'", "'"));
    }
}
