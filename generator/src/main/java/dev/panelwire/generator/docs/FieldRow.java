package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Storage;
import java.util.ArrayList;
import java.util.List;

/** One field in the table of a layout. Each cell is Markdown. */
record FieldRow(String bytes, String field, String values) {
    static FieldRow of(Layout layout, Field field, boolean inTemplate, OutputFormat output) {
        List<String> values = new ArrayList<>(field.kind().accept(new ValueLines(layout, field, inTemplate, output)));
        Field.Keep keep = field.keep();
        if (keep != null) {
            values.add(Markdown.join(
                    ValueLines.code(keep.code(), inTemplate && field.written().form() == Field.Form.TEXT),
                    "keep – Leaves the value as it is.",
                    output.limit(keep.availability())));
        }
        if (field.fallback() != null && layout.isRequest()) {
            values.add("If left out, " + ExampleRow.value(field, field.fallback()) + " is sent.");
        }
        if (!field.written().upTo().isEmpty()) {
            values.add("At most the " + field.written().upTo() + " that the display reports.");
        }
        if (field.dontCare() != null) {
            values.add("Where a reported value cannot be sent back"
                    + (field.dontCare().when() == null
                            ? ""
                            : " and " + field.dontCare().when()) + ", "
                    + ExampleRow.value(field, field.behaviour().initial()) + " is sent.");
        }
        List<String> about = List.of(
                "**" + field.name() + "**",
                Markdown.text(field.doc()),
                field.optional() ? "*The frame may end before it.*" : "",
                field.when() == null ? "" : "*Only when " + field.when() + ".*",
                field.behaviour().needs() == null
                        ? ""
                        : "*No effect unless " + field.behaviour().needs() + ".*",
                output.limit(field.availability()));
        return new FieldRow(
                output.lines(List.of(
                        inTemplate ? slot(layout, field) : Positions.bytes(layout, field), Positions.bits(field))),
                output.lines(about),
                output.lines(values));
    }

    private static String slot(Layout layout, Field field) {
        return field.sharing() == Storage.Sharing.NONE
                ? Markdown.name("{" + field.name() + "}")
                : slot(layout, layout.before(field));
    }
}
