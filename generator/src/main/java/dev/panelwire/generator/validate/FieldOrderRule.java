package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.yaml.Rejection;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A reader can tell where each field starts: nothing follows a field that runs to the end, and nothing required follows
 * an optional one, unless it is required only together with that one.
 */
final class FieldOrderRule {
    private FieldOrderRule() {}

    static void check(Layout layout) {
        Set<String> optional = new LinkedHashSet<>();
        Field endless = null;
        for (Field field : layout.fields()) {
            if (endless != null) {
                throw new Rejection(
                        field.at(),
                        field.name() + " comes after " + endless.name()
                                + ", which runs to the end of the frame. Move it, or give that field a fixed length or a count.");
            }
            if (field.kind().storage().filter(Storage::varies).isPresent() && (layout.isRequest() || isSigned(field))) {
                throw new Rejection(
                        field.at(),
                        "Only a report's field without negative values can vary in width. Give " + field.name()
                                + " one width.");
            }
            if (field.kind() instanceof FieldKind.Text text && text.dottedHex() && layout.isRequest()) {
                throw new Rejection(field.at(), "Only a report's field can be dotted hex. Use numbers in a request.");
            }
            boolean reserved = field.kind() instanceof FieldKind.Filler filler && !filler.fixed();
            if (field.optional()) {
                // The frame may end here even though an earlier optional field is in it.
                optional.clear();
                optional.add(field.name());
            } else if (field.when() != null && optional.contains(field.when().field())) {
                optional.add(field.name());
            } else if (!optional.isEmpty() && !reserved) {
                throw new Rejection(
                        field.at(),
                        "The required field " + field.name() + " comes after the optional field "
                                + optional.iterator().next() + ". Move it before that one, or add optional: true.");
            }
            endless = field.kind().runsToEnd() ? field : null;
        }
    }

    private static boolean isSigned(Field field) {
        return field.kind() instanceof FieldKind.Numeric number
                && number.scales().stream().anyMatch(Scale::isSigned);
    }
}
