package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.error.InvalidValueException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what a person types for a set into plain values: shares, steps, toggles, and the time of day. */
final class ValueShorthand {
    private static final Pattern AMOUNT = Pattern.compile("([+-]?)(\\d{1,9}(?:\\.\\d{1,3})?) ?(.*)");
    private static final List<List<String>> OPPOSITES = List.of(List.of("on", "off"), List.of("locked", "unlocked"));
    private static final int WHOLE = 100;

    private final CommandAccess access;
    private final Client client;
    private final Command command;
    private final Map<String, Object> given;

    ValueShorthand(CommandAccess access, String command, Map<String, ?> given) {
        this.access = access;
        client = access.client();
        this.command = client.dialect().command(command);
        this.given = FieldNeeds.implied(this.command, TimeValues.expand(this.command, given));
    }

    boolean isRelative() {
        return given.entrySet().stream()
                .anyMatch(entry -> field(entry.getKey())
                        .filter(field -> isRelative(field, entry.getValue()))
                        .isPresent());
    }

    /** Returns the plain values. It reads the display if one of them is relative, or a share of what only that knows. */
    Map<String, Object> resolve() {
        Map<String, Object> values = withStandIns();
        if (given.entrySet().stream()
                .noneMatch(entry -> field(entry.getKey())
                        .filter(field -> needsReport(field, entry.getValue()))
                        .isPresent())) {
            return values;
        }
        Map<String, Object> arguments = new LinkedHashMap<>();
        List<String> argumentNames = argumentNames();
        values.forEach((name, value) -> field(name)
                .filter(field -> argumentNames.contains(field.name()))
                .ifPresent(field -> arguments.put(name, value)));
        Map<String, Object> current = access.read(command.name(), arguments);
        given.forEach((name, value) -> field(name)
                .filter(field -> needsReport(field, value))
                .ifPresent(field -> values.put(
                        name,
                        isRelative(field, value)
                                ? moved(field, word(value), current)
                                : absolute(field, value, current))));
        return values;
    }

    /** Returns the plain values, with some valid one in place of each that is relative. Nothing is sent. */
    Map<String, Object> withStandIns() {
        Map<String, Object> values = new LinkedHashMap<>(given);
        given.forEach((name, value) -> field(name)
                .ifPresent(field -> values.put(
                        name,
                        isRelative(field, value) ? standIn(field, word(value)) : absolute(field, value, Map.of()))));
        return values;
    }

    private boolean needsReport(Field field, Object value) {
        return isRelative(field, value)
                || (field.upTo().isPresent() && word(value).endsWith("%") && access.isAnswered());
    }

    private boolean isRelative(Field field, Object value) {
        String word = word(value);
        if (field.kind() == Field.Kind.ENUM) {
            return word.equals("toggle") && field.choice(word).isEmpty();
        }
        Matcher amount = AMOUNT.matcher(word);
        return field.kind() == Field.Kind.NUMBER
                && amount.matches()
                && !amount.group(1).isEmpty()
                && (isShare(field, amount) || (range(field).min() >= 0 && isPlain(field, amount)));
    }

    private Object absolute(Field field, Object value, Map<String, Object> report) {
        String word = word(value);
        if (word.equals("standby") && field.choice(word).isEmpty() && isPower(field)) {
            return "off";
        }
        Matcher amount = AMOUNT.matcher(word);
        if (field.kind() != Field.Kind.NUMBER || !amount.matches() || !isShare(field, amount)) {
            return value;
        }
        return range(field).min() + share(field, word, amount, report);
    }

    private Object standIn(Field field, String word) {
        if (!client.framing().isAnswered(client.id(), client.group())) {
            throw wrong(field, word, "a broadcast or a group does not report what it has. Give the value itself");
        }
        boolean readable = command.set().orElseThrow().kind() == Operation.Kind.SET
                && !argumentNames().contains(field.name())
                && new CommandReader(client, command).source(field.name()).isPresent();
        if (!readable) {
            throw wrong(field, word, "the display does not report what it has. Give the value itself");
        }
        if (field.kind() == Field.Kind.ENUM) {
            return opposites(field).get(1);
        }
        distance(field, word, Map.of());
        return range(field).min();
    }

    private Object moved(Field field, String word, Map<String, Object> report) {
        Object current = report.get(field.name());
        if (field.kind() == Field.Kind.ENUM) {
            List<String> pair = opposites(field);
            if (current == null || !pair.contains(current.toString())) {
                throw wrong(
                        field,
                        word,
                        "the display reports " + current + ", which has no opposite. Give the value itself");
            }
            return pair.get(1 - pair.indexOf(current.toString()));
        }
        Range range = range(field);
        if (!(current instanceof Integer number) || !range.contains(number)) {
            throw wrong(
                    field,
                    word,
                    "the display reports " + current + ", which is not in " + range + ". Give the value itself");
        }
        if (client.profile().platforms().isEmpty() && !word.endsWith("%")) {
            field.platformRanges().forEach((platform, other) -> {
                if (other.min() < 0 && other.contains(number)) {
                    throw wrong(
                            field,
                            word,
                            "that is a value on " + platform
                                    + " and a step on other platforms. Name the platform, or give the value without a sign");
                }
            });
        }
        // Like a remote control, a step stops at the end of the range.
        return (int) Math.max(
                range.min(),
                Math.min(
                        LevelScale.of(field, client.profile(), report).max(),
                        (long) number + distance(field, word, report)));
    }

    private int distance(Field field, String word, Map<String, Object> report) {
        Matcher amount = AMOUNT.matcher(word);
        if (!amount.matches()) {
            throw new IllegalArgumentException(word);
        }
        int step = range(field).step();
        int size;
        if (isShare(field, amount)) {
            size = share(field, word, amount, report);
            // On a short range, a small share would round to no change at all.
            size = size == 0 && Double.parseDouble(amount.group(2)) > 0 ? step : size;
        } else {
            size = Integer.parseInt(amount.group(2));
        }
        if (size % step != 0) {
            throw wrong(field, word, "it moves in steps of " + step);
        }
        return amount.group(1).equals("-") ? -size : size;
    }

    private int share(Field field, String word, Matcher amount, Map<String, Object> report) {
        double percent = Double.parseDouble(amount.group(2));
        if (percent > WHOLE) {
            throw wrong(field, word, "a share is in 0..100%");
        }
        if (field.changesId() || field.changesGroup() || argumentNames().contains(field.name())) {
            throw wrong(field, word, "it is no level, so it has no share. Give the value itself");
        }
        return LevelScale.of(field, client.profile(), report).share(percent);
    }

    // Where the field's own unit is percent, the sign is that unit.
    private static boolean isShare(Field field, Matcher amount) {
        return amount.group(3).equals("%") && !field.unit().equals("%");
    }

    private static boolean isPlain(Field field, Matcher amount) {
        return !amount.group(2).contains(".")
                && (amount.group(3).isEmpty() || amount.group(3).equalsIgnoreCase(field.unit()));
    }

    private List<String> opposites(Field field) {
        return OPPOSITES.stream()
                .filter(pair ->
                        pair.stream().allMatch(name -> field.choice(name).isPresent()))
                .findFirst()
                .orElseThrow(() -> wrong(field, "toggle", "it is no switch. Give the value itself"));
    }

    private boolean isPower(Field field) {
        return client.dialect()
                .portable(Features.POWER)
                .filter(power ->
                        power.command().equals(command.name()) && power.field().equals(field.name()))
                .isPresent();
    }

    private List<String> argumentNames() {
        return access.reader(command.name()).arguments().stream()
                .map(Field::name)
                .collect(Collectors.toList());
    }

    private Optional<Field> field(String name) {
        return command.set().flatMap(set -> set.layout().field(name));
    }

    private Range range(Field field) {
        return field.range(client.profile());
    }

    private static String word(Object value) {
        return value instanceof String text ? text.strip().toLowerCase(Locale.ROOT) : "";
    }

    private InvalidValueException wrong(Field field, String word, String reason) {
        return new InvalidValueException(command + ": " + field + " is '" + word + "', but " + reason + ".");
    }
}
