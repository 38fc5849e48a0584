package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Operation;
import java.util.Arrays;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Small pieces of Markdown. Prose from a spec goes through {@link #text}; names and codes are safe by their grammar. */
final class Markdown {
    // Inline syntax anywhere, a block's marker at the start, and what GitHub would turn into a link or an emoji.
    private static final Pattern SYNTAX = Pattern.compile(
            "[\\\\`*_\\[\\]<>|&~$#!]|^[-+=]" + "|(?<=^\\d{1,9})[.)](?= |$)|(?<=(?i:www))\\.|:(?=//|[\\w+-]+:)");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern NOT_IN_CODE = Pattern.compile("[`|]|[^ -~␣]");

    private Markdown() {}

    /** Returns Markdown that shows some text as it is, on one line, anywhere on a page. */
    static String text(String text) {
        String line =
                INVISIBLE.matcher(text.replaceAll("[\\s\\v]+", " ").strip()).replaceAll("\uFFFD");
        return SYNTAX.matcher(line).replaceAll("\\\\$0");
    }

    /** Returns text that is safe inside HTML which Markdown may still be read in. */
    static String entities(String text) {
        return text.chars()
                .mapToObj(next ->
                        next == ' ' || Character.isLetterOrDigit(next) ? Character.toString(next) : "&#" + next + ";")
                .collect(Collectors.joining());
    }

    static String name(Object name) {
        return "`" + name + "`";
    }

    /** Returns any text of a spec as code. What could end that, or its table cell, is written as an escape. */
    static String literal(String text) {
        return name(NOT_IN_CODE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(Hex.text(
                        found.group().chars().map(next -> next & 0xFF).boxed().toList()))));
    }

    static String names(Collection<String> names, String separator) {
        return names.stream().map(Markdown::name).collect(Collectors.joining(separator));
    }

    static String code(int code) {
        return name(Hex.code(code));
    }

    /** Returns an operation's request codes, or nothing if there is no such operation. */
    static String codes(@Nullable Operation operation) {
        return operation == null
                ? ""
                : operation.codes().stream().map(code -> literal(code.text())).collect(Collectors.joining(" "));
    }

    static String link(String label, String target) {
        return "[" + label + "](" + target + ")";
    }

    /** Returns the parts that are not empty, with a space between them. */
    static String join(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
