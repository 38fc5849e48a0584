package dev.panelwire.portable;

import dev.panelwire.convert.Page;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Something that can be read from a display: a command, with the arguments that pick a page, a window or a label. */
public final class Reading {
    final Page page;

    Reading(Page page) {
        this.page = page;
    }

    Reading(String command, Map<String, Object> arguments) {
        this(new Page(command, arguments));
    }

    static List<Reading> of(List<Page> pages) {
        return pages.stream().map(Reading::new).collect(Collectors.toUnmodifiableList());
    }

    /** Returns the command's name. */
    public String command() {
        return page.command();
    }

    /** Returns the arguments, by field name. */
    public Map<String, Object> arguments() {
        return page.arguments();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reading that && page.equals(that.page);
    }

    @Override
    public int hashCode() {
        return page.hashCode();
    }

    /** Returns the reading in the form {@code schedule page=1}. */
    @Override
    public String toString() {
        return page.toString();
    }
}
