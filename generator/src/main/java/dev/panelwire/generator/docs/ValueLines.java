package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a field can hold and how that is written, as lines of Markdown. */
final class ValueLines implements FieldKind.Visitor<List<String>> {
    private static final int MOST_INLINE = 8;

    private final Layout layout;
    private final Field field;
    private final boolean inTemplate;
    private final boolean asText;
    private final boolean hasTable;
    private final OutputFormat output;

    ValueLines(Layout layout, Field field, boolean inTemplate, OutputFormat output) {
        this(layout, field, inTemplate, output, tabled(field).isPresent());
    }

    private ValueLines(Layout layout, Field field, boolean inTemplate, OutputFormat output, boolean hasTable) {
        this.hasTable = hasTable;
        this.inTemplate = inTemplate;
        asText = inTemplate && field.written().form() == Field.Form.TEXT;
        this.layout = layout;
        this.field = field;
        this.output = output;
    }

    /** Returns a field's lines with every value in them, for a page that has no table of them. */
    static List<String> inFull(Layout layout, Field field, boolean inTemplate) {
        return field.kind().accept(new ValueLines(layout, field, inTemplate, OutputFormat.MARKDOWN, false)).stream()
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns the field's enum if that is too long for a cell, and gets a table of its own. */
    static Optional<EnumType> tabled(Field field) {
        return field.kind() instanceof FieldKind.InCode || field.kind() instanceof FieldKind.Flags
                ? Optional.empty()
                : field.kind().choices().filter(type -> type.values().size() > MOST_INLINE);
    }

    /** Returns a code as a frame has it: in hex or, as text, in decimal. */
    static String code(int code, boolean asText) {
        return asText ? Markdown.name(code) : Markdown.code(code);
    }

    /** Returns what is sent for a value: its word or its code. */
    static String code(EnumType.Value value, boolean asText) {
        return value.words().isEmpty()
                ? code(value.code(), asText)
                : Markdown.literal(value.words().get(0));
    }

    /** Returns what there is to say of a value, beyond its code and its name. */
    static String remarks(EnumType.Value value, boolean asText, OutputFormat output) {
        return Markdown.join(
                Markdown.text(value.doc()),
                Stream.concat(
                                value.also().stream().map(code -> code(code, asText)),
                                value.words().stream().skip(1).map(Markdown::literal))
                        .map(other -> "Also reported as " + other + ".")
                        .collect(Collectors.joining(" ")),
                value.reportOnly() ? "*Only in a report.*" : "",
                value.disruptive() ? "**Disruptive.**" : "",
                output.limit(value.availability()));
    }

    @Override
    public List<String> numeric(FieldKind.Numeric kind) {
        List<String> lines = new ArrayList<>(variants(kind, scale -> range(kind, scale)));
        if (!kind.platforms().isEmpty()) {
            lines.add(output.forVersionAlone(
                    "*It may differ on " + String.join(" or ", kind.platforms().keySet()) + ".*"));
        }
        kind.also().forEach(number -> lines.add("Also **" + number + "**"));
        lines.add(kind.letters() ? "A may be written for 1, B for 2 and so on" : "");
        lines.add(width(kind.stored()));
        lines.add(
                field.written().decimals() == 0
                        ? ""
                        : "With a point before its last "
                                + (field.written().decimals() == 1
                                        ? "digit"
                                        : field.written().decimals() + " digits"));
        if (field.sharing() == Storage.Sharing.PACKED && layout.before(field).kind() instanceof FieldKind.Numeric low) {
            boolean oneMinimum = kind.scales().stream()
                    .allMatch(scale -> scale.min() == kind.base().min());
            String high = "(" + field.name() + " − " + (oneMinimum ? kind.base().min() : "its minimum") + ")";
            lines.addAll(variants(
                    low, scale -> "byte = " + layout.before(field).name() + " + " + high + " × " + scale.size()));
        }
        kind.choices().ifPresent(named -> lines.addAll(choices(named, value -> code(value, asText))));
        return lines;
    }

    @Override
    public List<String> enumerated(FieldKind.Enumerated kind) {
        return led(width(kind.stored()), choices(kind.type(), value -> code(value, asText)));
    }

    @Override
    public List<String> inCode(FieldKind.InCode kind) {
        return choices(
                new EnumType(
                        kind.type().at(),
                        kind.type().name(),
                        kind.type().values().stream()
                                .filter(value -> kind.codes().containsKey(value.name()))
                                .toList()),
                value -> Markdown.code(Objects.requireNonNull(kind.codes().get(value.name()))));
    }

    @Override
    public List<String> listed(FieldKind.Listed kind) {
        return led(
                (kind.counted() && !asText ? "A count, then " : "")
                        + count(kind.fewest(), kind.most())
                        + (asText ? " values:" : " values, a byte each:"),
                choices(kind.type(), value -> code(value, asText)));
    }

    @Override
    public List<String> flags(FieldKind.Flags kind) {
        return led("Any of:", choices(kind.type(), value -> Markdown.name("bit " + value.code())));
    }

    @Override
    public List<String> text(FieldKind.Text kind) {
        if (kind.dottedHex()) {
            return List.of(kind.maxBytes() + " bytes, shown as hex with dots between them");
        }
        return List.of((kind.counted() && !asText ? "A count, then text of " : "Text of ")
                + count(kind.shortest(), kind.longest())
                + (field.written().utf8() ? " bytes of UTF-8" : " Latin-1 characters")
                + quotes()
                + (kind.padded() ? ", padded with `0x00`" : ""));
    }

    @Override
    public List<String> address(FieldKind.Address kind) {
        if (asText) {
            return List.of((kind.mac() ? "A MAC address, with colons" : "An IPv4 address, with dots") + quotes());
        }
        String characters = kind.mac() ? "12 hex digit characters" : "12 digit characters, three a part";
        return List.of((kind.mac() ? "A MAC address, as " : "An IPv4 address, as ")
                + (kind.ascii() ? characters : kind.maxBytes() + " bytes"));
    }

    @Override
    public List<String> date(FieldKind.Date kind) {
        return List.of(
                "A date: " + String.join(", ", kind.parts()),
                kind.digits() ? "Two bytes a part, one decimal digit each" : "One byte a part",
                kind.parts().contains("century")
                        ? ""
                        : "Years run from " + kind.firstYear() + " to " + kind.lastYear());
    }

    @Override
    public List<String> filler(FieldKind.Filler kind) {
        String value = Markdown.code(kind.value());
        return List.of(kind.fixed() ? "Always " + value : "Sent as " + value + ", ignored when read");
    }

    /** Returns a line for the base scale and for each platform's and version's, each marked with the displays that use it. */
    private List<String> variants(FieldKind.Numeric kind, Function<Scale, String> describe) {
        List<Availability> cases = new ArrayList<>();
        List<String> onPlatforms = new ArrayList<>();
        kind.platforms().forEach((platform, scale) -> {
            Availability where = new Availability(List.of(platform), List.of(), null, null);
            onPlatforms.add(output.variant(where, cases, "*On " + platform + ":* " + describe.apply(scale)));
            cases.add(where);
        });
        List<String> lines = new ArrayList<>();
        for (FieldKind.VersionScale other : kind.versions()) {
            String lead = "*" + Markdown.capitalized(other.versions().toString()) + ":* ";
            lines.add(output.variant(other.versions(), cases, lead + describe.apply(other.scale())));
            cases.add(other.versions());
        }
        lines.add(0, output.variant(Availability.ALWAYS, cases, describe.apply(kind.base())));
        lines.addAll(onPlatforms);
        return lines;
    }

    private String range(FieldKind.Numeric kind, Scale scale) {
        String range = Markdown.join(
                "**" + scale.min() + ".." + scale.max() + "**",
                Markdown.text(kind.unit()),
                scale.step() == 1 ? "" : "in steps of " + scale.step());
        String formula = (scale.factor() == 1 ? "" : " ÷ " + scale.factor())
                + (scale.offset() == 0 ? "" : (scale.offset() < 0 ? " − " : " + ") + Math.abs(scale.offset()));
        if (asText) {
            return range + (formula.isEmpty() ? "" : ", sent as value" + formula);
        }
        if (formula.isEmpty() && !scale.isSigned()) {
            return range;
        }
        String sent = Markdown.join(
                ", sent", formula.isEmpty() ? "" : "as value" + formula, scale.isSigned() ? "in two's complement" : "");
        int mask = kind.stored().capacity();
        return kind.stored().isDecimal()
                ? range + sent
                : range + sent + " (" + Markdown.code(scale.toWire(scale.min()) & mask) + " to "
                        + Markdown.code(scale.toWire(scale.max()) & mask) + ")";
    }

    private String quotes() {
        return field.written().quoted() ? ", in double quotes" : "";
    }

    private String width(Storage stored) {
        if (asText) {
            return "";
        }
        // No column of positions shows the size there.
        if (inTemplate && stored.bytes() > 1 && !stored.varies() && !stored.isDecimal()) {
            return stored.bytes() + " bytes, " + (stored.encoding() == Storage.Encoding.BIG_ENDIAN ? "high" : "low")
                    + " byte first";
        }
        if (stored.varies()) {
            return count(stored.fewestBytes(), stored.bytes()) + " bytes, high byte first";
        }
        return switch (stored.encoding()) {
            case BIG_ENDIAN -> stored.bytes() == 1 ? "" : "High byte first";
            case LITTLE_ENDIAN -> stored.bytes() == 1 ? "" : "Low byte first";
            case DIGITS -> "One decimal digit a byte";
            case ASCII -> "One digit character a byte";
        };
    }

    private List<String> choices(EnumType type, Function<EnumType.Value, String> code) {
        if (hasTable) {
            return List.of(
                    Markdown.link(type.values().size() + " values of " + type.name(), "#values-of-" + type.name()));
        }
        return type.values().stream()
                .filter(value -> !(value.reportOnly() && layout.isRequest()))
                .map(value -> {
                    String remarks = remarks(value, asText, output);
                    return code.apply(value) + " " + value.name() + (remarks.isEmpty() ? "" : " – " + remarks);
                })
                .toList();
    }

    private static List<String> led(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private static String count(int fewest, int most) {
        return fewest == most ? String.valueOf(most) : fewest == 0 ? "up to " + most : fewest + " to " + most;
    }
}
