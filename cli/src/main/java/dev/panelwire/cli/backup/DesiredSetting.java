package dev.panelwire.cli.backup;

import dev.panelwire.Client;
import dev.panelwire.cli.frames.Assignments;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.generator.problem.Problems;
import dev.panelwire.generator.problem.Rejection;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A backup's entry, checked against one display.
 *
 * @param name the command, with the page or window that is meant
 * @param setting how to read it, or null if this display lacks it
 */
record DesiredSetting(String name, @Nullable Reading setting, Map<String, Object> values) {
    /** Checks a whole file for the display that it describes, which must have everything in it. */
    static void validate(Backup backup, Client origin) {
        match(backup, origin, false);
    }

    /** Checks a whole file for a display, which may be of another platform or version and lack some of it. */
    static List<DesiredSetting> forDisplay(Backup backup, Client client) {
        if (!backup.dialect().equals(client.dialect())) {
            throw Failure.badInput("The backup is of a display that speaks " + backup.dialect()
                    + ", but this one speaks " + client.dialect() + ". Give a backup of its own dialect.");
        }
        return match(backup, client, true);
    }

    /** Returns whether a display that reports these values needs no change. */
    boolean isMetBy(Map<String, Object> current) {
        return values.entrySet().stream()
                .allMatch(field ->
                        field.getValue().equals(Field.KEEP) || field.getValue().equals(current.get(field.getKey())));
    }

    private static List<DesiredSetting> match(Backup backup, Client client, boolean mayLack) {
        Controls controls = Controls.of(client);
        Map<String, List<Reading>> settings =
                controls.settings().stream().collect(Collectors.groupingBy(Reading::command));
        Problems problems = new Problems();
        Set<Reading> seen = new HashSet<>();
        List<DesiredSetting> desired = problems.each(
                backup.entries(),
                entry -> BackupReader.at(entry.at(), () -> {
                    try {
                        DesiredSetting one = of(entry, controls, settings.getOrDefault(entry.command(), List.of()));
                        if (!seen.add(one.setting)) {
                            throw new Rejection(entry.at(), one.name + " is given twice. Remove one.");
                        }
                        return one;
                    } catch (UnsupportedException lacking) {
                        if (!mayLack) {
                            throw lacking;
                        }
                        return new DesiredSetting(entry.command(), null, entry.values());
                    }
                }));
        BackupReader.throwIfAny(problems);
        return desired;
    }

    private static DesiredSetting of(Backup.Entry entry, Controls controls, List<Reading> pages) {
        Command command = controls.client().dialect().command(entry.command());
        if (pages.isEmpty() && command.availability().includes(controls.client().profile())) {
            throw new Rejection(
                    entry.at(),
                    command + " is no setting that a restore sends: it is disruptive, passing or unreadable, or it"
                            + " holds an id or an address. Remove it, and send it with 'panelwire set'.");
        }
        controls.check(command.name(), entry.values());
        Map<String, Object> values =
                Assignments.normalized(Assignments.setOf(command).layout(), entry.values());
        for (Reading page : pages) {
            if (values.entrySet().containsAll(page.arguments().entrySet())) {
                return new DesiredSetting(page.toString(), page, values);
            }
        }
        throw new Rejection(
                entry.at(),
                "Say which " + command + " is meant, with " + Assignments.names(controls.argumentsOf(command.name()))
                        + ".");
    }
}
