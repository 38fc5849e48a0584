package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Reads a value that a spec gives for a field, into the form that the SDK's descriptor uses. */
final class ValueReader implements FieldKind.Visitor<Object> {
    private final Node node;
    private final boolean unlisted;
    private final boolean utf8;

    private ValueReader(Node node, boolean unlisted, boolean utf8) {
        this.utf8 = utf8;
        this.node = node;
        this.unlisted = unlisted;
    }

    /** Reads a value of an example: it may be kept, unlisted or out of range, which is for the encoder to judge. */
    static Object ofExample(Field field, Node node) {
        return field.keep() != null && node.is(Field.KEEP)
                ? Field.KEEP
                : field.kind()
                        .accept(new ValueReader(node, true, field.written().utf8()));
    }

    /** Reads a default or a fallback, which must be one that the field can hold. */
    static Object ofField(FieldKind kind, Node node) {
        Object value = kind.accept(new ValueReader(node, false, false));
        if (kind instanceof FieldKind.Numeric numeric
                && value instanceof Integer number
                && !numeric.base().withoutStep().contains(number)
                && !numeric.also().contains(number)) {
            throw new Rejection(node.at(), number + " is outside the field's range, " + numeric.base() + ".");
        }
        return value;
    }

    @Override
    public Object numeric(FieldKind.Numeric kind) {
        if (kind.named() != null && !Scalars.isInteger(node.text())) {
            return Scalars.oneOf(node, "value", kind.named().names());
        }
        return Scalars.integer(node, -Scalars.LARGEST, Scalars.LARGEST);
    }

    @Override
    public Object enumerated(FieldKind.Enumerated kind) {
        return choice(kind.type(), node);
    }

    @Override
    public Object inCode(FieldKind.InCode kind) {
        return Scalars.oneOf(node, "value", kind.codes().keySet());
    }

    @Override
    public Object listed(FieldKind.Listed kind) {
        requireLength(node.items().size(), kind.fewest(), kind.most());
        return node.items().stream().map(item -> choice(kind.type(), item)).toList();
    }

    @Override
    public Object flags(FieldKind.Flags kind) {
        List<String> given = node.items().stream()
                .map(item -> Scalars.oneOf(item, "flag", kind.type().names()))
                .toList();
        return kind.type().values().stream()
                .sorted(Comparator.comparingInt(EnumType.Value::code))
                .map(EnumType.Value::name)
                .filter(given::contains)
                .toList();
    }

    @Override
    public Object text(FieldKind.Text kind) {

        requireLength(
                utf8
                        ? node.text().getBytes(StandardCharsets.UTF_8).length
                        : node.text().length(),
                kind.shortest(),
                kind.longest());
        if (kind.dottedHex() && !node.text().matches("[0-9A-F]{2}(\\.[0-9A-F]{2})*")) {
            throw new Rejection(node.at(), "This is no dotted hex. Write it like 04.1A.50.");
        }
        if (node.text().chars().anyMatch(next -> next == 0 || (next > 0xFF && !utf8))) {
            throw new Rejection(node.at(), "Text on the wire is Latin-1 without NULs. Remove the other characters.");
        }
        return node.text();
    }

    @Override
    public Object address(FieldKind.Address kind) {
        String text = node.text();
        if (kind.mac() && text.matches("\\p{XDigit}{2}([:-]\\p{XDigit}{2}){5}")) {
            return text.replace('-', ':').toUpperCase(Locale.ROOT);
        }
        if (!kind.mac() && text.matches("[0-9]{1,3}(\\.[0-9]{1,3}){3}")) {
            return Arrays.stream(text.split("\\."))
                    .map(part -> String.valueOf(Scalars.integer(node.at(), part, 0, 0xFF)))
                    .collect(Collectors.joining("."));
        }
        throw new Rejection(
                node.at(), "This is no address. Write it like " + (kind.mac() ? "00:0A:36:E0:00:01." : "192.0.2.10."));
    }

    @Override
    public Object date(FieldKind.Date kind) {
        try {
            LocalDate date = LocalDate.parse(node.text());
            Scalars.integer(node.at(), String.valueOf(date.getYear()), kind.firstYear(), kind.lastYear());
            return date.toString();
        } catch (DateTimeParseException notADate) {
            throw new Rejection(node.at(), "This is no date. Write it like 2025-12-31.");
        }
    }

    @Override
    public Object filler(FieldKind.Filler kind) {
        throw new Rejection(node.at(), "Fixed and reserved bytes take no value. Remove it.");
    }

    private String choice(EnumType type, Node item) {
        if (unlisted && item.text().matches("0[xX]\\p{XDigit}{1,6}")) {
            int code = Scalars.integer(item, 0, Scalars.LARGEST);
            return type.values().stream()
                    .filter(value -> value.code() == code)
                    .map(EnumType.Value::name)
                    .findFirst()
                    .orElse(Hex.code(code));
        }
        return Scalars.oneOf(item, "value", type.names());
    }

    private void requireLength(int length, int least, int most) {
        if (length < least || length > most) {
            throw new Rejection(
                    node.at(), "This has a length of " + length + ", but the field takes " + least + ".." + most + ".");
        }
    }
}
