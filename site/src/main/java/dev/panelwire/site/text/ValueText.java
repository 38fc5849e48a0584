package dev.panelwire.site.text;

import dev.panelwire.descriptor.Field;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Named values as people read them. */
public final class ValueText {
    private ValueText() {}

    public static String of(Object value) {
        return value instanceof Collection<?> items
                ? items.stream().map(Object::toString).collect(Collectors.joining(","))
                : value.toString();
    }

    /** Returns a field's value with its unit. */
    public static String of(String name, Object value, List<Field> fields) {
        for (Field field : fields) {
            if (field.name().equals(name)
                    && value instanceof Integer
                    && !field.unit().isEmpty()) {
                return value + " " + field.unit();
            }
        }
        return of(value);
    }

    /** Returns a share of a range. A display can report a value outside it, as when its platform is not the one given. */
    public static String percent(Object share) {
        return share + (share instanceof Integer number && (number < 0 || number > 100) ? "% (out of range)" : "%");
    }

    /** Returns values in the form that set takes. */
    public static String assignments(Map<String, ?> values) {
        StringJoiner text = new StringJoiner(" ");
        values.forEach((field, value) -> {
            String shown = of(value);
            text.add(field + "=" + (shown.contains(" ") ? '"' + shown + '"' : shown));
        });
        return text.toString();
    }
}
