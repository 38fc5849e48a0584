package dev.panelwire.cli.manual;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a page.
 *
 * @param place the page and the line, as {@code docs/cli.md:12}
 * @param lead the paragraph before it
 */
record Block(String place, String lead, String language, String text) {
    private static final Pattern NOT_RUN = Pattern.compile("<!-- not run: .+ -->");
    private static final Pattern FILE = Pattern.compile("`([\\w/-]+\\.(\\w+))`");
    private static final Pattern COMMAND = Pattern.compile("(?m)(^|[\\s(/\\\\])panelwire(\\.cmd)? +[a-z-]");

    boolean isJava() {
        return language.equals("java");
    }

    boolean isShell() {
        return List.of("sh", "bash", "shell", "console").contains(language);
    }

    /** Returns whether it has Java, or a shell line that calls panelwire. */
    boolean needsRunning() {
        return isJava() || (isShell() && COMMAND.matcher(text).find());
    }

    boolean isExcused() {
        return NOT_RUN.matcher(lead).find();
    }

    /** Returns whether it shows the output of the Java before it. */
    boolean isOutput() {
        return language.equals("text") && lead.contains("prints");
    }

    /** Returns the last file of this block's kind that the paragraph before it names. */
    Optional<String> fileName() {
        String extension = language.equals("text") ? "txt" : language;
        String name = null;
        for (Matcher file = FILE.matcher(lead); file.find(); ) {
            if (file.group(2).equals(extension)) {
                name = file.group(1);
            }
        }
        return Optional.ofNullable(name).filter(found -> !isJava() && !isShell() && !isExcused());
    }

    static boolean callsPanelwire(String line) {
        return COMMAND.matcher(line).find();
    }
}
