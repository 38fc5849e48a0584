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
    private final boolean wakes;
    private final Addressing defaults;
    private final DialectSet dialects;
    private final Map<String, Long> names = new HashMap<>();
    private final Map<String, Long> addresses = new HashMap<>();

    private @Nullable Ids anyIds;

    private InventoryFile(Sheet sheet, Addressing defaults, DialectSet dialects, boolean wakes) {
        cells = new Cells(sheet, defaults.dialect(), dialects);
        this.dialects = dialects;
        this.wakes = wakes;
        this.sheet = sheet;
        this.defaults = defaults;
    }

    /** The rows, and the file that they came from. */
    public record ParsedFile(List<Listing> rows, Sheet sheet, Cells cells) {
        public FilledInventory toFill() {
            return new FilledInventory(sheet, cells);
        }

        /** Returns whether every row has a cell of its own in a column. */
        public boolean isFilled(Column column) {
            return sheet.lines().stream()
                    .allMatch(line -> cells.get(line, column).isPresent());
        }
    }

    /** Reads a file. A bad MAC address is an error only if the command wakes displays. */
    public static ParsedFile read(
            String file, Addressing defaults, DialectSet dialects, boolean wakes, Consumer<String> warnings) {
        InventoryFile inventory =
                new InventoryFile(Sheet.parse(file, SheetText.read(file, warnings)), defaults, dialects, wakes);
        List<Listing> rows = new ArrayList<>();
        RowProblems problems = new RowProblems();
        for (Sheet.Entry line : inventory.sheet.lines()) {
            String place = file + ":" + line.number();
            problems.attempt(place, () -> rows.add(inventory.row(line, place)));
        }
        inventory.cells.warnings().forEach(warnings);
        problems.throwIfAny();
        if (rows.isEmpty()) {
            throw SiteErrors.badInput(file + " lists no display under its header.");
        }
        return new ParsedFile(rows, inventory.sheet, inventory.cells);
    }

    private Listing row(Sheet.Entry line, String place) {
        sheet.requireAligned(line);
        String target = required(cells.target(line), "target");
        String name = required(cells.get(line, Column.NAME), "name");
        Addressing addressing = addressing(line);
        requireFirst(names, name.toLowerCase(Locale.ROOT), line, "The name " + name);
        requireFirst(addresses, addressOf(target, addressing), line, "This target with this id");
        return new Listing(
                name,
                target,
                addressing,
                mac(line),
                cells.get(line, Column.TAGS).map(Tags::parse).orElse(Tags.NONE),
                place);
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

    private @Nullable MacAddress mac(Sheet.Entry line) {
        try {
            return cells.get(line, Column.MAC)
                    .filter(text -> !text.matches("(?i)tb[acd]|unknown|\\?+"))
                    .map(MacAddress::parse)
                    .orElse(null);
        } catch (InvalidValueException wrong) {
            if (wakes) {
                throw wrong;
            }
            cells.warn(line, Column.MAC, "is no MAC address");
            return null;
        }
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

    private static String required(Optional<String> cell, String column) {
        return cell.orElseThrow(
                () -> SiteErrors.badInput("The row has no " + column + ". Fill it in, or remove the row."));
    }

    private static void requireFirst(Map<String, Long> seen, String key, Sheet.Entry line, String what) {
        Long first = seen.putIfAbsent(key, line.number());
        if (first != null) {
            throw SiteErrors.badInput(what + " is on line " + first + " too. Each display takes one row.");
        }
    }
}
