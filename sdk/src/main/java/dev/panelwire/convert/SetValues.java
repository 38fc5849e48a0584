package dev.panelwire.convert;

import dev.panelwire.codec.DataWriter;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values of one set while they are gathered. Those that a display has reported go back even where the spec would
 * refuse them. In a setting that is stored, such a value carries a mark.
 */
public final class SetValues {
    private final Operation<?, ?> set;
    private final Profile profile;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Set<String> unchecked = new HashSet<>();
    private final Set<String> fromDisplay = new LinkedHashSet<>();
    private final Set<String> absent = new HashSet<>();

    SetValues(Operation<?, ?> set, Profile profile) {
        this.set = set;
        this.profile = profile;
    }

    /** Reads what a user or a stored setting gives. */
    static SetValues parse(Operation<?, ?> set, Profile profile, Map<String, ?> given) {
        SetValues parsed = new SetValues(set, profile);
        Map<String, Object> plain = new LinkedHashMap<>();
        given.forEach((name, value) -> plain.put(
                name,
                set.layout().field(name).filter(field -> isMarked(field, value)).isPresent()
                        ? unmarked(value)
                        : value));
        // This words the errors for an unknown name or a value of the wrong kind.
        set.requestOf(parsed.withStandIns(plain));
        given.forEach((name, value) -> {
            Field field = set.layout().field(name).orElseThrow();
            if (isMarked(field, value)) {
                parsed.putReported(field, field.parse(unmarked(value)));
            } else {
                parsed.put(field, field.parse(value));
            }
        });
        parsed.exemptReportedFromRules();
        return parsed;
    }

    /** Returns the values by field name, without marks. */
    Map<String, Object> byName() {
        return Collections.unmodifiableMap(values);
    }

    boolean has(Field field) {
        return values.containsKey(field.name());
    }

    void put(Field field, Object value) {
        values.put(field.name(), value);
    }

    void putReported(Field field, Object value) {
        put(field, value);
        fromDisplay.add(field.name());
        if (!isWithinSpec(field, value)) {
            unchecked.add(field.name());
        }
    }

    /** Lets reported values go back that break a rule only together, such as a player's source with no playlist. */
    void exemptReportedFromRules() {
        if (fromDisplay.isEmpty()) {
            return;
        }
        SetValues whole = filled();
        if (whole.canEncode()) {
            return;
        }
        whole.unchecked.addAll(fromDisplay);
        if (!whole.canEncode()) {
            return;
        }
        for (String name : fromDisplay) {
            whole.unchecked.remove(name);
            if (unchecked.contains(name) || !whole.canEncode()) {
                whole.unchecked.add(name);
                unchecked.add(name);
            }
        }
    }

    void remove(Field field) {
        fromDisplay.remove(field.name());
        values.remove(field.name());
        unchecked.remove(field.name());
    }

    /** Notes that the display's frames have no byte for a field. */
    void markAbsent(Field field) {
        remove(field);
        absent.add(field.name());
    }

    boolean isAbsent(Field field) {
        return absent.contains(field.name());
    }

    SetValues copy() {
        SetValues copy = new SetValues(set, profile);
        copy.values.putAll(values);
        copy.unchecked.addAll(unchecked);
        copy.absent.addAll(absent);
        return copy;
    }

    Request<Map<String, Object>> request() {
        return set.requestOf(values, unchecked, absent);
    }

    Frame encode() {
        return request().toFrame(profile, 0, 0);
    }

    boolean canEncode() {
        try {
            encode();
            return true;
        } catch (InvalidValueException | UnsupportedException incomplete) {
            return false;
        }
    }

    /** Checks each value alone: with stand-ins for the rest, a rule across fields could fail for no reason. */
    void checkEach() {
        if (!set.availability().includes(profile)) {
            set.requestOf(withStandIns(values)).toFrame(profile, 0, 0);
        }
        for (Field field : set.layout().fields()) {
            Object value = values.get(field.name());
            if (value != null) {
                check(field, value, unchecked.contains(field.name()));
            }
        }
    }

    /** Returns the values in wire order, with their marks, and without those whose bytes only say "keep". */
    Map<String, Object> toSetting() {
        Map<String, Object> understood = asTheDisplayReadsThem();
        Map<String, Object> setting = new LinkedHashMap<>();
        for (Field field : set.layout().fields()) {
            Object value = values.get(field.name());
            if (value != null
                    && !isKeep(field, value)
                    && !isKeep(field, understood.getOrDefault(field.name(), value))) {
                setting.put(field.name(), unchecked.contains(field.name()) ? marked(field, value) : value);
            }
        }
        return Collections.unmodifiableMap(setting);
    }

    static boolean isKeep(Field field, Object value) {
        return field.kind() != Field.Kind.TEXT && value.equals(Field.KEEP);
    }

    static Stream<String> namesIn(Field field, Object value) {
        if (field.choices().isEmpty() || value instanceof Integer) {
            return Stream.empty();
        }
        return (value instanceof List<?> items ? items.stream() : Stream.of(value)).map(Object::toString);
    }

    /** Returns a copy with stand-ins for the fields that need a value. */
    private SetValues filled() {
        SetValues whole = copy();
        whole.absent.clear();
        for (Field field : set.layout().fields()) {
            if (!whole.has(field) && field.applies(profile, whole.values) && !field.canKeep(profile)) {
                whole.putReported(field, field.initialValue(null));
            }
        }
        return whole;
    }

    private Map<String, Object> asTheDisplayReadsThem() {
        SetValues whole = filled();
        return whole.canEncode()
                ? Interpreter.of(set.dialect(), profile)
                        .decode(Direction.REQUEST, whole.encode())
                        .values()
                : Map.of();
    }

    private Map<String, Object> withStandIns(Map<String, ?> given) {
        Set<Field> named = given.keySet().stream()
                .flatMap(name -> set.layout().field(name).stream())
                .collect(Collectors.toSet());
        Map<String, Object> filled = new LinkedHashMap<>(given);
        set.layout().fields().stream()
                .filter(field -> !named.contains(field))
                .forEach(field -> filled.put(field.name(), field.initialValue(null)));
        return filled;
    }

    private boolean isWithinSpec(Field field, Object value) {
        try {
            check(field, value, false);
            return true;
        } catch (InvalidValueException | UnsupportedException beyondTheSpec) {
            return false;
        }
    }

    private void check(Field field, Object value, boolean reported) {
        DataWriter checks = new DataWriter(set.command(), profile, 0);
        checks.exempt(reported ? Set.of(field.name()) : Set.of(), Set.of());
        checks.require(field.name(), field.availability());
        if (value instanceof Integer number && !field.takesNumber(number, profile)) {
            Range range = field.range(profile);
            checks.scaled(field.name(), number, range.min(), range.max(), range.step());
        }
        List<Choice> choices = namesIn(field, value)
                .flatMap(name -> field.choice(name).stream())
                .collect(Collectors.toList());
        for (Choice choice : choices) {
            checks.require(field + " " + choice, choice.availability());
            if (choice.isReportOnly()) {
                throw checks.invalid(field.name(), "cannot be set to " + choice);
            }
        }
    }

    private static boolean isMarked(Field field, Object value) {
        return field.kind() != Field.Kind.TEXT && !unmarked(value).equals(value);
    }

    private Object marked(Field field, Object value) {
        // Where no item is wrong by itself, they break a rule together.
        boolean someItems =
                value instanceof List<?> items && !items.stream().allMatch(item -> isWithinSpec(field, item));
        return eachItem(value, item -> someItems && isWithinSpec(field, item) ? item : item + Field.AS_REPORTED);
    }

    /** Returns a value without its {@link Field#AS_REPORTED}. */
    public static Object unmarked(Object value) {
        return eachItem(
                value,
                item -> item instanceof String text && text.endsWith(Field.AS_REPORTED)
                        ? text.substring(0, text.length() - Field.AS_REPORTED.length())
                        : item);
    }

    private static Object eachItem(Object value, UnaryOperator<Object> change) {
        return value instanceof List<?> items
                ? Collections.unmodifiableList(items.stream().map(change).collect(Collectors.toList()))
                : change.apply(value);
    }
}
