package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a backup holds of one display: the commands that can be read, and safely set again here or elsewhere. */
public final class Settings {
    private final CommandAccess access;
    private final Client client;

    public Settings(Client client) {
        this.client = client;
        access = new CommandAccess(client);
    }

    public List<Page> pages() {
        return access.pagesOf(this::isSetting).stream()
                .filter(page -> !PowerField.isAllOf(client, page))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Returns the commands whose values the display keeps, but which cannot be listed or are not safe to restore. */
    public List<String> beyondBackup() {
        return client.dialect().commands().stream()
                .filter(command -> command.availability().includes(client.profile()) && !command.isTransient())
                .filter(command -> (isStored(command) && !isSetting(command))
                        || (command.get().isPresent()
                                && access.reader(command.name()).pages().isEmpty()))
                .map(Command::name)
                .collect(Collectors.toUnmodifiableList());
    }

    /** Returns the values that would restore what a page's report shows, without the power, unless it is not in use. */
    public Optional<Map<String, Object>> toSave(Page page, Map<String, Object> report) {
        return asSet(page, report)
                .filter(values -> !isSwitchedOff(page, report))
                .flatMap(values -> PowerField.without(client, page, values));
    }

    /** Returns the values of the set that would give a page's report. */
    public Optional<Map<String, Object>> asSet(Page page, Map<String, Object> report) {
        return access.writer(page.command())
                .asSet(page.arguments(), TileControl.asSetting(access, page.command(), report));
    }

    /** Checks the values of a stored setting, and finds their page. Nothing is sent. */
    public SavedSetting parse(String command, Map<String, ?> values) {
        Command known = client.dialect().command(command);
        if (!isSetting(known) && known.availability().includes(client.profile())) {
            throw new InvalidValueException(known + " is no setting that a restore sends: it is disruptive, passing or"
                    + " unreadable, or it holds an id or an address. Remove it, and set it by itself.");
        }
        Map<String, Object> plain = access.writer(command).parseSetting(values);
        CommandReader reader = access.reader(command);
        return reader.pageOf(plain)
                .map(page -> SavedSetting.of(client.dialect(), page, plain))
                .orElseThrow(() -> new InvalidValueException("Say which " + known + " is meant, with "
                        + reader.arguments().stream().map(Field::name).collect(Collectors.joining(", ")) + "."));
    }

    /** Returns whether another command has left a mark in a report that no set can, as a fixed level does in a schedule. */
    private boolean isSwitchedOff(Page page, Map<String, Object> report) {
        CommandReader reader = access.reader(page.command());
        return client.dialect().commands().stream()
                .flatMap(command -> command.leaves().stream())
                .filter(left -> Page.of(left.path()).equals(page) && left.holds(report))
                .map(left -> left.path().field())
                .anyMatch(field -> reader.source(field)
                        .flatMap(source -> source.choice(String.valueOf(report.get(field))))
                        .filter(Choice::isReportOnly)
                        .isPresent());
    }

    private boolean isSetting(Command command) {
        return isStored(command)
                && !command.isDisruptive()
                && !command.isTransient()
                && new CommandReader(client, command).canRead()
                && command.set().orElseThrow().layout().fields().stream().noneMatch(Settings::isIdentity);
    }

    private static boolean isStored(Command command) {
        return command.set().filter(set -> set.kind() == Operation.Kind.SET).isPresent();
    }

    private static boolean isIdentity(Field field) {
        return field.changesId()
                || field.changesGroup()
                || field.kind() == Field.Kind.IPV4
                || field.kind() == Field.Kind.MAC;
    }
}
