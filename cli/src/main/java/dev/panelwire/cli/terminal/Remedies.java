package dev.panelwire.cli.terminal;

import dev.panelwire.site.error.SiteException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The advice of the SDK and of a site names no option, since they have other front ends too. This puts the command line's in. */
public final class Remedies {
    private static final String PROTOCOL = "(?:(?:a protocol before|protocol) [0-9][0-9.]*|the displays' protocol)";
    private static final String PLATFORM = "(?:the dialect with another platform|(?:platform|dialect) (?=[a-z0-9]))";
    private static final String NO_PASSWORD = "needs a password, and none was given.";
    private static final String PASSWORD_ADVICE =
            " Set PANELWIRE_PASSWORD or give --password-file, or --secrets for a row that names a secret.";
    private static final Pattern ADVICE =
            Pattern.compile("\\bname (" + PROTOCOL + "(?: and " + PLATFORM + ")?|" + PLATFORM + ")");

    private static final String PORT_BUSY = "or the other link that has it open.";
    private static final String SERVER_ADVICE = " If that is 'panelwire serve', give its URL as the target.";
    private static final String CLOSED = "was closed by the other end.";
    private static final String ONE_CONNECTION_ADVICE =
            " Some displays take one connection, and another program may have it." + SERVER_ADVICE;

    private Remedies() {}

    /** Returns a text with advice such as {@code name platform ql3} as {@code give --platform ql3}. */
    public static String withOptions(String text) {
        return ADVICE.matcher(advised(
                        advised(advised(text, NO_PASSWORD, PASSWORD_ADVICE), PORT_BUSY, SERVER_ADVICE),
                        CLOSED,
                        ONE_CONNECTION_ADVICE))
                .replaceAll(advice -> "give "
                        + advice.group(1)
                                .replace("the dialect", "dialect")
                                .replaceAll("protocol|platform|dialect", "--$0"));
    }

    /** Returns the lines of a failure, with its remedy as an option. */
    public static List<String> linesOf(SiteException failure) {
        List<String> lines = new ArrayList<>(failure.lines());
        failure.remedy().ifPresent(remedy -> lines.add(lines.remove(lines.size() - 1) + " " + advice(remedy)));
        lines.replaceAll(Remedies::withOptions);
        return lines;
    }

    /** Returns those lines as one. */
    public static String textOf(SiteException failure) {
        return linesOf(failure).stream().map(String::strip).collect(Collectors.joining(" "));
    }

    private static String advised(String text, String sentence, String advice) {
        return text.contains(advice) ? text : text.replace(sentence, sentence + advice);
    }

    private static String advice(SiteException.Remedy remedy) {
        return switch (remedy) {
            case ALLOW_DISRUPTIVE -> "Add --yes to send it.";
            case SKIP_UNSUPPORTED -> "To serve the displays that have it, add --skip-unsupported.";
            case OVERWRITE -> "Give another name, or add --yes to replace it.";
            case SWITCH_ON -> "Or switch it on with 'set TARGET power on --wait 60s'.";
        };
    }
}
