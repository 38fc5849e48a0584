package dev.panelwire.cli.backup;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.generator.problem.Location;
import dev.panelwire.value.Profile;
import java.util.List;
import java.util.Map;

/** The settings of one display, in the order in which they are sent. */
record Backup(Dialect dialect, Profile profile, List<Entry> entries) {
    /** The version of the file's format. */
    static final int FORMAT = 1;

    /**
     * One set.
     *
     * @param values its fields, among them any that say which page or window is meant
     * @param at where the file has it
     */
    record Entry(String command, Map<String, Object> values, Location at) {}
}
