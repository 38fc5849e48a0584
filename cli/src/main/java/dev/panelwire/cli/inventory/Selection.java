package dev.panelwire.cli.inventory;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.sheet.Column;
import dev.panelwire.site.sheet.FilledInventory;
import dev.panelwire.site.sheet.InventoryFile;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.sheet.RowProblems;
import dev.panelwire.site.sheet.Tags;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.MacAddress;
import dev.panelwire.yaml.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The displays that one command is for. */
public final class Selection {
    /** What the help says about TARGET. */
    public static final String TARGET_HELP = "TARGET is tcp://host[:port], serial:PORT[?baud=N], a bare host[:port],"
            + " /dev/... or COM3, or @inventory.csv for many displays.";

    private static final List<Map.Entry<Option, Column>> DEFAULTS_OF_COLUMNS = List.of(
            Map.entry(Option.DIALECT, Column.DIALECT),
            Map.entry(Option.ID, Column.ID),
            Map.entry(Option.GROUP, Column.GROUP),
            Map.entry(Option.PLATFORM, Column.PLATFORM),
            Map.entry(Option.PROTOCOL, Column.PROTOCOL));

    private final List<Listing> rows;
    private final boolean inventory;
    private final InventoryFile.@Nullable ParsedFile file;

    private Selection(List<Listing> rows, boolean inventory) {
        this(rows, inventory, null);
    }

    private Selection(List<Listing> rows, boolean inventory, InventoryFile.@Nullable ParsedFile file) {
        this.file = file;
        this.rows = rows;
        this.inventory = inventory;
    }

    /** Returns the displays of the first operand. */
    public static Selection of(CliArguments arguments, Terminal terminal) {
        return of(arguments, terminal, false);
    }

    /** Returns the displays of a command that sends Wake-on-LAN, for which a bad MAC address is an error. */
    public static Selection toWake(CliArguments arguments, Terminal terminal) {
        return arguments.has(Option.IDS) ? withIds(arguments, terminal) : of(arguments, terminal, true);
    }

    private static Selection of(CliArguments arguments, Terminal terminal, boolean wakes) {
        String target = arguments.operand(0);
        Addressing addressing = arguments.addressing();
        if (target.startsWith("@")) {
            if (arguments.has(Option.MAC)) {
                throw SiteErrors.badInput("An inventory has its own column for the mac. Leave --mac out.");
            }
            InventoryFile.ParsedFile file =
                    InventoryFile.read(target.substring(1), addressing, arguments.dialects(), wakes, terminal::note);
            noteOverruledOptions(file, arguments, terminal);
            return new Selection(tagged(file.rows(), arguments.all(Option.TAG), terminal), true, file);
        }
        if (arguments.has(Option.TAG)) {
            throw SiteErrors.badInput("--tag selects rows of an inventory. Give @FILE as the target.");
        }
        if (target.regionMatches(true, target.length() - 4, ".csv", 0, 4)) {
            throw SiteErrors.badInput("To use " + target + " as an inventory, write @" + target + ".");
        }
        MacAddress mac = arguments.text(Option.MAC).map(MacAddress::parse).orElse(null);
        return new Selection(List.of(new Listing(target, target, addressing, mac, Tags.NONE, "")), false);
    }

    /** Returns the displays of the first operand, which with {@code --ids} is a daisy chain. */
    public static Selection withIds(CliArguments arguments, Terminal terminal) {
        if (!arguments.has(Option.IDS)) {
            return of(arguments, terminal);
        }
        if (arguments.operand(0).startsWith("@")) {
            throw SiteErrors.badInput("An inventory has its own ids. Leave --ids out.");
        }
        Selection one = of(arguments, terminal);
        return one.asChain(arguments.ids(one.rows.get(0).addressing().dialect()));
    }

    /** Returns the one display of a subcommand that takes no inventory. */
    public static Selection single(CliArguments arguments, Terminal terminal, String subcommand) {
        if (arguments.operand(0).startsWith("@")) {
            throw SiteErrors.badInput(subcommand + " takes one target, not an inventory.");
        }
        return of(arguments, terminal);
    }

    public List<Listing> rows() {
        return rows;
    }

    /** Returns the whole file that the rows were selected from, to be filled in. */
    public FilledInventory toFill() {
        return Objects.requireNonNull(file).toFill();
    }

    public boolean isInventory() {
        return inventory;
    }

    /** Returns whether no row needs detection. */
    public boolean hasAllDialects() {
        return rows.stream().allMatch(row -> row.addressing().dialect() != null);
    }

    public Selection map(UnaryOperator<Listing> change) {
        return new Selection(rows.stream().map(change).toList(), inventory);
    }

    /** Returns an inventory of several ids on this selection's one target. */
    public Selection asChain(List<Integer> ids) {
        Listing one = rows.get(0);
        List<Listing> chain = ids.stream()
                .map(id -> new Listing(
                        "id " + id, one.target(), one.addressing().withId(id), one.mac(), Tags.NONE, "id " + id))
                .toList();
        return new Selection(chain, true);
    }

    /** Runs a check on every row, and fails with the problems of all that do not pass. */
    public void check(Consumer<Listing> check) {
        if (!inventory) {
            check.accept(rows.get(0));
            return;
        }
        RowProblems problems = new RowProblems();
        rows.forEach(row -> problems.attempt(row.place(), () -> check.accept(row)));
        problems.throwIfAny();
    }

    // Such an option is easily taken for a way to choose rows.
    private static void noteOverruledOptions(InventoryFile.ParsedFile file, CliArguments arguments, Terminal terminal) {
        for (Map.Entry<Option, Column> pair : DEFAULTS_OF_COLUMNS) {
            if (arguments.has(pair.getKey()) && file.isFilled(pair.getValue())) {
                terminal.note("panelwire: " + pair.getKey() + " has no effect, since every row of the inventory has its"
                        + " own. To choose rows, use --tag.");
            }
        }
    }

    private static List<Listing> tagged(List<Listing> rows, List<String> options, Terminal terminal) {
        if (options.isEmpty()) {
            return rows;
        }
        Set<String> known = new TreeSet<>();
        rows.forEach(row -> row.tags().names().forEach(known::add));
        List<List<String>> wanted = new ArrayList<>();
        for (String tag : String.join(",", options).split(",", -1)) {
            List<String> words = Tags.wordsOf(tag);
            if (rows.stream().noneMatch(row -> row.tags().has(words))) {
                throw SiteErrors.badInput(
                        known.isEmpty() ? "No row of the inventory has tags." : Suggestions.unknown("tag", tag, known));
            }
            wanted.add(words);
        }
        List<Listing> taken = new ArrayList<>();
        for (Listing row : rows) {
            if (wanted.stream().anyMatch(row.tags()::has)) {
                taken.add(row);
            } else if (wanted.stream().anyMatch(row.tags()::hasEachOf)) {
                terminal.warn(row.place(), row.name() + " is left out: it has the words of --tag, but in other tags.");
            }
        }
        return taken;
    }
}
