package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Field;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import java.util.List;
import java.util.stream.Stream;

/** Resolves how a field is written in a message, and rejects the keys that do not go with that. */
final class WrittenResolver {
    private static final List<String> OF_BYTES =
            List.of("flags", "date", "fixed", "reserved", "bits", "bytes", "order", "counted", "packed", "same-byte");
    private static final List<String> OF_TEXT = List.of("decimals", "quoted");
    private static final int MOST_DECIMALS = 6;

    private WrittenResolver() {}

    static Field.Written resolve(CheckedMapping field, Scope scope) {
        if (field.has("as") && !scope.hasMessages()) {
            throw new Rejection(
                    field.keyAt("as"),
                    "'as' is for a dialect that has 'messages'. Add those to dialect.yaml, or remove it.");
        }
        Field.Form form = scope.hasMessages()
                ? MessagesResolver.form(field, scope.messages().form())
                : Field.Form.BYTE;
        boolean utf8 = field.has("text")
                && field.get("encoding").filter(node -> node.is("utf-8")).isPresent();
        if (form == Field.Form.TEXT) {
            Stream.concat(OF_BYTES.stream(), Stream.of("encoding").filter(key -> !utf8))
                    .filter(field::has)
                    .findFirst()
                    .ifPresent(key -> {
                        throw new Rejection(
                                field.keyAt(key),
                                "'" + key + "' is about bytes, and this field is written as text. " + adviceOn(key));
                    });
        } else {
            OF_TEXT.stream().filter(field::has).findFirst().ifPresent(key -> {
                throw new Rejection(
                        field.keyAt(key),
                        "'" + key + "' is for a field that is written as text. "
                                + (scope.hasMessages() ? "Add as: text." : "That takes 'messages' in dialect.yaml."));
            });
        }
        for (String key : List.of("enum", "named", "flags")) {
            Node name = field.get(key).orElse(null);
            if (name != null && scope.enumType(name).hasWords() && (form != Field.Form.TEXT || !key.equals("enum"))) {
                throw new Rejection(
                        field.keyAt(key),
                        "The enum '" + name.text()
                                + "' has words, which only a field of the kind 'enum' or 'list' that is written as"
                                + " text can take. Write its codes as numbers, like 0x0A or 10.");
            }
        }
        return new Field.Written(
                form,
                field.integer("decimals", 0, MOST_DECIMALS, 0),
                field.flag("quoted", false),
                utf8,
                field.get("up-to").map(Node::text).orElse(""));
    }

    private static String adviceOn(String key) {
        return switch (key) {
            case "bytes", "encoding" -> "Give a width in the template, like {level:03}, or add as: hex or as: byte.";
            case "fixed", "reserved" -> "Write the text in the template, with {~00} for what is ignored when read.";
            default -> "Remove it, or add as: hex or as: byte.";
        };
    }
}
