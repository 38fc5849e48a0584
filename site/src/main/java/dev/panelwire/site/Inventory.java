package dev.panelwire.site;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.InventoryFile;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The displays of a site, as a spreadsheet lists them. It is immutable.
 *
 * <p>The file is CSV with the columns {@code name} and {@code target}, under these or the usual other titles, in any
 * usual separator and encoding. It may have 10,000 displays and 8 MiB. Each method that reads one throws a {@link
 * SiteException} that names every bad row.
 */
public final class Inventory {
    private final List<Row> rows;
    private final List<String> warnings;

    private Inventory(List<Row> rows, List<String> warnings) {
        this.rows = List.copyOf(rows);
        this.warnings = List.copyOf(warnings);
    }

    /** Reads a file, whose dialects are those that {@link DialectSet#load()} finds. */
    public static Inventory read(Path file) {
        return read(file, DialectSet.load());
    }

    /** Reads a file whose dialects are in a set. */
    public static Inventory read(Path file, DialectSet dialects) {
        return read(file, dialects, Row.builder("", "").build());
    }

    /** Reads a file in which an empty cell takes its dialect, id, group, platforms or protocol from another row. */
    public static Inventory read(Path file, DialectSet dialects, Row defaults) {
        List<String> warnings = new ArrayList<>();
        try {
            List<Listing> listings = InventoryFile.read(file, defaults.addressing(), dialects, warnings::add)
                    .rows();
            return new Inventory(
                    listings.stream().map(listing -> new Row(listing, true)).toList(), warnings);
        } catch (SiteException wrong) {
            // A warning often tells why a row is bad.
            warnings.addAll(wrong.lines());
            throw new SiteException(wrong.kind(), warnings, null, wrong.getCause());
        }
    }

    /**
     * Returns an inventory of rows from elsewhere.
     *
     * @throws SiteException if two have one name
     */
    public static Inventory of(List<Row> rows) {
        Set<String> names = new HashSet<>();
        for (Row row : rows) {
            if (!names.add(Site.keyOf(row.name()))) {
                throw SiteErrors.badInput("Two rows have the name " + row.name() + ". Rename one.");
            }
        }
        return new Inventory(rows, List.of());
    }

    /** Returns the rows in their order. One with no address is a spare, and is among the warnings in place of here. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns what was skipped or guessed, each in the form {@code site.csv:4: warning: ...}. Show them to the user. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns some of the rows.
     *
     * @throws SiteException if there would be none, or no row meets one of the conditions
     */
    public Inventory select(Selector selector) {
        List<String> more = new ArrayList<>(warnings);
        return new Inventory(selector.of(rows, (row, text) -> more.add(row.place() + ": warning: " + text)), more);
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
