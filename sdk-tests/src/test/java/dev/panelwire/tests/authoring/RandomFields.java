package dev.panelwire.tests.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The YAML of a random layout. Most combinations of keys that it tries are valid, and validation sorts out the rest. */
final class RandomFields {
    static final List<String> PLATFORMS = List.of("p", "2.0", "list");

    private final Dice dice;
    private final List<String> conditions = new ArrayList<>();
    private final List<String> numbers = new ArrayList<>();
    private boolean afterOptional;

    RandomFields(Dice dice) {
        this.dice = dice;
    }

    static String availability(Dice dice, int times) {
        return dice.sometimes(times, "only", dice.some(PLATFORMS, 1, 2))
                + dice.sometimes(times, "except", dice.some(PLATFORMS, 1, 2))
                + dice.sometimes(times, "since", "1.5")
                + dice.sometimes(times, "before", "1.80");
    }

    /** Returns a map of fields with these names, or for a shared byte some more. */
    String fields(List<String> names) {
        StringBuilder yaml = new StringBuilder("{");
        for (String name : names) {
            yaml.append(!afterOptional && dice.oneIn(7) ? sharedByte(name) : name + ": {" + field(name) + "}, ");
        }
        return yaml + "}";
    }

    String rules() {
        if (numbers.isEmpty()) {
            return "[]";
        }
        String chain = dice.pick("", "-3 <= ", "2 <= ") + String.join(" <= ", dice.some(numbers, 1, 2)) + " <= 90";
        return "[{" + when(2) + "require: " + chain + "}]";
    }

    private String field(String name) {
        String when = when(3);
        int kind = dice.between(0, 13);
        if (kind == 0) {
            return dice.pick("fixed: 7, ", "reserved: 0, ", "reserved: 9, bytes: 2, ") + when + availability(dice, 12);
        }
        afterOptional |= dice.oneIn(7);
        if (afterOptional) {
            conditions.add(name);
        }
        String own = switch (kind) {
            case 1, 2, 3, 4 -> number(name);
            case 5, 6, 7, 8 -> choice(name);
            case 9 ->
                "list: " + dice.pick("0..3", "1..4, fallback: [z]", "2") + ", counted: " + !dice.oneIn(3) + ", enum: "
                        + values(List.of("z", "y"), 0) + ", ";
            case 10 -> "flags: " + values(dice.valueNames(1, 4), 2) + ", " + dice.sometimes(4, "fallback", "[]");
            case 11 ->
                "text: " + dice.pick("3", "1..6", "0..4") + ", " + dice.sometimes(4, "fallback", "\"$\\\\\u00E9\"");
            case 12 ->
                dice.pick(
                                "address: ipv4, ",
                                "address: mac, ",
                                "address: ipv4, fallback: 192.0.2.200, ",
                                "address: mac, fallback: 00-0a-36-e0-00-01, ")
                        + dice.sometimes(3, "encoding", "ascii");
            default ->
                "date: " + dice.some(List.of("year", "month", "day", "century"), dice.between(3, 4), 4) + ", "
                        + dice.sometimes(2, "encoding", "digits") + dice.sometimes(4, "fallback", "2024-02-29");
        };
        return own
                + when
                + availability(dice, 14)
                + dice.sometimes(3, "doc", dice.text())
                + dice.sometimes(14, "in", dice.pick("set", "report"))
                + (afterOptional && (when.isEmpty() || !dice.oneIn(3)) ? "optional: true" : "");
    }

    private String number(String name) {
        numbers.add(name);
        int step = dice.pick(List.of(1, 1, 1, 5, 100));
        String storage = dice.pick(
                "",
                "",
                "",
                "bytes: 2, ",
                "bytes: 3, order: little, ",
                "bits: 7..1, ",
                "encoding: digits, bytes: 2, ",
                "encoding: ascii, bytes: 9, ");
        boolean named = dice.oneIn(3);
        String scales = dice.some(PLATFORMS, 1, 2).stream()
                .map(platform -> platform + ": {" + scale(dice.oneIn(3) ? 2 : 1) + "}")
                .collect(Collectors.joining(", ", "{", "}"));
        return scale(step)
                + storage
                + dice.sometimes(3, "platforms", scales)
                + dice.sometimes(4, "unit", dice.text())
                + (named ? "named: " + values(List.of("auto", "16:9"), 60) + ", " : "")
                + leftOut(named && dice.oneIn(2) ? "auto" : String.valueOf(3 * step));
    }

    private String scale(int step) {
        return "range: " + step * dice.pick(List.of(0, 0, 1, 3, -8)) + ".." + step * dice.between(3, 40) + ", scale: "
                + step + ", " + dice.sometimes(4, "offset", dice.between(-3, 10));
    }

    private String choice(String name) {
        List<String> names = dice.valueNames(1, 4);
        conditions.add("{" + name + ": " + dice.some(names, 1, 2) + "}");
        return "enum: " + values(names, dice.between(0, 3)) + ", "
                + dice.pick("", "", "", "bytes: 2, ", "bytes: 2, order: little, ", "bits: 6..0, ")
                + leftOut(names.get(0));
    }

    private String leftOut(String fallback) {
        return dice.oneIn(2)
                ? dice.sometimes(2, "fallback", fallback)
                : dice.sometimes(2, "keep", "{" + availability(dice, 6) + "code: 59}");
    }

    private String sharedByte(String name) {
        if (dice.oneIn(2)) {
            String both =
                    dice.pick("", "named: unset, ", "keep: 0xFF, ", "named: unset, keep: {code: 0xFE, since: 1.5}, ");
            return name + ": {range: 1..5, " + both + dice.sometimes(2, "platforms", "{p: {range: 2..15}}") + "}, "
                    + name + "-2: {range: 1..4, packed: true, " + both
                    + dice.sometimes(2, "platforms", "{list: {range: 0..9}}") + "}, ";
        }
        return name + ": {bits: 7..5, " + dice.pick("range: -4..3", "range: 1..5, keep: 7", "range: 1..5, named: unset")
                + "}, "
                + name + "-2: {same-byte: true, bits: 3..4, " + dice.pick("range: -2..1", "enum: unset, keep: 3")
                + "}, "
                + name + "-3: {same-byte: true, flags: " + values(dice.valueNames(1, 3), 0) + "}, ";
    }

    private String values(List<String> names, int firstCode) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + ": {" + availability(dice, 16) + dice.sometimes(12, "in", "report")
                        + dice.sometimes(4, "doc", dice.text()) + "code: " + (firstCode + i) + "}")
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private String when(int times) {
        return conditions.isEmpty() ? "" : dice.sometimes(times, "when", dice.pick(conditions));
    }
}
