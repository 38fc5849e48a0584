package dev.panelwire.descriptor;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A test on a field of a message: that it has one of some values or, with none listed, any value. A value is a name, a
 * number or a range such as {@code 1..7}. Flags and lists pass if any of their items does.
 */
public final class Condition {
    private static final Pattern NUMBERS = Pattern.compile("(-?[0-9]{1,9})(?:\\.\\.(-?[0-9]{1,9}))?");

    private final String field;
    private final List<String> values;

    private Condition(String field, List<String> values) {
        this.field = field;
        this.values = values;
    }

    /** For generated code: returns the condition that a field has one of some values, or any value if none is given. */
    public static Condition of(String field, String... values) {
        return new Condition(field, List.of(values));
    }

    /** Returns whether the condition holds for a message's values. */
    public boolean holds(Map<String, ?> message) {
        Object value = message.get(field);
        if (value == null || values.isEmpty()) {
            return value != null;
        }
        if (value instanceof Integer number) {
            return values.stream().anyMatch(range -> contains(range, number));
        }
        return value instanceof List<?> items ? !Collections.disjoint(values, items) : values.contains(value);
    }

    /**
     * Returns what to give a field's {@link Field#parse} so that the condition holds: the first name, or the lowest number
     * of the first range.
     *
     * @throws IndexOutOfBoundsException if any value will do
     */
    public Object firstValue() {
        Matcher numbers = NUMBERS.matcher(values.get(0));
        return numbers.matches() ? (Object) Integer.valueOf(numbers.group(1)) : values.get(0);
    }

    /** Returns the name of the field that is tested. */
    public String field() {
        return field;
    }

    /** Returns the values for which the condition holds. If empty, any will do. */
    public List<String> values() {
        return values;
    }

    /** Returns the condition as a clause, such as {@code source is vga or dvi-d}. */
    @Override
    public String toString() {
        return field + " is " + (values.isEmpty() ? "given" : String.join(" or ", values));
    }

    private static boolean contains(String range, int number) {
        Matcher ends = NUMBERS.matcher(range);
        return ends.matches()
                && number >= Integer.parseInt(ends.group(1))
                && number <= Integer.parseInt(ends.group(ends.group(2) == null ? 1 : 2));
    }
}
