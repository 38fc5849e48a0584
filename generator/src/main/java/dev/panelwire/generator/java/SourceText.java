package dev.panelwire.generator.java;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The last touches to a source file, which JavaPoet has no settings for. */
final class SourceText {
    private static final int WIDTH = 120;
    private static final Pattern ONE_LINE_JAVADOC = Pattern.compile("(?md)^( *)/\\*\\*\n *\\* (.*)\n *\\*/$");
    private static final Pattern EMPTY_BODY = Pattern.compile("(?md)\\) \\{\n *}$");
    private static final Pattern GAP_BETWEEN_FIELDS = Pattern.compile("(?md)^( {4}final .*;\n)\n(?= {4}final )");
    private static final Pattern GAP_BETWEEN_CONSTANTS =
            Pattern.compile("(?md)^( {4}\\w+\\(0x\\w+\\),\n)\n(?= {4}\\w)");

    private SourceText() {}

    static String finish(String source) {
        String text = ONE_LINE_JAVADOC.matcher(source).replaceAll(comment -> {
            String line = comment.group(1) + "/** " + comment.group(2) + " */";
            return Matcher.quoteReplacement(line.length() <= WIDTH ? line : comment.group());
        });
        text = EMPTY_BODY.matcher(text).replaceAll(") {}");
        text = GAP_BETWEEN_CONSTANTS.matcher(text).replaceAll("$1");
        return ascii(GAP_BETWEEN_FIELDS.matcher(text).replaceAll("$1"));
    }

    // The user's build may read sources in any encoding.
    private static String ascii(String source) {
        StringBuilder ascii = new StringBuilder(source.length());
        for (int i = 0; i < source.length(); i++) {
            char next = source.charAt(i);
            if (next < 0x80) {
                ascii.append(next);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(next));
            }
        }
        return ascii.toString();
    }
}
