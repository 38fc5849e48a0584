package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Availability;
import dev.panelwire.value.Profile;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One field of a message. Its named value is an {@link Integer} for a number, a {@code List<String>} for a list or
 * flags, and otherwise a {@link String}: a choice's name, an unlisted code such as {@code 0x26}, {@link #KEEP}, text,
 * an address, or a date in ISO form.
 */
public final class Field {
    /** The value of a field that a set leaves as it is. */
    public static final String KEEP = "keep";

    /**
     * Follows a value that a display reported although the spec does not allow it there, as in {@code "55 (as
     * reported)"}. The portable {@code Controls} sends such a value unchecked, if it fits its bytes.
     */
    public static final String AS_REPORTED = " (as reported)";

    /** What a field holds. More kinds may be added. */
    public enum Kind {
        /** A number, perhaps with choices beside its range. */
        NUMBER,
        /** One choice. */
        ENUM,
        /** Choices in an order. */
        LIST,
        /** A set of choices. */
        FLAGS,
        /** Text. */
        TEXT,
        /** An IPv4 address. */
        IPV4,
        /** A MAC address. */
        MAC,
        /** A date. */
        DATE
    }

    private final FieldBuilder parts;

    Field(FieldBuilder parts) {
        this.parts = parts;
    }

    /** For generated code: starts to describe a field. */
    public static FieldBuilder builder(String name, Kind kind) {
        return new FieldBuilder(name, kind);
    }

    /** Returns the name in the spec. */
    public String name() {
        return parts.name;
    }

    /** Returns what the field holds. */
    public Kind kind() {
        return parts.kind;
    }

    /** Returns the description, which may be empty. */
    public String doc() {
        return parts.doc;
    }

    /** Returns the unit of a number, which may be empty. */
    public String unit() {
        return parts.unit;
    }

    /** Returns the limits of a number, or of the length of a text or a list, on a display. */
    public Range range(Profile profile) {
        for (Map.Entry<String, Range> other : parts.platformRanges.entrySet()) {
            if (profile.isOn(other.getKey())) {
                return other.getValue();
            }
        }
        for (Map.Entry<Availability, Range> other : parts.versionRanges.entrySet()) {
            if (other.getKey().includes(profile)) {
                return other.getValue();
            }
        }
        return parts.range;
    }

    /** Returns whether a display's range is a guess, which one of the {@link #platformRanges} would settle. */
    public boolean isRangeAssumed(Profile profile) {
        return parts.rangeAssumed != null
                && parts.rangeAssumed.includes(profile)
                && Collections.disjoint(parts.platformRanges.keySet(), profile.platforms());
    }

    /** Returns the field of the same report in which a display gives this number's highest value, if it does. */
    public Optional<String> upTo() {
        return Optional.ofNullable(parts.upTo);
    }

    /** Returns whether a display takes a number: one of its range, or one that the spec allows beside it. */
    public boolean takesNumber(int number, Profile profile) {
        return range(profile).contains(number) || parts.also.contains(number);
    }

    /** Returns whether {@link #parse} takes A for 1, B for 2 and so on. */
    public boolean takesLetters() {
        return parts.letters;
    }

    /** Returns whether it has the same presence, range, choices and "keep" on every platform and in every version. */
    public boolean isSameEverywhere() {
        return availability().isAlways()
                && parts.platformRanges.isEmpty()
                && parts.versionRanges.isEmpty()
                && (parts.rangeAssumed == null || parts.rangeAssumed.isAlways())
                && (parts.keep == null || parts.keep.isAlways())
                && parts.choices.stream()
                        .allMatch(choice -> choice.availability().isAlways());
    }

    /** Returns the ranges that differ by platform. */
    public Map<String, Range> platformRanges() {
        return Collections.unmodifiableMap(parts.platformRanges);
    }

    /** Returns the named values. */
    public List<Choice> choices() {
        return parts.choices;
    }

    /** Returns the named value with exactly this name. */
    public Optional<Choice> choice(String name) {
        for (Choice choice : parts.choices) {
            if (choice.name().equals(name)) {
                return Optional.of(choice);
            }
        }
        return Optional.empty();
    }

    /** Returns where the field exists. */
    public Availability availability() {
        return parts.availability;
    }

    /** Returns the condition on an earlier field under which this one is there. */
    public Optional<Condition> condition() {
        return Optional.ofNullable(parts.condition);
    }

    /** Returns whether the field exists on a display, in a message with these other values. */
    public boolean applies(Profile profile, Map<String, ?> message) {
        return parts.availability.includes(profile) && (parts.condition == null || parts.condition.holds(message));
    }

    /** Returns the condition on another field of the message without which this one has no effect. */
    public Optional<Condition> needs() {
        return Optional.ofNullable(parts.needs);
    }

    /** Returns whether a frame may end before this field. */
    public boolean isOptional() {
        return parts.optional;
    }

    /** Returns whether a set can tell a display to keep this field's value. */
    public boolean canKeep(Profile profile) {
        return parts.keep != null && parts.keep.includes(profile);
    }

    /** Returns the value that is sent when a request leaves the field out. */
    public Optional<Object> fallback() {
        return Optional.ofNullable(parts.fallback);
    }

    /** Returns whether, in a set with these other values, any value may replace a reported one that cannot be sent. */
    public boolean isDontCare(Map<String, ?> message) {
        return parts.dontCare != null && parts.dontCare.test(message);
    }

    /** Returns what a fresh simulated display holds, given the value of the get's first argument or null. */
    public Object initialValue(@Nullable Object argument) {
        Object value = parts.initialByArgument.getOrDefault(String.valueOf(argument), parts.initial);
        return Objects.requireNonNull(value);
    }

    /** Returns the fields of other commands' reports that hold this field's value. */
    public List<FieldPath> showsIn() {
        return Collections.unmodifiableList(parts.showsIn);
    }

    /** Returns the number that this field's {@code up} and {@code down} move. */
    public Optional<FieldPath> steps() {
        return Optional.ofNullable(parts.steps);
    }

    /** Returns whether the field is the display's own id. */
    public boolean changesId() {
        return parts.changesId;
    }

    /** Returns whether the field is the display's own group. */
    public boolean changesGroup() {
        return parts.changesGroup;
    }

    /**
     * Returns the named value for what a person typed or a file held: any letter case, numbers as text, lists joined
     * by commas, and spellings with one meaning, such as {@code HDMI1}, {@code true} or {@code mon-fri}. Ranges
     * are checked when the value is sent. A value keeps its {@link #AS_REPORTED}.
     *
     * @throws InvalidValueException if it is no value of this kind
     */
    public Object parse(Object value) {
        if (kind() != Kind.TEXT && value instanceof String text && text.endsWith(AS_REPORTED)) {
            Object plain = parse(
                    text.substring(0, text.length() - AS_REPORTED.length()).replace(AS_REPORTED, ""));
            return plain instanceof List<?> items
                    ? items.stream().map(item -> item + AS_REPORTED).collect(Collectors.toList())
                    : plain + AS_REPORTED;
        }
        if (value instanceof List<?> items
                && items.stream().anyMatch(item -> item.toString().endsWith(AS_REPORTED))) {
            return items.stream()
                    .flatMap(item -> parse(item) instanceof List<?> one ? one.stream() : Stream.empty())
                    .collect(Collectors.toList());
        }
        Object part = FieldValues.toPart(this, value);
        return part == null ? KEEP : FieldValues.toNamed(this, part);
    }

    boolean isDisruptive(Object value) {
        if (parts.choices.stream().noneMatch(Choice::isDisruptive)) {
            return false;
        }
        Object named;
        try {
            named = parse(value);
        } catch (InvalidValueException neverSent) {
            return false;
        }
        return (named instanceof List<?> items ? items : List.of(named))
                .stream()
                        .map(item -> item.toString().replace(AS_REPORTED, ""))
                        .anyMatch(item -> parts.choices.stream().anyMatch(choice -> choice.disruptsAs(item)));
    }

    boolean isPacked() {
        return parts.packed;
    }

    boolean hasKeep() {
        return parts.keep != null;
    }

    @Override
    public String toString() {
        return name();
    }
}
