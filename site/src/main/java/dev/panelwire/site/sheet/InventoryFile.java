package dev.panelwire.site.sheet;

import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.MacAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the displays in a CSV file. An empty cell takes its value from the command line's options. */
public final class InventoryFile {
    private final Sheet sheet;
    private final Cells cells;

    private final Addressing defaults;
    private final DialectSet dialects;
    private final Map<String, Long> names = new HashMap<>();
    private final Map<String, Long> addresses = new HashMap<>();

    private @Nullable Ids anyIds;

    private InventoryFile(Sheet sheet, Addressing defaults, DialectSet dialects) {
        cells = new Cells(sheet, defaults, dialects);
        this.dialects = dialects;

        this.sheet = sheet;
        this.defaults = defaults;
    }

    /** The rows, and the file that they came from. */
    public record ParsedFile(List<Listing> rows, FilledInventory toFill) {}

    /** Reads a file. A row with no address is a spare, and is skipped with a warning. */
    public static ParsedFile read(Path path, Addressing defaults, DialectSet dialects, Consumer<String> warnings) {
        String file = path.toString();
        InventoryFile inventory = new InventoryFile(
                Sheet.parse(file, SheetText.read(path, "the inventory " + file, warnings)), defaults, dialects);
        List<Listing> rows = new ArrayList<>();
        RowProblems problems = new RowProblems();
        for (Sheet.Entry line : inventory.sheet.lines()) {
            String place = file + ":" + line.number();
            problems.attempt(
                    place,
                    () -> inventory
                            .row(line, place)
                            .ifPresentOrElse(
                                    rows::add,
                                    () -> warnings.accept(place + ": warning: "
                                            + inventory
                                                    .cells
                                                    .get(line, Column.NAME)
                                                    .orElse("The row") + " has no address, so it is skipped.")));
        }
        inventory.cells.warnings().forEach(warnings);
        problems.throwIfAny();
        if (rows.isEmpty()) {
            throw SiteErrors.badInput(file + " lists no display with an address under its header.");
        }
        return new ParsedFile(rows, new FilledInventory(inventory.sheet, inventory.cells));
    }

    private Optional<Listing> row(Sheet.Entry line, String place) {
        sheet.requireAligned(line);
        String target = cells.target(line).orElse(null);
        if (target == null) {
            return Optional.empty();
        }
        String name = cells.get(line, Column.NAME)
                .orElseThrow(() -> SiteErrors.badInput("The row has no name. Fill it in, or remove the row."));
        cells.checkFormulas(line);
        Addressing addressing = addressing(line);
        requireFirst(names, name.toLowerCase(Locale.ROOT), line, "The name " + name);
        requireFirst(addresses, addressOf(target, addressing), line, "This target with this id");
        MacAddress mac = null;
        String macProblem = "";
        try {
            mac = cells.get(line, Column.MAC)
                    .filter(text -> !CellText.isUndecided(text))
                    .map(MacAddress::parse)
                    .orElse(null);
        } catch (InvalidValueException wrong) {
            macProblem = String.valueOf(wrong.getMessage());
            cells.warn(line, Column.MAC, "is no MAC address");
        }
        Tags tags = cells.get(line, Column.TAGS).map(Tags::parse).orElse(Tags.NONE);
        return Optional.of(
                new Listing(name, target, addressing, mac, tags, place, new RowCells(cells, line, macProblem)));
    }

    private Addressing addressing(Sheet.Entry line) {
        Dialect dialect = cells.get(line, Column.DIALECT).map(dialects::named).orElse(defaults.dialect());
        Addressing given = new Addressing(
                dialect,
                cells.get(line, Column.PLATFORM).map(Parsing::words).orElse(defaults.platforms()),
                cells.get(line, Column.PROTOCOL)
                        .map(version -> version.replace(',', '.'))
                        .orElse(defaults.protocol()),
                cells.get(line, Column.ID)
                        .map(id -> dialect == null
                                ? Parsing.number("id", id, anyIds().least(), anyIds().most())
                                : Ids.any("id", id, dialect, dialects))
                        .orElse(defaults.id()),
                defaults.group());
        return cells.get(line, Column.GROUP)
                .map(group -> given.withGroup("group", group, dialects))
                .orElseGet(() -> withGroupId(line, given));
    }

    // Finding the dialects takes too long to do for each row.
    private Ids anyIds() {
        if (anyIds == null) {
            anyIds = Ids.of(null, dialects);
        }
        return anyIds;
    }

    /** Takes a recorded group only where it is a part of one display's address. */
    private Addressing withGroupId(Sheet.Entry line, Addressing given) {
        Optional<String> group = cells.get(line, Column.GROUP_ID);
        if (group.isPresent() && given.dialect() == null) {
            cells.warn(line, Column.GROUP_ID, "could reach a whole group (call the column group if that is meant)");
        }
        return given.dialect() != null && given.dialect().framing().defaultGroup() != 0
                ? group.map(text -> given.withGroup("group", text, dialects)).orElse(given)
                : given;
    }

    /** Checks the target and the address, and returns one spelling for them. */
    private String addressOf(String target, Addressing addressing) {
        Addressing known = addressing.dialect() == null
                ? addressing.withDialect(dialects.all().get(0))
                : addressing;
        String line = Link.lineOf(target, known.requireDialect());
        if (addressing.dialect() == null) {
            return line + " " + addressing.id() + " " + Objects.requireNonNullElse(addressing.group(), 0);
        }
        known.profile();
        // Only the framing knows which addresses it can carry.
        known.framing().checkAddress(known.id(), known.groupByte());
        return line + " " + known.id() + " " + known.groupByte();
    }

    private static void requireFirst(Map<String, Long> seen, String key, Sheet.Entry line, String what) {
        Long first = seen.putIfAbsent(key, line.number());
        if (first != null) {
            throw SiteErrors.badInput(what + " is on line " + first + " too. Each display takes one row.");
        }
    }
}
