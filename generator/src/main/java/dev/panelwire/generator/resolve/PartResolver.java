package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Checksum;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.FramePart.Digit;
import dev.panelwire.generator.model.FramePart.Notation;
import dev.panelwire.generator.model.FramePart.Role;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Resolves one part of a request or a reply. */
final class PartResolver {
    /** The upper bound of data whose size is not given. */
    static final int OPEN = -1;

    private static final int MAX_CONSTANT = 32;
    private static final int MAX_DATA = 1000;
    private static final int MAX_OFFSET = 0xFFFF;
    private static final List<Integer> NEWLINE = List.of((int) '\r', (int) '\n');
    private static final Map<String, Role> CONTENT =
            Map.of("id", Role.ID, "group", Role.GROUP, "code", Role.CODE, "data", Role.DATA);
    private static final List<String> KINDS = List.of(
            "text", "line", "crc", "reserved", "get", "answer", "length", "sum", "inverted-sum", "negated-sum", "xor");

    private final Node.Entry entry;
    private final List<String> names;
    private final Digit hex;
    private final Problems problems;

    /** Takes the names of all the parts of the frame, in order. */
    PartResolver(Node.Entry entry, List<String> names, Digit hex, Problems problems) {
        this.entry = entry;
        this.names = names;
        this.hex = hex;
        this.problems = problems;
    }

    FramePart resolve() {
        Node node = entry.value();
        if (!entry.name().matches("[A-Za-z][A-Za-z0-9 -]{0,39}")) {
            throw new Rejection(
                    entry.key().at(), "A part's name is up to 40 letters, digits, spaces and -. Rename it.");
        }
        Role content = CONTENT.get(entry.name());
        if (node instanceof Node.Scalar scalar) {
            if (!scalar.text().isEmpty() && Character.isDigit(scalar.text().charAt(0))) {
                return literal(Role.CONSTANT, constant(node), List.of());
            }
            if (content == null) {
                throw unknownKind();
            }
            // A single word is short for a map that has only 'as'.
            node = Node.Mapping.of(node.at(), List.of(new Node.Entry(new Node.Scalar(node.at(), "as"), node)));
        }
        CheckedMapping keys = CheckedMapping.of(node, Keys.PART, problems);
        if (!keys.isClean()) {
            throw Rejection.alreadyReported();
        }
        String kind = KINDS.stream().filter(keys::has).findFirst().orElse("");
        if (kind.isEmpty() && content != null) {
            return content == Role.DATA ? data(keys) : number(content, keys);
        }
        return switch (kind) {
            case "" -> throw unknownKind();
            case "text" -> literal(Role.CONSTANT, constant(node), List.of());
            case "line" -> line(keys);
            case "reserved" -> {
                allowOnly(kind);
                yield literal(Role.RESERVED, constant(keys.required(kind, "")), List.of());
            }
            case "get" -> marker(Role.MODE, keys, "get", "set");
            case "answer" -> marker(Role.RESULT, keys, "answer", "refusal");
            default -> computed(kind, keys);
        };
    }

    private Rejection unknownKind() {
        return new Rejection(
                entry.value().at(),
                "'" + entry.name() + "' is not id, group, code or data, so say what it holds: bytes like 0xAA, or one"
                        + " of {text: ...}, {length: ...}, {sum: ...}, {xor: ...}, {get: ..., set: ...} and"
                        + " {answer: ..., refusal: ...}.");
    }

    private FramePart literal(Role role, List<Integer> bytes, List<Integer> otherBytes) {
        return new FramePart(entry.name(), role, Notation.BYTE, bytes, otherBytes);
    }

    private FramePart line(CheckedMapping keys) {
        allowOnly("line", "also", "ignore", "quote");
        List<Integer> end = text(keys.required("line", ""));
        boolean newline = NEWLINE.containsAll(end);
        if (end.size() > 1 && !end.equals(NEWLINE)) {
            throw new Rejection(
                    keys.keyAt("line"),
                    "A line ends in one byte, or in \\r\\n. Make what comes before that a constant.");
        }
        List<Integer> ends = new ArrayList<>(newline ? NEWLINE : end);
        keys.get("also").map(PartResolver::text).ifPresent(ends::addAll);
        List<Integer> ignored = keys.get("ignore").map(PartResolver::text).orElse(List.of());
        List<Integer> quote = keys.get("quote").map(PartResolver::text).orElse(List.of());
        if (quote.size() > 1) {
            throw new Rejection(keys.keyAt("quote"), "The quote is one character, like '\"'.");
        }
        if (ends.contains(0)
                || !Collections.disjoint(ends, ignored)
                || !Collections.disjoint(ends, quote)
                || !Collections.disjoint(ignored, quote)) {
            throw new Rejection(
                    keys.at(),
                    "A byte is only one of an end, ignored or the quote, and NUL is always ignored. For a frame that ends in NUL, write end: 0x00.");
        }
        return literal(Role.CONSTANT, end, List.of())
                .ending(new FramePart.Line(List.copyOf(ends), ignored, quote.isEmpty() ? -1 : quote.get(0)));
    }

    private FramePart marker(Role role, CheckedMapping keys, String one, String other) {
        allowOnly(one, other);
        List<Integer> first = constant(keys.required(one, "0x00"));
        List<Integer> second = constant(keys.required(other, "0x01"));
        if (first.equals(second)) {
            throw new Rejection(keys.keyAt(other), "'" + one + "' has the same bytes. Make the part a constant.");
        }
        return literal(role, first, second);
    }

    private FramePart number(Role role, CheckedMapping keys) {
        allowOnly("as", "bytes", "digits", "pad");
        Notation notation = notation(keys, role != Role.CODE);
        if (role != Role.CODE && notation.digit() == Digit.TEXT) {
            throw new Rejection(keys.keyAt("as"), "The " + entry.name() + " is a number. Use byte, hex or decimal.");
        }
        return new FramePart(entry.name(), role, notation, List.of(), List.of());
    }

    private FramePart data(CheckedMapping keys) {
        allowOnly("as", "bytes", "digits", "before-each");
        Scalars.Span size =
                keys.get("bytes").map(node -> Scalars.span(node, 0, MAX_DATA)).orElse(new Scalars.Span(0, OPEN));
        List<Integer> separator =
                keys.get("before-each").map(PartResolver::text).orElse(List.of());
        return new FramePart("data", Role.DATA, dataByte(keys), separator, List.of()).withSize(size.low(), size.high());
    }

    private Notation dataByte(CheckedMapping keys) {
        Notation full = oneByte(digit(keys));
        Node digits = keys.get("digits").orElse(null);
        if (digits == null) {
            return full;
        }
        if (full.most() == 1 || !Scalars.span(digits, 1, 8).equals(new Scalars.Span(1, full.most()))) {
            throw new Rejection(
                    keys.keyAt("digits"),
                    "On the data, 'digits' lets leading zeros be missing. Write 1..2 for hex, or 1..3 for decimal.");
        }
        return new Notation(full.digit(), 1, full.most(), full.most());
    }

    private FramePart computed(String kind, CheckedMapping keys) {
        Role role = kind.equals("length") ? Role.LENGTH : Role.CHECKSUM;
        if (role == Role.LENGTH) {
            allowOnly(kind, "as", "bytes", "digits", "offset");
        }
        Checksum checksum = role == Role.LENGTH ? null : checksum(kind, keys);
        Notation notation = role == Role.LENGTH
                ? notation(keys, false)
                : holding(digit(keys), checksum instanceof Checksum.Crc crc ? crc.width() : Byte.SIZE);
        if (notation.digit() == Digit.TEXT) {
            throw new Rejection(keys.keyAt("as"), "The " + entry.name() + " is a number. Use byte, hex or decimal.");
        }
        Node range = keys.required(kind, "");
        String[] ends = range.text().split("\\.\\.", 2);
        int first = indexOf(range, ends[0]);
        int last = indexOf(range, ends[ends.length - 1]);
        if (first > last) {
            throw new Rejection(
                    range.at(), "The range runs backwards. Write " + names.get(last) + ".." + names.get(first) + ".");
        }
        if (role != Role.LENGTH && last >= names.indexOf(entry.name())) {
            throw new Rejection(range.at(), "A checksum covers only parts before it. End the range earlier.");
        }
        return new FramePart(entry.name(), role, notation, List.of(), List.of())
                .covering(
                        new FramePart.Span(first, last), keys.integer("offset", -MAX_OFFSET, MAX_OFFSET, 0), checksum);
    }

    private Checksum checksum(String kind, CheckedMapping keys) {
        if (!kind.equals("crc")) {
            allowOnly(kind, "as");
            return Checksum.Plain.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
        allowOnly(kind, "width", "poly", "init", "reflect", "xor-out", "order", "as");
        int width = Integer.parseInt(Scalars.oneOf(keys.required("width", "16"), "width", List.of("8", "16")));
        int most = (1 << width) - 1;
        return new Checksum.Crc(
                width,
                Scalars.integer(keys.required("poly", "0x1021"), 1, most),
                keys.integer("init", 0, most, 0),
                keys.flag("reflect", false),
                keys.integer("xor-out", 0, most, 0),
                keys.word("order", "big", "little").equals("little"));
    }

    private int indexOf(Node range, String name) {
        return names.indexOf(Scalars.oneOf(new Node.Scalar(range.at(), name.strip()), "part", names));
    }

    private Digit digit(CheckedMapping keys) {
        return switch (keys.word("as", "byte", "hex", "decimal", "text")) {
            case "hex" -> hex;
            case "decimal" -> Digit.DECIMAL;
            case "text" -> Digit.TEXT;
            default -> Digit.BYTE;
        };
    }

    private Notation notation(CheckedMapping keys, boolean mayVary) {
        Digit digit = digit(keys);
        boolean inDigits = digit.radix() <= 16;
        String key = inDigits ? "digits" : "bytes";
        String wrongKey = inDigits ? "bytes" : "digits";
        if (keys.has(wrongKey)) {
            throw new Rejection(keys.keyAt(wrongKey), "The width of this part is given in '" + key + "'.");
        }
        int usual = oneByte(digit).most();
        Scalars.Span width = keys.get(key)
                .map(node -> Scalars.span(node, 1, inDigits ? 8 : 4))
                .orElse(new Scalars.Span(usual, usual));
        if (width.low() < width.high() && !(mayVary && inDigits)) {
            throw new Rejection(keys.keyAt(key), "Only the digits of an id or a group can vary. Give one width.");
        }
        return new Notation(
                digit, width.low(), width.high(), keys.integer("pad", width.low(), width.high(), width.low()));
    }

    private static Notation oneByte(Digit digit) {
        return holding(digit, Byte.SIZE);
    }

    private static Notation holding(Digit digit, int bits) {
        int width = digit.radix() > 16
                ? bits / Byte.SIZE
                : Integer.toString((1 << bits) - 1, digit.radix()).length();
        return new Notation(digit, width, width, width);
    }

    static List<Integer> constant(Node node) {
        if (node instanceof Node.Mapping) {
            Node text = node.get("text")
                    .filter(only -> node.entries().size() == 1)
                    .orElseThrow(() -> new Rejection(node.at(), "Write a constant like 0xAA 0xFF, or {text: OK}."));
            return text(text);
        }
        String[] words = node.text().strip().split("[\\s,]+", -1);
        for (String word : words) {
            // In a manual's table 30 is hex, and nothing here would show that it was taken for thirty.
            if (!word.matches("0[xX]\\p{XDigit}{1,2}")) {
                throw new Rejection(
                        node.at(),
                        "'" + word + "' is not a byte in hex. Write a constant like 0xAA 0xFF, or" + asText(node));
            }
        }
        return limited(
                node,
                Arrays.stream(words)
                        .map(word -> Integer.parseInt(word.substring(2), 16))
                        .toList());
    }

    private static String asText(Node node) {
        String text = node.text();
        return text.matches("(?!0[xX])[ -~]+")
                ? " for text {text: '" + text.replace("'", "''") + "'}."
                : " {text: OK}.";
    }

    private static List<Integer> text(Node node) {
        return limited(node, Scalars.textBytes(node));
    }

    private static List<Integer> limited(Node node, List<Integer> bytes) {
        if (bytes.isEmpty() || bytes.size() > MAX_CONSTANT) {
            throw new Rejection(node.at(), "A constant has 1 to " + MAX_CONSTANT + " bytes. Put a space in quotes.");
        }
        return bytes;
    }

    private void allowOnly(String... keys) {
        for (Node.Entry key : entry.value().entries()) {
            if (!List.of(keys).contains(key.name())) {
                throw new Rejection(
                        key.key().at(),
                        "'" + key.name() + "' does not go with this part, which takes: " + String.join(", ", keys)
                                + ".");
            }
        }
    }
}
