package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** What the comparison's script shows of each command. It is all plain text, so the script needs no markup. */
final class ComparisonData {
    private final Parser parser = Parser.builder().build();
    private final Subjects subjects;

    record Compared(String name, String title, List<String> features, List<ComparedCommand> commands) {}

    /** A command. It is {@code tied} to those that it needs, changes or shows its values in. */
    record ComparedCommand(
            String name,
            String href,
            String doc,
            String limit,
            List<String> codes,
            List<String> tied,
            List<ComparedField> fields) {}

    /** A field, with the names of its values and each way in which the command's frames hold it. */
    record ComparedField(
            String name, String doc, String limit, List<String> subjects, List<String> choices, List<Form> forms) {}

    /** The values of a field in some frames. A line is prose and code by turns. */
    record Form(List<String> frames, List<List<String>> lines) {}

    private ComparisonData(List<Dialect> dialects) {
        subjects = new Subjects(dialects);
    }

    static String of(List<Dialect> dialects) {
        ComparisonData data = new ComparisonData(dialects);
        return ScriptData.json(dialects.stream()
                .map(dialect -> new Compared(
                        dialect.name(),
                        dialect.title(),
                        dialect.portable().entrySet().stream()
                                .filter(feature -> !feature.getValue().fields().isEmpty())
                                .map(Map.Entry::getKey)
                                .toList(),
                        dialect.commands().stream()
                                .map(command -> data.command(dialect, command))
                                .toList()))
                .toList());
    }

    private ComparedCommand command(Dialect dialect, Command command) {
        List<Field> fields = Subjects.layouts(command).stream()
                .flatMap(layout -> layout.values().stream())
                .toList();
        Stream<Reference> tied = Stream.of(
                        command.conduct().needs().stream().map(state -> state.path()),
                        command.conduct().leaves().stream().map(state -> state.path()),
                        command.conduct().disturbs().stream(),
                        fields.stream().flatMap(field -> field.behaviour().showsIn().stream()),
                        fields.stream()
                                .flatMap(field ->
                                        Stream.ofNullable(field.behaviour().steps())))
                .flatMap(references -> references);
        List<String> codes = new ArrayList<>();
        for (Operation operation : command.operations()) {
            codes.addAll(byTurns(lower(operation.kind()) + " " + Markdown.codes(operation)));
        }
        return new ComparedCommand(
                command.name(),
                Page.asHtml(Page.of(dialect, Page.of(command.name()))),
                command.doc(),
                command.availability().toString(),
                codes,
                tied.map(Reference::command).distinct().toList(),
                fields.stream()
                        .map(Field::name)
                        .distinct()
                        .map(name -> field(dialect, command, name, fields))
                        .toList());
    }

    private ComparedField field(Dialect dialect, Command command, String name, List<Field> all) {
        Map<List<String>, List<String>> frames = new LinkedHashMap<>();
        for (Layout layout : Subjects.layouts(command)) {
            layout.values().stream()
                    .filter(field -> field.name().equals(name))
                    .forEach(field -> frames.computeIfAbsent(
                                    ValueLines.inFull(layout, field, dialect.messages() != null),
                                    unused -> new ArrayList<>())
                            .add(lower(layout.role())));
        }
        List<Field> named =
                all.stream().filter(field -> field.name().equals(name)).toList();
        Field first = named.get(0);
        return new ComparedField(
                name,
                first.doc(),
                first.availability().toString(),
                subjects.of(dialect, command, first),
                named.stream()
                        .flatMap(field -> field.kind().choices().stream())
                        .map(EnumType::names)
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                frames.entrySet().stream()
                        .map(form -> new Form(
                                form.getValue(),
                                form.getKey().stream().map(this::byTurns).toList()))
                        .toList());
    }

    /** Returns the text of a line of Markdown in pairs: prose, then code, either of which may be empty. */
    private List<String> byTurns(String markdown) {
        List<String> pieces = new ArrayList<>();
        StringBuilder prose = new StringBuilder();
        parser.parse(markdown).accept(new AbstractVisitor() {
            @Override
            public void visit(Text text) {
                prose.append(text.getLiteral());
            }

            @Override
            public void visit(Code code) {
                pieces.addAll(List.of(prose.toString(), code.getLiteral()));
                prose.setLength(0);
            }
        });
        pieces.addAll(List.of(prose + " ", ""));
        return pieces;
    }

    private static String lower(Enum<?> word) {
        return word.name().toLowerCase(Locale.ROOT);
    }
}
