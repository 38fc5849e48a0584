package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.wire.FrameContent;
import dev.panelwire.generator.wire.Payload;
import dev.panelwire.generator.wire.WireFrame;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An example's frame and its meaning. Each cell is Markdown. */
record ExampleRow(String frame, String meaning) {
    static ExampleRow of(Dialect dialect, @Nullable Command command, Example example, OutputFormat output) {
        Layout layout = command == null || example.action() == Example.Action.STATUS
                ? null
                : command.layout(example.action().role()).orElseThrow();
        boolean isRequest = example.action().isRequest();
        Function<List<Integer>, List<Segment>> split =
                data -> command == null || layout == null || dialect.messages() != null
                        ? List.of(Segment.data(layout == null ? "status" : "message", data))
                        : Segment.ofContent(
                                FrameContent.of(
                                        dialect.format(), command, layout.role(), isRequest, new Payload(0, List.of())),
                                data,
                                fields -> Segment.ofData(layout, example.values(), example.profile(), fields));
        List<Segment> segments = Optional.ofNullable(dialect.format())
                .flatMap(format -> WireFrame.read(format, isRequest, example.frame()))
                .map(frame -> Segment.ofFrame(frame, split))
                .orElse(List.of(new Segment("frame", FramePart.Role.CONSTANT, example.frame(), false)));
        String action = "**" + Markdown.capitalized(example.action().name().toLowerCase(Locale.ROOT)) + "**";
        String values = layout == null
                ? Markdown.name(Objects.requireNonNull(example.values().get("status")))
                : values(layout, example.values());
        List<String> meaning = List.of(
                Markdown.join(action, values),
                display(example.profile()),
                Markdown.text(example.doc()),
                Markdown.text(example.decodeOnly()));
        return new ExampleRow(output.frame(segments), output.lines(meaning));
    }

    /** Returns the values of a message, in wire order. */
    static String values(Layout layout, Map<String, Object> values) {
        return layout.values().stream()
                .filter(field -> values.containsKey(field.name()))
                .map(field -> field.name() + " " + value(field, Objects.requireNonNull(values.get(field.name()))))
                .collect(Collectors.joining(", "));
    }

    static String value(Field field, Object value) {
        if (value instanceof List<?> items) {
            return items.isEmpty()
                    ? "empty"
                    : items.stream().map(Markdown::name).collect(Collectors.joining(" "));
        }
        if (field.kind() instanceof FieldKind.Text) {
            return Markdown.text("“" + value + "”");
        }
        String unit = field.kind() instanceof FieldKind.Numeric number && value instanceof Integer ? number.unit() : "";
        return Markdown.join(Markdown.name(value), Markdown.text(unit));
    }

    /** Returns a sentence that names a display's platforms and version, or nothing if it has neither. */
    static String display(Profile profile) {
        String display = Markdown.join(
                String.join(" and ", profile.platforms()),
                profile.protocol() == null ? "" : "protocol " + profile.protocol());
        return display.isEmpty() ? "" : "*On " + display + ".*";
    }
}
