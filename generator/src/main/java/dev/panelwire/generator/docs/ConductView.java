package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Conduct;
import dev.panelwire.generator.model.FieldState;
import dev.panelwire.generator.model.Reference;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a display behaves around a command, in sentences of Markdown. */
final class ConductView {
    private ConductView() {}

    static Stream<String> notes(Conduct conduct) {
        return Stream.of(
                        conduct.needs().stream()
                                .map(state ->
                                        "Its set needs " + field(state.path(), "") + " to be " + values(state) + "."),
                        conduct.busy().stream().map(ConductView::busy),
                        conduct.leaves().stream()
                                .map(state -> "Its set leaves " + field(state.path(), "") + " " + values(state) + "."),
                        conduct.disturbs().stream()
                                .map(other -> "Its set may change " + CommandView.link(other.command()) + "."),
                        Stream.ofNullable(conduct.inStandby()).map(ConductView::inStandby))
                .flatMap(notes -> notes);
    }

    /** Returns a field as a link to its command's page, which is in some folder. */
    static String field(Reference path, String folder) {
        return Markdown.join(
                Markdown.link(path.command() + "." + path.field(), folder + path.command() + ".md"),
                path.arguments().entrySet().stream()
                        .map(argument -> Markdown.name(argument.toString()))
                        .collect(Collectors.joining(" ")));
    }

    static String values(FieldState state) {
        return String.join(" or ", state.values());
    }

    private static String busy(Conduct.Busy busy) {
        String blocked = busy.blocks().stream()
                .map(other -> CommandView.link(other.command()))
                .collect(Collectors.joining(", "));
        return "After a set" + (busy.when() == null ? "" : " where " + busy.when())
                + ", the display may refuse or ignore " + (blocked.isEmpty() ? "any command" : blocked) + " for up to "
                + BigDecimal.valueOf(busy.millis(), 3).stripTrailingZeros().toPlainString() + " s.";
    }

    private static String inStandby(Map<String, Object> values) {
        return values.isEmpty()
                ? "In standby its report means nothing."
                : values.entrySet().stream()
                        .map(value -> Markdown.text(value.toString()))
                        .collect(Collectors.joining(", ", "In standby it reports ", ", whatever it holds."));
    }
}
