package dev.panelwire.cli.terminal;

import java.util.regex.Pattern;

/** The SDK's advice names no option, since it has other front ends too. This puts the command line's in. */
public final class Remedies {
    private static final String PROTOCOL = "(?:a protocol before|protocol) [0-9][0-9.]*";
    private static final String PLATFORM = "(?:the dialect with another platform|platform (?=[a-z0-9]))";
    private static final Pattern ADVICE =
            Pattern.compile("\\bname (" + PROTOCOL + "(?: and " + PLATFORM + ")?|" + PLATFORM + ")");

    private Remedies() {}

    /** Returns a text with advice such as {@code name platform ql3} as {@code give --platform ql3}. */
    public static String withOptions(String text) {
        return ADVICE.matcher(text)
                .replaceAll(advice ->
                        "give " + advice.group(1).replace("the ", "").replaceAll("protocol|platform|dialect", "--$0"));
    }
}
