package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A line of a manual with a slot for each value, which writes messages and reads them. It is thread-safe. */
final class Template {
    /**
     * What a message has in a slot.
     *
     * @param text the characters, of a list those of the last item that was looked at
     * @param bytes what a codec has for them, or null if they are no value of the slot
     */
    record Value(String text, @Nullable String bytes) {}

    /** A part of a template. */
    interface Piece {}

    /** Characters that are written as given. If {@code any}, just their number is read. */
    record Literal(String text, boolean any) implements Piece {}

    /** Characters that may be there, and are never written. */
    record Tolerated(List<Piece> pieces) implements Piece {}

    /** Values with a separator between them. */
    record Slots(List<Slot> slots, Padding padding) implements Piece {}

    /** The slot of a dialect's template that stands for a command's code. */
    static final String CODE = "code";

    /** The slot of a dialect's template that stands for a command's fields. */
    static final String VALUES = "values";

    private static final String ANY_TEXT = "*";
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\{~((?:\\\\.|[^}])*)\\}|\\{([^:}]*)(?::(?:\\\\?(.)([<>]))?(\\d+))?\\}|\\\\?(.)");

    private final String text;
    private final List<Slot> slots;
    private final List<String> separators;
    private final List<Piece> pieces = new ArrayList<>();
    private final TemplateMatcher matcher;

    /**
     * Reads a template as the generator emits it.
     *
     * @param code what stands for {@code {code}}, if that is known
     * @param slots the slots that it may name. Any other name takes any text
     */
    Template(String text, @Nullable String code, List<Slot> slots, List<String> separators, boolean ignoreCase) {
        this.text = text;
        this.slots = slots;
        this.separators = separators.isEmpty() ? List.of("") : separators;
        parse(text, code);
        matcher = new TemplateMatcher(pieces, this.separators, ignoreCase);
    }

    /** Returns the values of a message that fits as a whole, each of its slot's kind, or else null. */
    @Nullable
    Map<String, Value> match(String message) {
        Map<String, Value> values = matcher.match(message, false);
        return values != null && values.values().stream().allMatch(value -> value.bytes() != null) ? values : null;
    }

    /** Returns what a message has in the slots if all around them fits, or else null. */
    @Nullable
    Map<String, Value> matchLoosely(String message) {
        return matcher.match(message, true);
    }

    /**
     * Returns the message for some values. One that has no bytes is written as its text.
     *
     * @throws InvalidValueException if a value cannot be written
     */
    String write(Map<String, Value> values) {
        StringBuilder message = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece instanceof Literal literal) {
                message.append(literal.text());
            } else if (piece instanceof Slots group) {
                message.append(write(group, values));
            }
        }
        return message.toString();
    }

    /** Returns how many characters a message must have just as they are here. */
    int literals() {
        return pieces.stream()
                .mapToInt(piece -> piece instanceof Literal literal && !literal.any()
                        ? literal.text().length()
                        : 0)
                .sum();
    }

    /** Returns whether it has a slot of some name. */
    boolean names(String slot) {
        return pieces.stream()
                .anyMatch(piece ->
                        piece instanceof Slots group && group.slots().stream().anyMatch(own -> own.name.equals(slot)));
    }

    private String write(Slots group, Map<String, Value> values) {
        List<String> items = new ArrayList<>();
        String separator = separators.get(0);
        for (Slot slot : group.slots()) {
            Value value = slot.name.equals(ANY_TEXT) ? null : values.get(slot.name);
            String bytes = value == null ? null : value.bytes();
            if (bytes != null) {
                slot.write(bytes).forEach(item -> items.add(group.padding().pad(slot.name, item)));
                boolean ends = group.padding().width() > 0
                        || slot.equals(group.slots().get(group.slots().size() - 1));
                if (slot.isFree()
                        && !ends
                        && !separator.isEmpty()
                        && String.join("", slot.write(bytes)).contains(separator)) {
                    throw new InvalidValueException(slot.name + " cannot hold '" + separator
                            + "', since the rest would be read as another value.");
                }
            } else if (value != null) {
                items.add(value.text());
            }
        }
        return items.isEmpty() ? group.padding().pad("", "") : String.join(separator, items);
    }

    private void parse(String source, @Nullable String code) {
        List<Piece> tolerated = null;
        Matcher token = TOKEN.matcher(source);
        while (token.find()) {
            List<Piece> open = tolerated == null ? pieces : tolerated;
            if (token.group().equals("[")) {
                tolerated = new ArrayList<>();
                pieces.add(new Tolerated(tolerated));
            } else if (token.group().equals("]") && tolerated != null) {
                tolerated = null;
            } else if (token.group(1) != null) {
                open.add(new Literal(token.group(1).replaceAll("(?s)\\\\(.)", "$1"), true));
            } else if (code != null && CODE.equals(token.group(2))) {
                parse(code, null);
            } else if (token.group(2) != null) {
                open.add(new Slots(slotsNamed(token.group(2)), paddingOf(token)));
            } else {
                append(open, token.group(6));
            }
        }
    }

    private static void append(List<Piece> open, String character) {
        int last = open.size() - 1;
        if (last >= 0 && open.get(last) instanceof Literal literal && !literal.any()) {
            open.set(last, new Literal(literal.text() + character, false));
        } else {
            open.add(new Literal(character, false));
        }
    }

    private List<Slot> slotsNamed(String names) {
        List<Slot> named = new ArrayList<>();
        for (String name : names.isEmpty() ? new String[0] : names.split(",", -1)) {
            named.add(slots.stream()
                    .filter(slot -> slot.name.equals(name))
                    .findFirst()
                    .orElseGet(() -> Slot.bytes(name, Notation.Bytes.REST, false)));
        }
        return named;
    }

    private static Padding paddingOf(Matcher token) {
        if (token.group(5) == null) {
            return Padding.NONE;
        }
        char fill = token.group(3) == null ? '0' : token.group(3).charAt(0);
        return new Padding(fill, "<".equals(token.group(4)), Integer.parseInt(token.group(5)));
    }

    @Override
    public String toString() {
        return text;
    }
}
