package dev.panelwire.descriptor;

import dev.panelwire.codec.DataReader;
import dev.panelwire.codec.DataWriter;
import dev.panelwire.codec.Origin;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Profile;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The {@link #fields} of a request or a report. The protected methods are its codec, and are for generated code.
 *
 * @param <M> the message's class
 */
public abstract class Layout<M> {
    // Built on first use, because typed calls never need it.
    private volatile @Nullable List<Field> fields;

    /** For generated subclasses. */
    protected Layout() {}

    /** Returns the fields in wire order, without fixed and reserved bytes. */
    public final List<Field> fields() {
        List<Field> known = fields;
        if (known == null) {
            known = List.copyOf(describe());
            fields = known;
        }
        return known;
    }

    /** Returns the field with a name, in any letter case. */
    public final Optional<Field> field(String name) {
        String wanted = Names.normalize(name);
        for (Field field : fields()) {
            if (field.name().equals(wanted)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** Returns a message's named values in wire order. Absent fields are left out. */
    final Map<String, Object> toValues(M message, Profile profile) {
        Parts parts = new Parts();
        split(message, parts);
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : fields()) {
            Object part = parts.optional(field.name());
            if (part != null) {
                values.put(field.name(), FieldValues.toNamed(field, part));
            } else if (field.canKeep(profile) && field.applies(profile, values)) {
                values.put(field.name(), Field.KEEP);
            }
        }
        return Collections.unmodifiableMap(values);
    }

    final Map<String, Object> readValues(DataReader in, Profile profile) {
        return toValues(read(in), profile);
    }

    final M fromValues(String command, Map<String, ?> values) {
        try {
            return join(toParts(values));
        } catch (InvalidValueException invalid) {
            throw new InvalidValueException(command + ": " + invalid.getMessage());
        }
    }

    private Parts toParts(Map<String, ?> values) {
        Parts parts = new Parts();
        Set<String> given = new HashSet<>();
        for (Map.Entry<String, ?> entry : values.entrySet()) {
            Optional<Field> field = field(entry.getKey());
            if (field.isEmpty()) {
                List<String> names = fields().stream().map(Field::name).collect(Collectors.toUnmodifiableList());
                throw new InvalidValueException(
                        "there is no field '" + entry.getKey() + "'." + Names.advice(entry.getKey(), names));
            }
            if (!given.add(field.get().name())) {
                throw new InvalidValueException(field.get() + " is given twice.");
            }
            parts.put(field.get().name(), FieldValues.toPart(field.get(), entry.getValue()));
        }
        return parts;
    }

    /** Starts to describe a number that goes in steps of 1. */
    protected static FieldBuilder number(String name, int min, int max) {
        return Field.builder(name, Field.Kind.NUMBER).range(min, max, 1);
    }

    /** Starts to describe a field that holds one choice. */
    protected static FieldBuilder oneOf(String name, List<Choice> choices) {
        return Field.builder(name, Field.Kind.ENUM).choices(choices);
    }

    /** Writes a message: strictly if it is a request, and as far as it fits if it is a report. */
    protected abstract void write(M message, DataWriter out);

    /** Reads a message. */
    protected abstract M read(DataReader in);

    /** Describes the fields. */
    protected abstract List<Field> describe();

    /** Takes a message apart. */
    protected abstract void split(M message, Parts parts);

    /** Puts a message together. */
    protected abstract M join(Parts parts);

    /** Returns the origin of a message that was copied from a report. */
    protected @Nullable Origin originOf(M message) {
        return null;
    }
}
