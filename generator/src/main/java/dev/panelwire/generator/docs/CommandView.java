package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Reference;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command's page. */
record CommandView(Dialect dialect, @Nullable Dialect parent, Command command, OutputFormat output) {
    /** An enum with a table of its own. */
    record ValueTable(String name, List<ValueRow> rows, boolean remarked) {}

    record ValueRow(String code, String name, String remarks) {}

    /** Returns a link from one command's page to another's. */
    static String link(String command) {
        return Markdown.link(command, command + ".md");
    }

    List<String> notes() {
        Command.Effects effects = command.effects();
        Stream<String> notes = Stream.of(
                        output.limit(command.availability()),
                        effects.disruptive() ? "**Disruptive:** sending it can cut the link or lose data." : "",
                        effects.isTransient() ? "It is a state and not a setting, so a backup leaves it out." : "",
                        effects.placement()
                                ? "It belongs to one display's place, so a restore to several leaves it out."
                                : "",
                        effects.resetsAll() ? "It puts the display's settings back to their defaults." : "",
                        sentence("It resets ", effects.resets().stream()),
                        sentence(
                                "Its values also show in ",
                                command.layouts().stream()
                                        .flatMap(layout -> layout.fields().stream())
                                        .flatMap(field -> field.behaviour().showsIn().stream())))
                .filter(note -> !note.isEmpty());
        return Stream.concat(notes, ConductView.notes(command.conduct())).toList();
    }

    List<SectionView> sections() {
        return Stream.of(Layout.Role.SET, Layout.Role.GET, Layout.Role.REPORT)
                .flatMap(role -> command.layout(role).stream())
                .map(layout -> SectionView.of(dialect, command, layout, output))
                .toList();
    }

    List<ValueTable> valueTables() {
        return command.layouts().stream()
                .flatMap(layout -> layout.fields().stream())
                .flatMap(field -> ValueLines.tabled(field).map(type -> table(type, field)).stream())
                .distinct()
                .toList();
    }

    List<ExampleRow> examples() {
        return command.examples().stream()
                .map(example -> ExampleRow.of(dialect, command, example, output))
                .toList();
    }

    List<SurveyView.CaptureRow> captures() {
        return new SurveyView(dialect).captures(command);
    }

    /** Returns a link to the parent's errata on this command, which may hold here too. */
    @Nullable
    String parentErrata() {
        if (parent == null
                || parent.command(command.name())
                        .filter(inherited -> !inherited.errata().isEmpty())
                        .isEmpty()) {
            return null;
        }
        return Markdown.link(
                Markdown.text(parent.title()), "../../" + Page.of(parent, Page.of(command.name())) + "#errata");
    }

    boolean hasErrata() {
        return !command.errata().isEmpty() || parentErrata() != null;
    }

    private ValueTable table(EnumType type, Field field) {
        boolean asText = dialect.messages() != null && field.written().form() == Field.Form.TEXT;
        List<ValueRow> rows = type.values().stream()
                .map(value -> new ValueRow(
                        ValueLines.code(value, asText), value.name(), ValueLines.remarks(value, asText, output)))
                .toList();
        return new ValueTable(
                type.name(), rows, rows.stream().anyMatch(row -> !row.remarks().isEmpty()));
    }

    private static String sentence(String start, Stream<Reference> references) {
        String links = references.map(other -> link(other.command())).distinct().collect(Collectors.joining(", "));
        return links.isEmpty() ? "" : start + links + ".";
    }
}
