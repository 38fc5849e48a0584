package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers, names and the like from the text of a node, and rejects what is not one. */
final class Scalars {
    /** Large enough for nine digits, and small enough for sums to stay within an int. */
    static final int LARGEST = 999_999_999;

    private static final Pattern INTEGER = Pattern.compile("([+-]?)(?:0[xX](\\p{XDigit}{1,15})|([0-9]{1,18}))");
    private static final Pattern BARE_HEX = Pattern.compile("\\$?(\\p{XDigit}{2})[hH]?");
    private static final Pattern NAME = Pattern.compile("[a-z](?:-?[a-z0-9])*");
    private static final Pattern VALUE_NAME = Pattern.compile("[a-z0-9](?:[-.:]?[a-z0-9])*");
    private static final Pattern NOT_PRINTABLE = Pattern.compile("[ \\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+");
    private static final Pattern TEXT_BYTE = Pattern.compile("\\\\[rn\\\\]|\\\\x\\p{XDigit}{2}|[\\p{ASCII}&&[^\\\\]]");
    private static final Pattern DURATION = Pattern.compile("([0-9]{1,5}(?:\\.[0-9]{1,3})?) ?(ms|s)");
    private static final int LONGEST_NAME = 60;

    /** Two ends, both included. */
    record Span(int low, int high) {}

    private Scalars() {}

    static boolean isInteger(String text) {
        return INTEGER.matcher(text).matches();
    }

    static int integer(Node node, int min, int max) {
        return integer(node.at(), node.text(), min, max);
    }

    static int integer(Location at, String text, int min, int max) {
        Matcher number = INTEGER.matcher(text.strip());
        if (!number.matches()) {
            Matcher hex = BARE_HEX.matcher(text.strip());
            throw new Rejection(
                    at,
                    "'" + text + "' is not a whole number. "
                            + (hex.matches()
                                    ? "If it is hex, write 0x" + hex.group(1) + "."
                                    : "Write it like 25 or 0x19."));
        }
        long size = number.group(2) != null ? Long.parseLong(number.group(2), 16) : Long.parseLong(number.group(3));
        long value = number.group(1).equals("-") ? -size : size;
        if (value < min || value > max) {
            throw new Rejection(at, text + " is out of bounds. Use a number in " + min + ".." + max + ".");
        }
        return (int) value;
    }

    static int code(Node node) {
        return integer(node, 0, 0xFF);
    }

    /** Reads {@code low..high}, or one number for both ends. */
    static Span span(Node node, int min, int max) {
        Span span = ends(node, min, max);
        if (span.low() > span.high()) {
            throw new Rejection(node.at(), "The range runs backwards. Write " + span.high() + ".." + span.low() + ".");
        }
        return span;
    }

    /** Like {@link #span}, in the order written. */
    static Span ends(Node node, int min, int max) {
        String[] ends = node instanceof Node.Scalar ? node.text().split("\\.\\.", -1) : new String[0];
        if (ends.length == 0 || ends.length > 2 || !Arrays.stream(ends).allMatch(end -> isInteger(end.strip()))) {
            throw new Rejection(node.at(), "This is not a range. Write it like 0..100.");
        }
        return new Span(integer(node.at(), ends[0], min, max), integer(node.at(), ends[ends.length - 1], min, max));
    }

    static boolean flag(Node node) {
        return switch (node.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new Rejection(node.at(), "'" + node.text() + "' is not a switch. Write true or false.");
        };
    }

    static String prose(Node node) {
        return prose(node.text());
    }

    /** Returns text on one line, with a space for whatever is not a printable character. */
    static String prose(String text) {
        return NOT_PRINTABLE.matcher(text).replaceAll(" ").strip();
    }

    /** Reads bytes in hex. The sample follows "Write" in the error. */
    static List<Integer> hexBytes(Node node, String sample) {
        List<Integer> bytes = new ArrayList<>();
        for (String word : node.text().strip().split("[\\s,]+", -1)) {
            if (!word.matches("(0[xX])?\\p{XDigit}{2}")) {
                throw new Rejection(node.at(), "'" + word + "' is not a byte. Write " + sample + ".");
            }
            bytes.add(Integer.parseInt(word.substring(word.length() - 2), 16));
        }
        return List.copyOf(bytes);
    }

    /** Reads ASCII text as bytes, with the escapes of a text frame. */
    static List<Integer> textBytes(Node node) {
        List<Integer> bytes = new ArrayList<>();
        Matcher next = TEXT_BYTE.matcher(node.text());
        for (int at = 0; at < node.text().length(); at = next.end()) {
            if (!next.region(at, node.text().length()).lookingAt()) {
                throw new Rejection(
                        node.at(),
                        "The text has no byte at character " + (at + 1)
                                + ". Write ASCII, with \\r, \\n, \\\\ or \\x02 for other bytes.");
            }
            String token = next.group();
            bytes.add(
                    switch (token.length()) {
                        case 1 -> (int) token.charAt(0);
                        case 2 -> (int) "\r\n\\".charAt("rn\\".indexOf(token.charAt(1)));
                        default -> Integer.parseInt(token.substring(2), 16);
                    });
        }
        return List.copyOf(bytes);
    }

    static String oneOf(Node node, String what, Collection<String> known) {
        if (!known.contains(node.text())) {
            throw new Rejection(node.at(), Suggestions.unknown(what, node.text(), known));
        }
        return node.text();
    }

    /** Reads the name of a command, a field or an enum. */
    static String name(Node node) {
        return matching(node, NAME, "Start with a letter, and use lower-case letters and digits with - between words.");
    }

    /** Reads the name of an enum value or a platform. */
    static String valueName(Node node) {
        return matching(node, VALUE_NAME, "Use lower-case letters and digits, with one of - . : between words.");
    }

    static int millis(Node node, int least, String what) {
        Matcher duration = DURATION.matcher(node.text());
        int millis = duration.matches()
                ? new BigDecimal(duration.group(1))
                        .movePointRight(duration.group(2).equals("s") ? 3 : 0)
                        .intValue()
                : -1;
        if (millis < least) {
            throw new Rejection(node.at(), "'" + node.text() + "' is not " + what + ". Write it like 1s or 500ms.");
        }
        return millis;
    }

    static BigDecimal version(Location at, String text) {
        if (!text.strip().matches("[0-9]{1,3}(\\.[0-9]{1,3})?")) {
            throw new Rejection(at, "'" + text + "' is not a protocol version. Write it like 2.03.");
        }
        return new BigDecimal(text.strip());
    }

    private static String matching(Node node, Pattern pattern, String advice) {
        if (node.text().length() > LONGEST_NAME) {
            throw new Rejection(node.at(), "This name is longer than the limit of " + LONGEST_NAME + " characters.");
        }
        if (!pattern.matcher(node.text()).matches()) {
            String mended =
                    node.text().replaceAll("(?<=[a-z])(?=[A-Z])|[ _]+", "-").toLowerCase(Locale.ROOT);
            throw new Rejection(
                    node.at(),
                    "'" + node.text() + "' cannot be a name. "
                            + (pattern.matcher(mended).matches() ? "Write it as '" + mended + "'." : advice));
        }
        return node.text();
    }
}
