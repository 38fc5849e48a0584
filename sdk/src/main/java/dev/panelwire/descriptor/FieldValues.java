package dev.panelwire.descriptor;

import dev.panelwire.codec.Codes;
import dev.panelwire.codec.DataReader;
import dev.panelwire.codec.NumberOrCode;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import dev.panelwire.value.MacAddress;
import dev.panelwire.value.Profile;
import java.net.Inet4Address;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts between a field's named value and the part that a generated message keeps for it. */
final class FieldValues {
    private FieldValues() {}

    static Object toNamed(Field field, Object part) {
        return switch (field.kind()) {
            case NUMBER -> {
                if (part instanceof NumberOrCode either) {
                    yield either.isCode() ? nameOf(field, either.value()) : (Object) either.value();
                }
                yield part;
            }
            case ENUM -> nameOf(field, (Integer) part);
            case LIST ->
                ((List<?>) part)
                        .stream().map(code -> nameOf(field, (Integer) code)).collect(Collectors.toUnmodifiableList());
            case FLAGS -> List.copyOf(Codes.toFlags((Integer) part, bit -> nameOf(field, bit)));
            case IPV4 -> ((Inet4Address) part).getHostAddress();
            case TEXT, MAC, DATE -> part.toString();
        };
    }

    /** Returns the part for a value, or null for one that asks to keep the field. */
    static @Nullable Object toPart(Field field, Object value) {
        if (field.hasKeep() && Names.normalize(value.toString()).equals(Field.KEEP)) {
            return null;
        }
        return switch (field.kind()) {
            case NUMBER -> number(field, value.toString().strip());
            case ENUM -> code(field, value);
            case LIST -> items(value).stream().map(item -> code(field, item)).collect(Collectors.toUnmodifiableList());
            case FLAGS ->
                Codes.toBits(new HashSet<>(ChoiceMatcher.flags(field, items(value))), item -> listedCode(field, item));
            case TEXT -> value.toString();
            case IPV4 ->
                value instanceof Inet4Address address
                        ? address
                        : ipv4(field, value.toString().strip());
            case MAC -> MacAddress.parse(value.toString());
            case DATE -> date(field, value.toString().strip());
        };
    }

    private static String nameOf(Field field, int code) {
        for (Choice choice : field.choices()) {
            if (choice.code() == code) {
                return choice.name();
            }
        }
        return Hex.code(code);
    }

    private static Object number(Field field, String text) {
        Optional<Choice> named = ChoiceMatcher.choice(field, text);
        if (named.isPresent()) {
            return NumberOrCode.code(named.get().code());
        }
        if (field.takesLetters() && text.matches("[A-Za-z]")) {
            return number(field, String.valueOf(Character.toUpperCase(text.charAt(0)) - 'A' + 1));
        }
        String digits = text.endsWith(field.unit())
                ? text.substring(0, text.length() - field.unit().length())
                : text;
        try {
            int number = isHex(digits) ? Integer.parseInt(digits.substring(2), 16) : Integer.parseInt(digits.strip());
            return field.choices().isEmpty() ? (Object) number : NumberOrCode.number(number);
        } catch (NumberFormatException notANumber) {
            String names = field.choices().isEmpty() ? "" : " or one of " + String.join(", ", names(field));
            throw wrong(field, text, "a whole number in " + field.range(Profile.ANY) + names);
        }
    }

    private static int code(Field field, Object value) {
        String text = value.toString().strip();
        if (isHex(text) && text.length() <= 8 && field.choice(text).isEmpty()) {
            return Integer.parseInt(text.substring(2), 16);
        }
        return listedCode(field, value);
    }

    private static int listedCode(Field field, Object value) {
        Optional<Choice> choice = ChoiceMatcher.choice(field, value.toString());
        if (choice.isEmpty()) {
            throw new InvalidValueException(
                    field + " has no value '" + value + "'." + Names.advice(value.toString(), names(field)));
        }
        return choice.get().code();
    }

    private static boolean isHex(String text) {
        return text.length() > 2
                && text.regionMatches(true, 0, "0x", 0, 2)
                && text.substring(2).matches("[0-9A-Fa-f]*");
    }

    private static List<?> items(Object value) {
        if (value instanceof Collection<?> items) {
            return List.copyOf(items);
        }
        return value.toString().isBlank() ? List.of() : List.of(value.toString().split(",", -1));
    }

    private static Inet4Address ipv4(Field field, String text) {
        String[] parts = text.split("\\.", -1);
        byte[] bytes = new byte[4];
        for (int i = 0; i < bytes.length; i++) {
            if (parts.length != bytes.length || !parts[i].matches("[0-9]{1,3}") || Integer.parseInt(parts[i]) > 255) {
                throw wrong(field, text, "an address like 192.0.2.10");
            }
            bytes[i] = (byte) Integer.parseInt(parts[i]);
        }
        return DataReader.ipv4(bytes);
    }

    private static LocalDate date(Field field, String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException notADate) {
            throw wrong(field, text, "a date like 2025-12-31");
        }
    }

    private static List<String> names(Field field) {
        return field.choices().stream().map(Choice::name).collect(Collectors.toUnmodifiableList());
    }

    private static InvalidValueException wrong(Field field, String text, String expected) {
        return new InvalidValueException(field + " is '" + text + "', but takes " + expected + ".");
    }
}
