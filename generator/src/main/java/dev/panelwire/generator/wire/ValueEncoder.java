package dev.panelwire.generator.wire;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bytes for one field's value. For a field that shares a byte, it is the one amount to add to that byte. */
final class ValueEncoder implements FieldKind.Visitor<List<Integer>> {
    private final PayloadEncoder payload;
    private final Field field;
    private final Object value;

    ValueEncoder(PayloadEncoder payload, Field field, Object value) {
        this.payload = payload;
        this.field = field;
        this.value = value;
    }

    /** Returns the bytes for a keep or a named value. In a packed pair, the first field has written it. */
    static List<Integer> special(Field field, int code) {
        return field.sharing() == Storage.Sharing.PACKED
                ? List.of(0)
                : stored(field.kind().storage().orElseThrow(), code);
    }

    @Override
    public List<Integer> numeric(FieldKind.Numeric kind) {
        if (!(value instanceof Integer number)) {
            return special(
                    field,
                    code(
                            Objects.requireNonNull(kind.named()),
                            value,
                            kind.stored().capacity()));
        }
        Scale scale = kind.on(payload.profile());
        Scale allowed = payload.layout().isRequest() ? scale : scale.widenedTo(kind.stored());
        if (!allowed.contains(number) && !kind.also().contains(number)) {
            throw payload.wrong(field, "is " + number + ", outside the range " + allowed);
        }
        if (field.sharing() == Storage.Sharing.PACKED
                && payload.layout().before(field).kind() instanceof FieldKind.Numeric low) {
            return List.of((number - scale.min()) * low.on(payload.profile()).size());
        }
        return stored(kind.stored(), scale.toWire(number));
    }

    @Override
    public List<Integer> enumerated(FieldKind.Enumerated kind) {
        return stored(kind.stored(), code(kind.type(), value, kind.stored().capacity()));
    }

    @Override
    public List<Integer> inCode(FieldKind.InCode kind) {
        code(kind.type(), value, Integer.MAX_VALUE);
        payload.chooseCode(Objects.requireNonNull(kind.codes().get(value.toString())));
        return List.of();
    }

    @Override
    public List<Integer> listed(FieldKind.Listed kind) {
        List<?> items = (List<?>) value;
        Stream<Integer> count = kind.counted() ? Stream.of(items.size()) : Stream.empty();
        return Stream.concat(count, items.stream().map(item -> code(kind.type(), item, 0xFF)))
                .toList();
    }

    @Override
    public List<Integer> flags(FieldKind.Flags kind) {
        return List.of(((List<?>) value)
                .stream().mapToInt(flag -> 1 << code(kind.type(), flag, 7)).sum());
    }

    @Override
    public List<Integer> text(FieldKind.Text kind) {
        String text = field.written().utf8()
                ? new String(value.toString().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
                : value.toString();
        if (kind.dottedHex()) {
            return Arrays.stream(text.split("\\."))
                    .map(pair -> Integer.parseInt(pair, 16))
                    .toList();
        }
        if (kind.counted()) {
            return characters((char) text.length() + text);
        }
        return characters(kind.padded() ? text + "\0".repeat(Math.max(0, kind.longest() - text.length())) : text);
    }

    @Override
    public List<Integer> address(FieldKind.Address kind) {
        List<Integer> parts = Arrays.stream(value.toString().split("[.:]"))
                .map(part -> Integer.parseInt(part, kind.mac() ? 16 : 10))
                .toList();
        if (!kind.ascii()) {
            return parts;
        }
        return parts.stream()
                .flatMap(part -> characters(String.format(Locale.ROOT, kind.mac() ? "%02X" : "%03d", part)).stream())
                .toList();
    }

    @Override
    public List<Integer> date(FieldKind.Date kind) {
        LocalDate date = LocalDate.parse(value.toString());
        return kind.parts().stream()
                .map(part -> switch (part) {
                    case "century" -> date.getYear() / 100;
                    case "year" -> (date.getYear() - kind.firstYear()) % 100;
                    case "month" -> date.getMonthValue();
                    default -> date.getDayOfMonth();
                })
                .flatMap(part -> kind.digits() ? Stream.of(part / 10, part % 10) : Stream.of(part))
                .toList();
    }

    @Override
    public List<Integer> filler(FieldKind.Filler kind) {
        return Collections.nCopies(kind.bytes(), kind.value());
    }

    private int code(EnumType type, Object name, int highest) {
        EnumType.Value listed = type.value(name.toString()).orElse(null);
        int code = listed == null ? Integer.decode(name.toString()) : listed.code();
        boolean refused =
                listed != null && (listed.reportOnly() || !listed.availability().includes(payload.profile()));
        if (code > highest || (refused && payload.layout().isRequest())) {
            throw payload.wrong(field, "cannot be sent as " + name);
        }
        return code;
    }

    private static List<Integer> stored(Storage storage, int wire) {
        if (storage.isDecimal()) {
            int zero = storage.encoding() == Storage.Encoding.ASCII ? 0 : '0';
            return characters(String.format(Locale.ROOT, "%0" + storage.bytes() + "d", wire)).stream()
                    .map(digit -> digit - zero)
                    .toList();
        }
        int bits = (wire & storage.capacity()) << storage.lowBit();
        boolean little = storage.encoding() == Storage.Encoding.LITTLE_ENDIAN;
        return IntStream.range(0, storage.bytes())
                .mapToObj(index -> (bits >> (Byte.SIZE * (little ? index : storage.bytes() - 1 - index))) & 0xFF)
                .toList();
    }

    private static List<Integer> characters(String text) {
        return text.chars().boxed().toList();
    }
}
