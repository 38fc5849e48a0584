package dev.panelwire.descriptor;

import dev.panelwire.descriptor.Template.Value;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The templates of one request or reply of a command, which convert between its messages and the bytes of its codec.
 * All are read, and the first is written.
 *
 * @param slots the slots, in the order of the codec's bytes
 */
record MessageForms(String command, List<Template> templates, List<Slot> slots) {
    /** A template that a message fits, with what the message has in its slots. */
    record Fit(Template template, Map<String, Value> values) {}

    /** Returns the fits in which each value is of its slot's kind. */
    Stream<Fit> strictly(String message) {
        return templates.stream()
                .flatMap(template ->
                        Optional.ofNullable(template.match(message)).stream().map(values -> new Fit(template, values)));
    }

    /** Returns the fits with any text in the slots, of those templates that have more than slots. */
    Stream<Fit> loosely(String message) {
        return templates.stream()
                .filter(template -> template.literals() > 0)
                .flatMap(template -> Optional.ofNullable(template.matchLoosely(message)).stream()
                        .map(values -> new Fit(template, values)));
    }

    /** Returns the best fit. */
    Optional<Fit> fit(String message) {
        return strictly(message).findFirst().or(() -> loosely(message).findFirst());
    }

    /**
     * Returns the codec's bytes for a message.
     *
     * @throws MalformedFrameException if it fits no template, or a slot holds no value of its kind
     */
    String read(String message) {
        Map<String, Value> values = fit(message)
                .orElseThrow(() -> new MalformedFrameException(
                        command + ": " + Messages.shown(message) + " fits none of " + this + "."))
                .values();
        values.forEach((field, value) -> {
            if (value.bytes() == null) {
                throw new MalformedFrameException(command + ": " + field + " is " + Messages.shown(value.text())
                        + ", which the dialect cannot read as one of its values.");
            }
        });
        StringBuilder bytes = new StringBuilder();
        for (Slot slot : slots) {
            Value value = values.get(slot.name);
            if (value == null) {
                break;
            }
            bytes.append(value.bytes());
        }
        return bytes.toString();
    }

    /**
     * Returns the message for a codec's bytes.
     *
     * @throws InvalidValueException if a value cannot be written, or would be read as another
     */
    String write(String bytes) {
        Template first = templates.get(0);
        Map<String, Value> values = split(bytes);
        values.keySet().removeIf(name -> !first.names(name));
        String message;
        try {
            message = first.write(values);
        } catch (InvalidValueException unwritable) {
            throw new InvalidValueException(command + ": " + unwritable.getMessage());
        }
        Map<String, Value> read = Objects.requireNonNullElse(first.match(message), Map.of());
        values.forEach((field, value) -> {
            if (!Objects.equals(
                    value.bytes(), read.getOrDefault(field, new Value("", "")).bytes())) {
                throw new InvalidValueException(command + ": " + field + " cannot be sent, since it would be read as"
                        + " another value. Leave out what looks like the message's padding or separators.");
            }
        });
        return message;
    }

    /** Returns a value of one of the slots in its usual spelling, or nothing if the fit has no readable one. */
    Optional<List<String>> spellingIn(Fit fit, String name) {
        return slots.stream()
                .filter(slot -> slot.name.equals(name))
                .findFirst()
                .flatMap(slot -> Optional.ofNullable(fit.values().get(name))
                        .map(Value::bytes)
                        .map(slot::write));
    }

    private Map<String, Value> split(String bytes) {
        Map<String, Value> values = new LinkedHashMap<>();
        int at = 0;
        for (Slot slot : slots) {
            int end = at + slot.sizeAt(bytes, at);
            if (end > bytes.length() || (at == bytes.length() && slot.isOptional)) {
                break;
            }
            values.put(slot.name, new Value("", bytes.substring(at, end)));
            at = end;
        }
        if (at < bytes.length()) {
            throw new InvalidValueException(command + ": the values do not fit the message " + this + ".");
        }
        return values;
    }

    @Override
    public String toString() {
        return templates.stream()
                .map(template -> Messages.shown(template.toString()))
                .collect(Collectors.joining(", "));
    }
}
