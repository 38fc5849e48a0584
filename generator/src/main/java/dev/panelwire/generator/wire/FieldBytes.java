package dev.panelwire.generator.wire;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which bytes a field can put into the data. Of free text, only what the spec itself gives is known. */
public final class FieldBytes implements FieldKind.Visitor<Stream<FieldBytes.Use>> {
    /**
     * One byte of the data.
     *
     * @param cause what gives that byte, such as {@code the value 20}
     */
    public record Use(int value, String cause) {}

    // So many numbers in a row show every low byte.
    private static final int ENOUGH = 256;

    private final Layout layout;
    private final Field field;

    private FieldBytes(Layout layout, Field field) {
        this.layout = layout;
        this.field = field;
    }

    /** Returns the bytes of a field that fits its width. A byte of several bit fields belongs to the last of them. */
    public static Stream<Use> of(Layout layout, Field field) {
        int next = layout.fields().indexOf(field) + 1;
        boolean goesOn =
                next < layout.fields().size() && layout.fields().get(next).sharing() == Storage.Sharing.SAME_BYTE;
        return goesOn ? Stream.empty() : new FieldBytes(layout, field).withEarlierBits();
    }

    private Stream<Use> withEarlierBits() {
        Stream<Use> own = Stream.concat(
                field.kind().accept(this),
                Stream.ofNullable(field.keep()).flatMap(keep -> stored(keep.code(), "'keep'")));
        if (field.sharing() != Storage.Sharing.SAME_BYTE) {
            return own;
        }
        List<Use> earlier =
                new FieldBytes(layout, layout.before(field)).withEarlierBits().toList();
        Map<Integer, Use> joined = new LinkedHashMap<>();
        own.forEach(use -> earlier.forEach(other -> joined.computeIfAbsent(
                use.value() | other.value(), both -> new Use(both, use.cause() + " with the other bits of its byte"))));
        return joined.values().stream();
    }

    @Override
    public Stream<Use> numeric(FieldKind.Numeric kind) {
        if (field.sharing() == Storage.Sharing.PACKED && layout.before(field).kind() instanceof FieldKind.Numeric low) {
            return low.scales().stream()
                    .flatMap(first -> kind.scales().stream().flatMap(second -> packed(first, second)));
        }
        Stream<Use> numbers = kind.scales().stream()
                .flatMap(scale -> Stream.concat(numbers(scale), kind.also().stream())
                        .flatMap(number -> stored(scale.toWire(number), "the value " + number)));
        return Stream.concat(numbers, kind.choices().stream().flatMap(this::choices));
    }

    @Override
    public Stream<Use> enumerated(FieldKind.Enumerated kind) {
        return choices(kind.type());
    }

    @Override
    public Stream<Use> inCode(FieldKind.InCode kind) {
        return Stream.empty();
    }

    @Override
    public Stream<Use> listed(FieldKind.Listed kind) {
        return Stream.concat(
                kind.counted() ? counts(kind.fewest(), kind.most()) : Stream.empty(),
                values(kind.type()).map(value -> new Use(value.code(), "'" + value.name() + "'")));
    }

    @Override
    public Stream<Use> flags(FieldKind.Flags kind) {
        return uses(IntStream.range(0, ENOUGH).filter(bits -> (bits & ~kind.mask()) == 0), "a choice of flags");
    }

    @Override
    public Stream<Use> text(FieldKind.Text kind) {
        Field.Behaviour behaviour = field.behaviour();
        Stream<Use> given = Stream.of(
                        Stream.of(behaviour.initial()),
                        behaviour.initialByArgument().values().stream(),
                        Stream.ofNullable(field.fallback()))
                .flatMap(texts -> texts)
                .flatMap(text -> characters(kind, text.toString()));
        return Stream.concat(kind.counted() ? counts(kind.shortest(), kind.longest()) : Stream.empty(), given);
    }

    @Override
    public Stream<Use> address(FieldKind.Address kind) {
        return uses(kind.ascii() ? "0123456789ABCDEF".chars() : IntStream.range(0, ENOUGH), "an address");
    }

    @Override
    public Stream<Use> date(FieldKind.Date kind) {
        return uses(IntStream.range(0, kind.digits() ? 10 : 100), "a date");
    }

    @Override
    public Stream<Use> filler(FieldKind.Filler kind) {
        return Stream.of(new Use(kind.value(), kind.fixed() ? "'fixed'" : "'reserved'"));
    }

    private static Stream<Integer> numbers(Scale scale) {
        return Stream.iterate(scale.min(), number -> number + scale.step()).limit(Math.min(scale.size(), ENOUGH));
    }

    private static Stream<Use> packed(Scale first, Scale second) {
        return uses(IntStream.range(first.min(), first.min() + first.size() * second.size()), "a packed pair");
    }

    private static Stream<Use> characters(FieldKind.Text kind, String text) {
        String cause = "the text '" + text + "'";
        if (kind.dottedHex()) {
            return uses(Arrays.stream(text.split("\\.")).mapToInt(pair -> Integer.parseInt(pair, 16)), cause);
        }
        boolean padded = kind.padded() && text.length() < kind.longest();
        return Stream.concat(uses(text.chars(), cause), padded ? Stream.of(new Use(0, "padding")) : Stream.empty());
    }

    private static Stream<Use> counts(int fewest, int most) {
        return uses(IntStream.rangeClosed(fewest, most), "the count");
    }

    private Stream<Use> choices(EnumType type) {
        return values(type)
                .flatMap(value -> Stream.concat(
                                Stream.of(value.code()), layout.isRequest() ? Stream.empty() : value.also().stream())
                        .flatMap(code -> stored(code, "'" + value.name() + "'")));
    }

    private Stream<EnumType.Value> values(EnumType type) {
        return type.values().stream().filter(value -> !(layout.isRequest() && value.reportOnly()));
    }

    // The first field of a packed pair writes what is not a number.
    private Stream<Use> stored(int wire, String cause) {
        return field.sharing() == Storage.Sharing.PACKED
                ? Stream.empty()
                : ValueEncoder.special(field, wire).stream().map(next -> new Use(next, cause));
    }

    private static Stream<Use> uses(IntStream bytes, String cause) {
        return bytes.mapToObj(next -> new Use(next, cause));
    }
}
