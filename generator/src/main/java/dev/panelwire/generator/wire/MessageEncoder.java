package dev.panelwire.generator.wire;

import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Slot;
import dev.panelwire.generator.model.Template;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the bytes of a layout into a template, and tells whether a message is one way to write them. */
public final class MessageEncoder {
    private static final int NUMBER_BYTES = 3;

    private final List<String> separators;
    private final Map<String, Slot> slots = new HashMap<>();
    private final Map<String, List<List<Integer>>> items = new HashMap<>();

    /** Shares the bytes out among the slots. A slot for which none are left has no value. */
    public MessageEncoder(List<Slot> order, List<String> separators, List<Integer> data) {
        this.separators = separators.isEmpty() ? List.of("") : separators;
        int at = 0;
        for (Slot slot : order) {
            slots.put(slot.name(), slot);
            if (at == data.size() && (slot.optional() || slot.size() != Slot.REST)) {
                continue;
            }
            int size = slot.size() == Slot.COUNTED
                    ? 1 + data.get(at)
                    : slot.size() == Slot.REST ? data.size() - at : slot.size();
            List<Integer> bytes = data.subList(at, Math.min(data.size(), at + size));
            items.put(
                    slot.name(),
                    slot.isList()
                            ? bytes.stream()
                                    .skip(1)
                                    .map(code -> List.of(0, 0, code))
                                    .toList()
                            : List.of(bytes));
            at += bytes.size();
        }
    }

    /** Returns the text that is sent for a number or a code of a slot, before it is padded. */
    public static String textOf(Slot slot, int wire) {
        int size = slot.kind() == Slot.Kind.NUMBER || slot.kind() == Slot.Kind.WORDS
                ? NUMBER_BYTES
                : Math.max(1, slot.size());
        return spellings(
                        slot,
                        IntStream.range(0, size)
                                .mapToObj(i -> (wire >> (Byte.SIZE * (size - 1 - i))) & 0xFF)
                                .toList())
                .get(0);
    }

    /** Returns the message, with one character for each byte. */
    public String write(Template template) {
        StringBuilder message = new StringBuilder();
        for (Template.Piece piece : template.pieces()) {
            if (piece instanceof Template.Literal literal) {
                message.append(literal.text());
            } else if (piece instanceof Template.Any any) {
                message.append(any.sample());
            } else if (piece instanceof Template.Slots group) {
                List<String> texts = valuesOf(
                        group,
                        (slot, bytes) -> padded(group, spellings(slot, bytes).get(0)));
                message.append(texts.isEmpty() ? padded(group, "") : String.join(separators.get(0), texts));
            }
        }
        return message.toString();
    }

    /** Returns whether a message is the template with these values, in any spelling that is read. */
    public boolean fits(Template template, String message, boolean ignoreCase) {
        return Pattern.compile(
                        patternOf(template.pieces()), Pattern.DOTALL | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0))
                .matcher(message)
                .matches();
    }

    private String patternOf(List<Template.Piece> pieces) {
        StringBuilder pattern = new StringBuilder();
        for (Template.Piece piece : pieces) {
            if (piece instanceof Template.Literal literal) {
                pattern.append(Pattern.quote(literal.text()));
            } else if (piece instanceof Template.Any any) {
                pattern.append(".{").append(any.sample().length()).append('}');
            } else if (piece instanceof Template.Tolerated tolerated) {
                pattern.append("(?:").append(patternOf(tolerated.pieces())).append(")?");
            } else if (piece instanceof Template.Slots group && slots.keySet().containsAll(group.names())) {
                List<String> values = valuesOf(group, (slot, bytes) -> patternOf(group, slot, bytes));
                pattern.append(
                        values.isEmpty() ? Pattern.quote(padded(group, "")) : String.join(oneOf(separators), values));
            } else {
                pattern.append(".*");
            }
        }
        return pattern.toString();
    }

    private static String patternOf(Template.Slots group, Slot slot, List<Integer> bytes) {
        List<String> spellings = spellings(slot, bytes);
        String usual = spellings.get(0);
        if (group.width() > 0 && slot.kind() != Slot.Kind.NUMBER) {
            spellings = spellings.stream().map(text -> padded(group, text)).toList();
        }
        return switch (slot.kind()) {
            case NUMBER -> {
                String digits = usual.replaceFirst("^-?0*", "");
                String fill = group.width() == 0 ? "" : Pattern.quote(String.valueOf(group.fill())) + "*";
                yield (group.left() ? "" : fill) + " *" + (usual.startsWith("-") ? "-" : "\\+?") + "0*"
                        + digits.replaceFirst("\\.0+$", "(?:.0*)?").replace(".", "\\.") + (group.left() ? fill : "");
            }
            case HEX ->
                "(?i:" + oneOf(spellings) + ")" + (slot.field().kind() instanceof FieldKind.Text ? "(?:00)*" : "");
            case MAC -> "(?i:" + oneOf(spellings) + ")";
            case TEXT -> oneOf(spellings) + "\\x00*";
            default -> oneOf(spellings);
        };
    }

    private List<String> valuesOf(Template.Slots group, BiFunction<Slot, List<Integer>, String> text) {
        return group.names().stream()
                .flatMap(name -> items.getOrDefault(name, List.of()).stream()
                        .map(bytes -> text.apply(Objects.requireNonNull(slots.get(name)), bytes)))
                .toList();
    }

    /** Returns the texts of one value. The first is sent. */
    private static List<String> spellings(Slot slot, List<Integer> bytes) {
        int code = bytes.stream().limit(NUMBER_BYTES).reduce(0, (high, low) -> (high << Byte.SIZE) | low);
        String hex = Hex.bytes(bytes);
        List<String> texts = switch (slot.kind()) {
            case BYTES, UNSENT -> List.of(characters(bytes));
            case HEX -> List.of(hex.replace(" ", ""));
            case NUMBER ->
                List.of(BigDecimal.valueOf(
                                slot.isSigned() ? (code << Byte.SIZE) >> Byte.SIZE : code,
                                slot.field().written().decimals())
                        .toPlainString());
            case WORDS -> code < slot.words().size() ? slot.words().get(code) : List.of("?");
            case TEXT -> List.of(characters(bytes.subList(1, bytes.size())));
            case IPV4 -> List.of(bytes.stream().map(String::valueOf).collect(Collectors.joining(".")));
            case MAC -> List.of(hex.replace(' ', ':'), hex.replace(' ', '-'), hex.replace(" ", ""));
        };
        return slot.field().written().quoted()
                ? texts.stream()
                        .map(text -> '"' + text.replaceAll("[\"\\\\\r\n]", "\\\\$0") + '"')
                        .toList()
                : texts;
    }

    private static String padded(Template.Slots group, String text) {
        String fill = String.valueOf(group.fill()).repeat(Math.max(0, group.width() - text.length()));
        if (group.left()) {
            return text + fill;
        }
        return group.fill() == '0' && text.matches("-[0-9.]+") ? "-" + fill + text.substring(1) : fill + text;
    }

    private static String oneOf(List<String> texts) {
        return texts.stream().map(Pattern::quote).collect(Collectors.joining("|", "(?:", ")"));
    }

    private static String characters(List<Integer> bytes) {
        return bytes.stream().map(Character::toString).collect(Collectors.joining());
    }
}
