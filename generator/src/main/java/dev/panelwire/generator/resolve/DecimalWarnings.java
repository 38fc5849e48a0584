package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.FramePart.Digit;
import dev.panelwire.generator.model.FramePart.Role;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Warns of numbers that are read as decimal, but were probably copied from a manual's hex: those with a leading zero,
 * and codes among others in hex. What goes on the wire in decimal digits is left alone.
 */
final class DecimalWarnings {
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}+");
    private static final Pattern DIFFERS_AS_HEX = Pattern.compile("0*[1-9][0-9]{1,9}");
    private static final Pattern LEADING_ZERO = Pattern.compile("0[0-9]+");
    private static final int BYTE = 0xFF;
    // As the room for a code, it leaves only those with a leading zero to be warned of.
    private static final int NO_ROOM = 0;

    private final Inheritance merged;
    private final Dialect dialect;
    private final Problems problems;
    private final Digit data;

    DecimalWarnings(Inheritance merged, Dialect dialect, Problems problems) {
        this.merged = merged;
        this.dialect = dialect;
        this.problems = problems;
        data = notation(Role.DATA).digit();
    }

    /** Looks at all but the enums. */
    void warn() {
        List<Node> commands = merged.commands.values().stream()
                .map(command -> command.entry().value())
                .toList();
        FramePart.Notation code = notation(Role.CODE);
        boolean numbered = code.digit() != Digit.TEXT && code.digit() != Digit.DECIMAL;
        boolean amongHex = numbered && suggestHex(commands.stream().flatMap(DecimalWarnings::codes));
        int room = amongHex ? BYTE : NO_ROOM;
        for (Node command : commands) {
            // An example shows which reading is meant.
            boolean shown = command.get("examples").filter(this::isOwn).isPresent();
            if (amongHex && !shown) {
                codes(command).forEach(each -> decimal(each, code.capacity()));
            }
            CommandYaml.fields(command).forEach(field -> field(field.value(), shown ? NO_ROOM : room));
            within(command, "set", "do")
                    .flatMap(set -> within(set, "status-under"))
                    .filter(any -> numbered)
                    .forEach(under -> decimal(under, room));
        }
        within(merged.header, "status-code").filter(any -> numbered).forEach(status -> decimal(status, room));
        within(merged.header, "statuses").forEach(statuses -> values(statuses, BYTE));
        for (Node framing : within(merged.header, "framing").toList()) {
            within(framing, "variants")
                    .flatMap(variant -> within(variant, "codes"))
                    .filter(any -> numbered)
                    .forEach(each -> decimal(each, amongHex ? code.capacity() : NO_ROOM));
            within(framing, "get-data").forEach(mark -> dataByte(mark, room));
            if (notation(Role.ID).digit() != Digit.DECIMAL) {
                within(framing, "ids", "id-offset", "broadcast", "broadcast-as").forEach(this::quantity);
            }
        }
    }

    /** Looks at an enum that is not of flags. */
    void warnOfEnum(Node.Entry type) {
        List<Optional<Storage>> uses = dialect.commands().stream()
                .flatMap(command -> command.layouts().stream())
                .flatMap(layout -> layout.fields().stream())
                .map(field -> field.kind())
                .filter(kind -> !(kind instanceof FieldKind.InCode))
                .filter(kind -> kind.choices()
                        .filter(used -> used.name().equals(type.name()))
                        .isPresent())
                .map(FieldKind::storage)
                .toList();
        if (uses.isEmpty()
                || !uses.stream().allMatch(use -> use.filter(Storage::isDecimal).isPresent())) {
            values(
                    type.value(),
                    uses.stream()
                            .flatMap(Optional::stream)
                            .map(Storage::capacity)
                            .reduce(BYTE, Math::max));
        }
    }

    private void values(Node values, int room) {
        boolean amongHex = suggestHex(values.entries().stream().flatMap(value -> codesOfValue(value.value())));
        for (Node.Entry value : values.entries()) {
            // A value that is named after its number means that number, unless the data is text.
            codesOfValue(value.value())
                    .filter(code -> data == Digit.TEXT || !code.is(value.name()))
                    .forEach(code -> dataByte(code, amongHex ? room : NO_ROOM));
        }
    }

    private void field(Node field, int room) {
        if (within(field, "encoding").anyMatch(encoding -> !encoding.is("binary")) || data == Digit.DECIMAL) {
            return;
        }
        within(field, "fixed", "reserved", "keep").forEach(each -> dataByte(code(each), room));
        if (field.get("range").isEmpty()) {
            return;
        }
        within(field, "also", "fallback", "default").forEach(this::quantity);
        Stream<Node> others = Stream.concat(
                within(field, "platforms").flatMap(all -> all.entries().stream().map(Node.Entry::value)),
                within(field, "versions"));
        for (Node scale : Stream.concat(Stream.of(field), others).toList()) {
            within(scale, "range", "offset").forEach(this::quantity);
        }
    }

    private void dataByte(Node code, int room) {
        if (data == Digit.TEXT && isOwnDecimal(code) && Long.parseLong(code.text()) <= '~') {
            int number = Integer.parseInt(code.text());
            String digits = code.text().chars().mapToObj(Integer::toHexString).collect(Collectors.joining());
            problems.warn(
                    code.at(),
                    code.text() + " is sent as the one byte " + Hex.code(number) + ", not as digits. Write 0x" + digits
                            + " for the digits, which take a byte each, and " + Hex.code(number) + " for that byte.");
        } else if (data != Digit.DECIMAL) {
            decimal(code, room);
        }
    }

    private void decimal(Node code, int room) {
        if (isOwnDecimal(code) && (code.text().startsWith("0") || Long.parseLong(code.text(), 16) <= room)) {
            String sent = Hex.code(Integer.parseInt(code.text()));
            problems.warn(
                    code.at(),
                    code.text() + " looks like hex, but is read as decimal and sent as " + sent + ". Write 0x"
                            + code.text() + " if it is hex, and " + sent + " if not.");
        }
    }

    /** Looks at a number or a range that is not a code, so that only a leading zero speaks for hex. */
    private void quantity(Node range) {
        if (!(range instanceof Node.Scalar)) {
            return;
        }
        List<String> ends =
                Arrays.stream(range.text().split("\\.\\.")).map(String::strip).toList();
        if (isOwn(range)
                && ends.stream().allMatch(end -> end.matches("[0-9]+"))
                && ends.stream().anyMatch(LEADING_ZERO.asMatchPredicate())
                && ends.stream().anyMatch(DIFFERS_AS_HEX.asMatchPredicate())) {
            problems.warn(
                    range.at(),
                    range.text() + " looks like hex, but is read as decimal. Write 0x" + String.join("..0x", ends)
                            + " if it is hex, and " + String.join("..", ends).replaceAll("\\b0+(?=[0-9])", "")
                            + " if not.");
        }
    }

    private FramePart.Notation notation(Role role) {
        FrameFormat format = dialect.format();
        return format == null
                ? FramePart.Notation.BYTE
                : format.request().part(role).map(FramePart::notation).orElse(FramePart.Notation.BYTE);
    }

    private static boolean suggestHex(Stream<Node> codes) {
        return codes.map(Node::text).anyMatch(HEX.asMatchPredicate().or(LEADING_ZERO.asMatchPredicate()));
    }

    /** Returns a command's codes, and its sub-commands as codes of their own. */
    private static Stream<Node> codes(Node command) {
        return CommandYaml.PARTS.stream()
                .flatMap(key -> command.get(key).stream())
                .flatMap(part -> Stream.concat(
                        codesOfValue(part),
                        within(part, "codes")
                                .flatMap(codes -> codes.entries().stream())
                                .map(Node.Entry::value)))
                .filter(Node.Scalar.class::isInstance)
                .flatMap(code ->
                        Arrays.stream(code.text().strip().split("\\s+")).map(word -> new Node.Scalar(code.at(), word)));
    }

    private static Stream<Node> codesOfValue(Node value) {
        return Stream.concat(Stream.of(code(value)), within(value, "also")).filter(Node.Scalar.class::isInstance);
    }

    /** Returns the values of some keys, with a list as its items. */
    private static Stream<Node> within(Node owner, String... keys) {
        return Stream.of(keys).flatMap(key -> owner.get(key).stream()).flatMap(value -> value.items().stream());
    }

    private static Node code(Node value) {
        return value.get("code").orElse(value);
    }

    private boolean isOwnDecimal(Node node) {
        return isOwn(node)
                && node instanceof Node.Scalar
                && DIFFERS_AS_HEX.matcher(node.text()).matches();
    }

    private boolean isOwn(Node node) {
        return !merged.lineage.isInherited(node.at());
    }
}
