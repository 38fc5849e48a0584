package dev.panelwire.serve.config;

import dev.panelwire.site.Row;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who asks for something.
 *
 * @param name what the history calls them
 * @param displays the names of the displays that they may change, or null for all
 */
public record Caller(String name, Role role, @Nullable Set<String> displays) {
    /** What a caller may do. Each role includes those before it. */
    public enum Role {
        LOOK,
        OPERATE,
        ADMINISTER;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean mayChange(Row row) {
        return role != Role.LOOK && (displays == null || displays.contains(row.name()));
    }
}
