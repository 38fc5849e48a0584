package dev.panelwire.cli.inventory;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.Inventory;
import dev.panelwire.site.Row;
import dev.panelwire.site.Selector;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.sheet.RowChoice;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.MacAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The displays that one command is for.
 *
 * @param isInventory whether they were given as a file or a chain, and so are shown as a table even if there is one
 */
public record Selection(Inventory inventory, boolean isInventory) {
    /** What the help says about TARGET. */
    public static final String TARGET_HELP = "TARGET is tcp://host[:port], serial:PORT[?baud=N], a bare host[:port],"
            + " /dev/... or COM3, or @inventory.csv for many displays.";

    /** What the help says about TARGET, where it can be a server. */
    public static final String SERVED_HELP =
            TARGET_HELP + " The URL of 'panelwire serve' stands for its inventory, with a token from PANELWIRE_TOKEN.";

    private static final List<Option> DEFAULTS_OF_COLUMNS =
            List.of(Option.DIALECT, Option.ID, Option.GROUP, Option.PLATFORM, Option.PROTOCOL);

    /** Returns the displays of the first operand, which with {@code --ids} is a daisy chain. */
    public static Selection of(CliArguments arguments, Terminal terminal) {
        if (arguments.operand(0).startsWith("@")) {
            Row defaults = describe("", "", arguments.addressing()).build();
            Inventory all = Inventory.read(fileOf(arguments), arguments.dialects(), defaults);
            all.warnings().forEach(terminal::note);
            noteOverruledOptions(all, arguments, terminal);
            Inventory chosen = all.select(selectorOf(choiceOf(arguments)));
            chosen.warnings().stream().skip(all.warnings().size()).forEach(terminal::note);
            return new Selection(chosen, true);
        }
        Listing one = single(arguments, "");
        if (arguments.has(Option.IDS)) {
            return chain(arguments, arguments.ids(one.addressing().dialect()));
        }
        Row.Builder row = describe(one.name(), one.target(), one.addressing());
        if (arguments.has(Option.ID)) {
            row.id(one.addressing().id());
        }
        return new Selection(Inventory.of(List.of(withMac(row, arguments))), false);
    }

    /** Returns several ids on the one target. */
    public static Selection chain(CliArguments arguments, List<Integer> ids) {
        Addressing given = arguments.addressing();
        return new Selection(
                Inventory.of(ids.stream()
                        .map(id -> withMac(
                                describe("id " + id, arguments.operand(0), given)
                                        .id(id),
                                arguments))
                        .toList()),
                true);
    }

    /** Returns the one display of a subcommand that takes no inventory. */
    public static Listing single(CliArguments arguments, String subcommand) {
        String target = arguments.operand(0);
        if (target.startsWith("@")) {
            throw SiteErrors.badInput(subcommand + " takes one target, not an inventory.");
        }
        for (Option chooser : List.of(Option.TAG, Option.NAME, Option.WHERE)) {
            if (arguments.has(chooser)) {
                throw SiteErrors.badInput(chooser + " selects rows of an inventory. Give @FILE as the target.");
            }
        }
        if (target.regionMatches(true, target.length() - 4, ".csv", 0, 4)) {
            throw SiteErrors.badInput("To use " + target + " as an inventory, write @" + target + ".");
        }
        return Listing.of(target, target, arguments.addressing());
    }

    /** Returns the file of a TARGET that is an inventory. */
    public static Path fileOf(CliArguments arguments) {
        if (arguments.has(Option.IDS)) {
            throw SiteErrors.badInput("An inventory has its own ids. Leave --ids out.");
        }
        if (arguments.has(Option.MAC)) {
            throw SiteErrors.badInput("An inventory has its own column for the mac. Leave --mac out.");
        }
        return FileNames.path(arguments.operand(0).substring(1));
    }

    public static RowChoice choiceOf(CliArguments arguments) {
        List<Map.Entry<String, String>> cells = new ArrayList<>();
        for (String condition : arguments.all(Option.WHERE)) {
            int equals = condition.indexOf('=');
            if (equals < 1 || condition.substring(0, equals).strip().matches("!.*|.*[!<>~^]")) {
                throw SiteErrors.badInput("--where is '" + condition
                        + "', but takes a column and a value, like Gallery=Egypt. It only tests for that value.");
            }
            cells.add(Map.entry(condition.substring(0, equals), condition.substring(equals + 1)));
        }
        List<String> tags = arguments.has(Option.TAG)
                ? List.of(String.join(",", arguments.all(Option.TAG)).split(",", -1))
                : List.of();
        return new RowChoice(arguments.all(Option.NAME), tags, cells);
    }

    /** Starts a row that is addressed in some way. */
    public static Row.Builder describe(String name, String target, Addressing to) {
        Row.Builder row = Row.builder(name, target).platforms(to.platforms());
        if (to.dialect() != null) {
            row.dialect(to.dialect());
        }
        if (to.protocol() != null) {
            row.protocol(to.protocol());
        }
        if (to.id() != 1) {
            row.id(to.id());
        }
        return to.group() == null ? row : to.isGroupOff() ? row.groupOff() : row.group(to.group());
    }

    public List<Row> rows() {
        return inventory.rows();
    }

    private static Row withMac(Row.Builder row, CliArguments arguments) {
        return (arguments.has(Option.MAC)
                        ? row.mac(MacAddress.parse(arguments.all(Option.MAC).get(0)))
                        : row)
                .build();
    }

    private static Selector selectorOf(RowChoice choice) {
        Selector selector = Selector.all();
        for (String name : choice.names()) {
            selector = selector.named(name);
        }
        for (String tag : choice.tags()) {
            selector = selector.tagged(tag);
        }
        for (Map.Entry<String, String> cell : choice.cells()) {
            selector = selector.where(cell.getKey(), cell.getValue());
        }
        return selector;
    }

    // Such an option is easily taken for a way to choose rows.
    private static void noteOverruledOptions(Inventory inventory, CliArguments arguments, Terminal terminal) {
        for (Option option : DEFAULTS_OF_COLUMNS) {
            if (arguments.has(option)
                    && inventory.rows().stream()
                            .allMatch(row -> row.cell(option.name()).isPresent())) {
                terminal.note("panelwire: " + option
                        + " has no effect, since every row of the inventory has its own. To choose rows, use --where "
                        + option.name().toLowerCase(Locale.ROOT) + "="
                        + arguments.all(option).get(0) + ".");
            }
        }
    }
}
