package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.LifeSign;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads and writes any command of one display by its name. */
public final class CommandAccess {
    private final Client client;
    private final ReportSource reports;

    public CommandAccess(Client client) {
        this(client, ReportSource.DISPLAY);
    }

    /** Creates an access that reads from reports which come from elsewhere. */
    public CommandAccess(Client client, ReportSource reports) {
        this.client = client;
        this.reports = reports;
    }

    public Client client() {
        return client;
    }

    /** Returns whether the address is that of one display, which replies. */
    public boolean isAnswered() {
        return client.framing().isAnswered(client.id(), client.group());
    }

    public Map<String, Object> read(String command, Map<String, ?> arguments) {
        CommandReader reader = reader(command);
        Map<String, Object> values = reader.read(arguments, reports);
        if (reader.isOffScreen(values)) {
            throw new UnsupportedException("The display reports " + command + " only for what is on its screen, and "
                    + values.values().iterator().next() + " is not. Switch to that first.");
        }
        return PackingBase.of(client, command)
                .flatMap(base -> base.shownBy(values))
                .map(otherBase -> new CommandAccess(otherBase, reports).read(command, arguments))
                .orElse(values);
    }

    /** Returns a page's report, or nothing where the display refuses, ignores or garbles it. */
    public Optional<Map<String, Object>> readIfTold(Page page) {
        try {
            return LifeSign.unlessIgnored(
                    () -> reader(page.command()).read(page.arguments(), reports), () -> reports.showsLife(client));
        } catch (RefusedException | MalformedFrameException notReported) {
            return Optional.empty();
        }
    }

    public Map<String, Object> write(String command, Map<String, ?> values) {
        return DisplayLocks.exclusively(client, () -> writer(command).write(resolve(command, values)));
    }

    public Map<String, Object> resolve(String command, Map<String, ?> values) {
        return new ValueShorthand(this, command, values).resolve();
    }

    public boolean isRelative(String command, Map<String, ?> values) {
        return new ValueShorthand(this, command, values).isRelative();
    }

    public void check(String command, Map<String, ?> values) {
        writer(command).check(new ValueShorthand(this, command, values).withStandIns());
    }

    /** Returns {@link #resolve}'s values under their fields' own names, each in its one spelling. */
    public Map<String, Object> plain(String command, Map<String, ?> values) {
        return writer(command).spelledOut(resolve(command, values));
    }

    /** Returns those of {@link #plain}'s values that can be told without the display, and that are valid on it. */
    public Map<String, Object> outline(String command, Map<String, ?> values) {
        CommandWriter writer = writer(command);
        Map<String, Object> outline = new LinkedHashMap<>();
        new ValueShorthand(this, command, values).withStandIns().forEach((name, value) -> {
            try {
                outline.putAll(writer.spelledOut(Map.of(name, value)));
            } catch (InvalidValueException toldWhenItIsSent) {
                // It may be valid on the platform that the display turns out to have.
            }
        });
        return outline;
    }

    /** Returns the access through which a write goes and is read back: for a wall, in the base that the display shows. */
    public CommandAccess settledFor(String command, Map<String, ?> values) {
        return PackingBase.of(client, command)
                .flatMap(base -> base.shownFor(values))
                .map(CommandAccess::new)
                .orElse(this);
    }

    public Optional<String> assumptionFor(String command, Map<String, ?> values) {
        return PackingBase.of(client, command)
                .flatMap(base -> base.assumption(values))
                .or(() -> FieldNeeds.unmet(client.dialect().command(command), values));
    }

    /** Returns the pages of those of the display's commands that are wanted. */
    public List<Page> pagesOf(Predicate<Command> wanted) {
        return client.dialect().commands().stream()
                .filter(command -> command.availability().includes(client.profile()))
                .filter(wanted)
                .flatMap(command -> new CommandReader(client, command).pages().stream())
                .collect(Collectors.toUnmodifiableList());
    }

    public CommandReader reader(String command) {
        return new CommandReader(client, client.dialect().command(command));
    }

    CommandWriter writer(String command) {
        return new CommandWriter(client, client.dialect().command(command));
    }
}
