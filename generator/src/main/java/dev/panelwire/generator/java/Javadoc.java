package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds Javadoc from a spec's text. Everything passes the one escaper, so that text stays text. */
final class Javadoc {
    private static final int WIDTH = 110;
    private static final Pattern SPACE_OUTSIDE_TAGS = Pattern.compile("(?<!\\{@code|\\{@link) +");

    private final List<String> paragraphs = new ArrayList<>();

    /** Starts with a sentence that is already valid Javadoc, or with none where the declaration says it all. */
    Javadoc(String summary) {
        if (!summary.isEmpty()) {
            paragraphs.add(summary);
        }
    }

    /** Adds a paragraph of plain text, unless it is empty. */
    Javadoc paragraph(String text) {
        if (!escape(text).isBlank()) {
            paragraphs.add("<p>" + escape(text).strip());
        }
        return this;
    }

    Javadoc availability(Availability availability) {
        return paragraph(sentence(availability));
    }

    /** Returns limits as a sentence, like "Not on phoenix-2.0.", or nothing if there are none. */
    static String sentence(Availability availability) {
        String limits = availability.toString();
        return limits.isEmpty() ? "" : Character.toUpperCase(limits.charAt(0)) + limits.substring(1) + ".";
    }

    /** Adds a block tag, which is already valid Javadoc. */
    Javadoc tag(String tag) {
        paragraphs.add(tag);
        return this;
    }

    CodeBlock build() {
        StringBuilder text = new StringBuilder();
        String previous = "";
        for (String paragraph : paragraphs) {
            text.append(previous.isEmpty() || previous.startsWith("@") ? "" : "\n")
                    .append(wrap(paragraph))
                    .append('\n');
            previous = paragraph;
        }
        return paragraphs.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L", text.toString());
    }

    /** Returns a field's description with its limits, as plain text. */
    static String describe(Field field) {
        List<String> sentences = new ArrayList<>(List.of(field.doc()));
        if (field.kind() instanceof FieldKind.Numeric numeric) {
            String unit = numeric.unit().isEmpty() ? "" : " (" + numeric.unit() + ")";
            StringJoiner ranges = new StringJoiner(", or ", "The range is ", ".").add(numeric.base() + unit);
            numeric.platforms().forEach((platform, scale) -> ranges.add(scale + " on " + platform));
            numeric.versions().forEach(other -> ranges.add(other.scale() + " " + other.versions()));
            sentences.add(ranges.toString());
        } else if (field.kind() instanceof FieldKind.Listed listed) {
            sentences.add("It has " + listed.fewest() + ".." + listed.most() + " entries.");
        } else if (field.kind() instanceof FieldKind.Text text) {
            sentences.add("It has " + (text.shortest() == 0 ? "up to " : text.shortest() + "..") + text.longest()
                    + " characters.");
        }
        sentences.add(sentence(field.availability()));
        sentences.add(field.when() == null ? "" : "It applies when " + field.when() + ".");
        sentences.add(field.fallback() == null ? "" : "If none is given, " + field.fallback() + " is sent.");
        return sentences.stream().filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(next -> {
            if (Character.isISOControl(next) || !Character.isDefined(next)) {
                escaped.append(' ');
            } else {
                escaped.append(
                        switch (next) {
                            case '&' -> "&amp;";
                            case '<' -> "&lt;";
                            case '>' -> "&gt;";
                            case '@', '*', '\\' -> "&#" + next + ";";
                            default -> next < 0x80 ? Character.toString(next) : "&#" + next + ";";
                        });
            }
        });
        return escaped.toString();
    }

    private static String wrap(String paragraph) {
        StringBuilder wrapped = new StringBuilder();
        int lineStart = 0;
        for (String word : SPACE_OUTSIDE_TAGS.split(paragraph.strip(), -1)) {
            if (wrapped.length() > lineStart && wrapped.length() - lineStart + word.length() >= WIDTH) {
                wrapped.append(paragraph.startsWith("@") ? "\n    " : "\n");
                lineStart = wrapped.length();
            } else if (!wrapped.isEmpty()) {
                wrapped.append(' ');
            }
            wrapped.append(word);
        }
        return wrapped.toString();
    }
}
