package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Resolves the keys of a field that say what it holds and how it is stored. */
final class KindResolver {
    private static final String OF_VALUES = " fallback default shows-in optional needs";
    private static final List<String> OF_ANY =
            List.of("doc", "as", "in", "when", "since", "before", "only", "except", "or");
    private static final List<String> KINDS =
            List.of("list", "range", "enum", "flags", "text", "address", "date", "fixed", "reserved");
    private static final Map<String, String> FURTHER_KEYS = Map.of(
            "list", "enum counted" + OF_VALUES,
            "range",
                    "decimals up-to unit step scale offset named keep dont-care platforms versions assumed also letters packed bytes order encoding bits same-byte changes"
                            + OF_VALUES,
            "enum", "quoted keep dont-care bytes order bits same-byte steps" + OF_VALUES,
            "flags", "same-byte" + OF_VALUES,
            "text", "quoted counted encoding" + OF_VALUES,
            "address", "quoted encoding" + OF_VALUES,
            "date", "encoding offset" + OF_VALUES,
            "fixed", "",
            "reserved", "bytes");
    private static final int MAX_BYTES = 255;
    private static final int MAX_SCALES = 20;

    private final CheckedMapping field;
    private final Scope scope;
    private boolean asText;

    KindResolver(CheckedMapping field, Scope scope) {
        this.field = field;
        this.scope = scope;
    }

    /** Returns the key that gives the field its kind, and rejects keys that the kind does not take. */
    String kindKey() {
        String kind = KINDS.stream()
                .filter(field::has)
                .findFirst()
                .orElseThrow(() -> field.missing(
                        field.at(), "The field has no kind. Give it one of: " + String.join(", ", KINDS) + "."));
        List<String> further =
                List.of(Objects.requireNonNull(FURTHER_KEYS.get(kind)).strip().split(" "));
        for (String key : Keys.FIELD.names()) {
            if (field.has(key) && !key.equals(kind) && !further.contains(key) && !OF_ANY.contains(key)) {
                throw new Rejection(
                        field.keyAt(key),
                        "'" + key + "' does not go with '" + kind + "'. "
                                + (key.equals("enum") && kind.equals("range")
                                        ? "Use 'named' for values beside a range."
                                        : "Remove one."));
            }
        }
        return kind;
    }

    /**
     * Resolves the kind. {@code sharesByte} says whether the layout has an earlier field in the same byte. A field that
     * is written as text still has bytes in the codec: three for a number or a choice, and a count before a list or text.
     */
    FieldKind resolve(boolean sharesByte, Field.Written written) {
        asText = written.form() == Field.Form.TEXT;
        String key = kindKey();
        Node value = field.required(key, "");
        return switch (key) {
            case "range" -> numeric(sharesByte);
            case "enum" -> new FieldKind.Enumerated(scope.enumType(value), storage(sharesByte));
            case "flags" -> new FieldKind.Flags(scope.enumType(value), storage(sharesByte));
            case "list" -> {
                Scalars.Span length = Scalars.span(value, 0, MAX_BYTES);
                EnumType type = scope.enumType(field.required("enum", "input-source"));
                yield new FieldKind.Listed(type, length.low(), length.high(), field.flag("counted", asText));
            }
            case "text" -> text(value);
            case "address" ->
                new FieldKind.Address(
                        field.word("address", "ipv4", "mac").equals("mac"),
                        field.word("encoding", "binary", "ascii").equals("ascii"));
            case "date" -> date(value);
            default ->
                new FieldKind.Filler(Scalars.code(value), field.integer("bytes", 1, MAX_BYTES, 1), key.equals("fixed"));
        };
    }

    private FieldKind numeric(boolean sharesByte) {
        Scale base = scale(field, new Scale(0, 0, 1, 1, 0));
        limit("platforms", field.entries("platforms").size());
        limit("versions", field.list("versions").size());
        Map<String, Scale> platforms = new LinkedHashMap<>();
        for (Node.Entry entry : field.entries("platforms")) {
            if (!scope.isRemovedPlatform(entry.key())) {
                platforms.put(
                        scope.platform(entry.key()),
                        scale(CheckedMapping.of(entry.value(), Keys.SCALE, scope.problems), base));
            }
        }
        EnumType named = field.get("named").map(scope::enumType).orElse(null);
        return new FieldKind.Numeric(
                base,
                Collections.unmodifiableMap(platforms),
                field.list("versions").stream()
                        .map(node -> versionScale(node, base))
                        .toList(),
                field.get("assumed").flatMap(this::assumed).orElse(null),
                field.list("also").stream()
                        .map(node -> Scalars.integer(node, -Scalars.LARGEST, Scalars.LARGEST))
                        .distinct()
                        .toList(),
                field.flag("letters", false),
                field.prose("unit"),
                named,
                storage(sharesByte));
    }

    private void limit(String key, int scales) {
        if (scales > MAX_SCALES) {
            throw new Rejection(
                    field.keyAt(key), "The field has more than the limit of " + MAX_SCALES + " " + key + ".");
        }
    }

    private FieldKind.VersionScale versionScale(Node node, Scale base) {
        CheckedMapping keys = CheckedMapping.of(node, Keys.VERSION_SCALE, scope.problems);
        Availability versions = scope.availability(keys);
        if (versions.isAlways()) {
            throw keys.missing(node.at(), "Say which versions have this scale, with 'since' or 'before'.");
        }
        return new FieldKind.VersionScale(versions, scale(keys, base));
    }

    private Optional<Availability> assumed(Node node) {
        if (!field.has("platforms")) {
            throw new Rejection(
                    field.keyAt("assumed"),
                    "'assumed' needs 'platforms', by which a user chooses the range. Add them.");
        }
        return node instanceof Node.Mapping
                ? Optional.of(scope.availability(CheckedMapping.of(node, Keys.AVAILABILITY, scope.problems)))
                : Optional.of(Availability.ALWAYS).filter(always -> Scalars.flag(node));
    }

    private Scale scale(CheckedMapping keys, Scale base) {
        Scalars.Span range = keys.get("range")
                .map(node -> Scalars.span(node, -Scalars.LARGEST, Scalars.LARGEST))
                .orElse(new Scalars.Span(base.min(), base.max()));
        int factor = keys.integer("scale", 1, Scalars.LARGEST, base.factor());
        if (range.low() % factor != 0 || range.high() % factor != 0) {
            throw new Rejection(
                    keys.keyAt("range"), "Both ends of the range must be multiples of the scale, " + factor + ".");
        }
        int step = field.integer("step", 1, Scalars.LARGEST, factor);
        if (step % factor != 0 || range.low() % step != 0 || range.high() % step != 0) {
            throw new Rejection(
                    field.keyAt("step"),
                    keys.keyAt("range"),
                    "The step must be a multiple of the scale, and both ends of the range multiples of the step. Put another number under 'also'.");
        }
        return new Scale(
                range.low(),
                range.high(),
                step,
                factor,
                keys.integer("offset", -Scalars.LARGEST, Scalars.LARGEST, base.offset()));
    }

    private Storage storage(boolean sharesByte) {
        Storage.Encoding encoding = encoding();
        boolean decimal = encoding == Storage.Encoding.DIGITS || encoding == Storage.Encoding.ASCII;
        Scalars.Span width = width(decimal ? 9 : 3, encoding);
        int bytes = width.high();
        Storage.Sharing sharing = Storage.Sharing.NONE;
        if (sharesByte) {
            sharing = field.flag("packed", false) ? Storage.Sharing.PACKED : Storage.Sharing.SAME_BYTE;
        }
        Node bits = field.get("bits").orElse(null);
        if (bits == null) {
            return new Storage(width.low(), bytes, encoding, 0, Byte.SIZE * bytes, sharing);
        }
        if (bytes > 1 || decimal) {
            throw new Rejection(
                    field.keyAt("bits"),
                    "'bits' is for part of one binary byte. Remove it, or 'bytes' and 'encoding'.");
        }
        Scalars.Span ends = Scalars.ends(bits, 0, 7);
        return new Storage(
                1, 1, encoding, Math.min(ends.low(), ends.high()), Math.abs(ends.high() - ends.low()) + 1, sharing);
    }

    private Scalars.Span width(int most, Storage.Encoding encoding) {
        Node span = field.get("bytes")
                .filter(node -> node instanceof Node.Scalar && node.text().contains(".."))
                .orElse(null);
        if (span == null) {
            int bytes = field.integer("bytes", 1, most, asText ? most : 1);
            return new Scalars.Span(bytes, bytes);
        }
        if (encoding != Storage.Encoding.BIG_ENDIAN) {
            throw new Rejection(span.at(), "Only a binary value with its high byte first can vary in width. Give one.");
        }
        return Scalars.span(span, 1, most);
    }

    private Storage.Encoding encoding() {
        String encoding = field.word("encoding", "binary", "digits", "ascii");
        if (encoding.equals("binary")) {
            return field.word("order", "big", "little").equals("big")
                    ? Storage.Encoding.BIG_ENDIAN
                    : Storage.Encoding.LITTLE_ENDIAN;
        }
        if (field.has("order")) {
            throw new Rejection(field.keyAt("order"), "Digits always come highest first. Remove 'order'.");
        }
        return encoding.equals("digits") ? Storage.Encoding.DIGITS : Storage.Encoding.ASCII;
    }

    private FieldKind text(Node value) {
        boolean padded = !value.text().contains("..");
        Scalars.Span length = Scalars.span(value, padded ? 1 : 0, MAX_BYTES);
        if (asText) {
            return new FieldKind.Text(padded ? 0 : length.low(), length.high(), false, true, false);
        }
        boolean counted = field.flag("counted", false);
        if (padded && counted) {
            throw new Rejection(
                    field.keyAt("counted"), "Counted text varies in length. Give a range, like text: 1..32.");
        }
        if (!field.word("encoding", "ascii", "utf-8", "dotted-hex").equals("dotted-hex")) {
            return new FieldKind.Text(padded ? 0 : length.low(), length.high(), padded, counted, false);
        }
        if (!padded) {
            throw new Rejection(value.at(), "Dotted hex has a fixed number of bytes. Give one, like text: 3.");
        }
        int characters = 3 * length.high() - 1;
        return new FieldKind.Text(characters, characters, false, false, true);
    }

    private FieldKind date(Node value) {
        List<String> known = List.of("year", "month", "day", "century");
        List<String> parts = value.items().stream()
                .map(part -> Scalars.oneOf(part, "part of a date", known))
                .toList();
        if (!parts.containsAll(known.subList(0, 3)) || Set.copyOf(parts).size() < parts.size()) {
            throw new Rejection(value.at(), "A date has a year, a month and a day, and may have a century, each once.");
        }
        boolean century = parts.contains("century");
        if (century && field.has("offset")) {
            throw new Rejection(field.keyAt("offset"), "A date with a century has no offset. Remove one.");
        }
        int firstYear = century ? 0 : -field.integer("offset", -9900, -1000, -FieldKind.Date.USUAL_FIRST_YEAR);
        return new FieldKind.Date(
                parts, field.word("encoding", "binary", "digits").equals("digits"), firstYear);
    }
}
