package dev.panelwire.reconcile;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.FeatureBinding;
import dev.panelwire.convert.Features;
import dev.panelwire.convert.Page;
import dev.panelwire.convert.SavedSetting;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One setting that a display is to have, or one action that it is to carry out.
 *
 * @param name what the user called it: a feature, or a command with its page
 * @param values gives the values as {@link CommandAccess#write} takes them, once the display's platform is known
 * @param outline the values as far as they can be known without the display, by which goals are put in order
 * @param client for a stored setting, the one that its values were fitted to
 */
public record Goal(
        String name,
        Source source,
        Command command,
        Page page,
        Function<CommandAccess, Map<String, ?>> values,
        Map<String, Object> outline,
        Client client) {
    /** How a goal was given. */
    public enum Source {
        /** As a portable feature, whose key is its name. */
        FEATURE,
        /** As a command with values that a person typed. */
        COMMAND,
        /** As a setting of a backup. */
        BACKUP
    }

    /** Returns the goal of a portable feature other than tiling, with a value as {@link Features#write} takes it. */
    public static Goal ofFeature(Client client, String key, Object value) {
        Page page = FeatureBinding.require(new CommandAccess(client), key).page();
        return of(key, Source.FEATURE, client, page.command(), access -> new Features(access).valuesFor(key, value));
    }

    /** Returns the goal of a command, and after that of a clock that is set to now, the goal of its date. */
    public static List<Goal> ofCommand(Client client, String command, Map<String, ?> values) {
        List<Goal> goals = new ArrayList<>(List.of(of("", Source.COMMAND, client, command, access -> values)));
        new Features(new CommandAccess(client))
                .dateGoingWith(goals.get(0).command(), values)
                .ifPresent(date -> goals.addAll(ofCommand(client, date.command(), Map.of(date.field(), "today"))));
        return goals;
    }

    public static Goal ofStored(Client client, SavedSetting setting) {
        return new Goal(
                setting.toString(),
                Source.BACKUP,
                client.dialect().command(setting.command()),
                setting.page(),
                access -> setting.values(),
                setting.values(),
                client);
    }

    private static Goal of(
            String name, Source source, Client client, String command, Function<CommandAccess, Map<String, ?>> values) {
        CommandAccess access = new CommandAccess(client);
        Map<String, Object> outline = access.outline(command, values.apply(access));
        Page page = access.reader(command).pageNamedIn(outline);
        return new Goal(
                name.isEmpty() ? page.toString() : name,
                source,
                client.dialect().command(command),
                page,
                values,
                outline,
                client);
    }

    /** Returns whether this gives a value to each field that an earlier goal does, which is then of no use. */
    public boolean replaces(Goal earlier) {
        // Two features may share a field, as PJLink's mutes of the picture and the sound do.
        boolean otherFeature =
                source == Source.FEATURE && earlier.source == Source.FEATURE && !name.equals(earlier.name);
        return !isAction()
                && !otherFeature
                && page.equals(earlier.page)
                && !earlier.outline.isEmpty()
                && outline.keySet().containsAll(earlier.outline.keySet());
    }

    /** Returns whether it steps, presses or restarts, and so has no state to read. */
    boolean isAction() {
        return command.set().orElseThrow().kind() == Operation.Kind.DO || (isDisruptive() && !command.isDisruptive());
    }

    public boolean isDisruptive() {
        return command.isDisruptive(outline);
    }

    boolean isRepeatable() {
        return !isAction() && !isDisruptive();
    }

    /** Returns whether the display can be asked about it afterwards, at the address that it had. */
    boolean canBeRead() {
        CommandAccess access = new CommandAccess(client);
        return !isAction()
                && access.isAnswered()
                && access.reader(command.name()).canRead()
                && isOnePage()
                && command.set().orElseThrow().layout().fields().stream()
                        .noneMatch(field ->
                                outline.containsKey(field.name()) && (field.changesId() || field.changesGroup()));
    }

    /** Returns why it is not read, as a clause. */
    String whyNotRead() {
        if (!new CommandAccess(client).isAnswered()) {
            return "no display answers a broadcast or a group";
        }
        if (isAction()) {
            return "it is an action, with no state to read";
        }
        if (!isOnePage()) {
            return "it is for several pages, and the display reports one at a time";
        }
        if (canBeRead()) {
            return "reading back is switched off";
        }
        return command.get().isPresent() ? "the display has another address now" : "the protocol cannot read it";
    }

    /** Returns whether it sets the field of a portable feature. */
    boolean sets(String feature) {
        return wordFor(feature).isPresent();
    }

    boolean switchesOn() {
        return wordFor(Features.POWER).filter("on"::equals).isPresent();
    }

    /** Returns whether it switches on, and a report says that the display is on its way. */
    boolean isUnderWay(Map<String, Object> report) {
        Dialect dialect = client.dialect();
        return switchesOn()
                && dialect.portable(Features.POWER)
                        .map(power -> report.get(power.field()))
                        .filter(value -> dialect.portableWord(Features.POWER, value.toString())
                                .equals(Features.STARTING))
                        .isPresent();
    }

    /** Returns false where the set names a page that the get does not know, such as all. */
    private boolean isOnePage() {
        return new CommandAccess(client)
                .reader(command.name()).arguments().stream()
                        .allMatch(argument -> !(page.arguments().get(argument.name()) instanceof String name)
                                || argument.choices().isEmpty()
                                || argument.choice(name).isPresent());
    }

    private Optional<String> wordFor(String feature) {
        Dialect dialect = client.dialect();
        return dialect.portable(feature)
                .filter(path -> path.command().equals(command.name())
                        && page.arguments()
                                .entrySet()
                                .containsAll(path.arguments().entrySet()))
                .map(path -> outline.get(path.field()))
                .map(value -> dialect.portableWord(feature, value.toString()));
    }

    @Override
    public String toString() {
        return name;
    }
}
