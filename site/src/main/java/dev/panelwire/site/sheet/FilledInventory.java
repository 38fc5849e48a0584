package dev.panelwire.site.sheet;

import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.text.Csv;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** A user's own inventory, with all its rows and columns, and with empty cells filled in. */
public final class FilledInventory {
    private final Sheet sheet;
    private final Cells cells;
    private final Map<String, Sheet.Entry> byPlace = new HashMap<>();
    private final Map<Long, Map<Column, String>> changes = new HashMap<>();
    private final Set<Column> added = EnumSet.noneOf(Column.class);

    FilledInventory(Sheet sheet, Cells cells) {
        this.sheet = sheet;
        this.cells = cells;
        sheet.lines().forEach(line -> byPlace.put(sheet.place(line), line));
        if (cells.indexOf(Column.DIALECT).isEmpty()) {
            added.add(Column.DIALECT);
        }
    }

    /** Takes what was detected of a row. It returns false, and changes nothing, if the row cannot hold its group. */
    public boolean fill(Listing row, String target, Addressing detected) {
        Sheet.Entry line = Objects.requireNonNull(byPlace.get(row.place()));
        Dialect dialect = detected.requireDialect();
        int usualGroup = dialect.framing().defaultGroup();
        // A recorded group becomes part of the address once the row has such a dialect.
        boolean needsGroup = detected.isGroupOff()
                || detected.groupByte() != usualGroup
                || (usualGroup != 0 && cells.get(line, Column.GROUP_ID).isPresent());
        String group = detected.isGroupOff() ? "off" : String.valueOf(detected.groupByte());
        // A row whose dialect was blanked may still have the cells of the display that was there before.
        Addressing given = row.addressing().withDialect(dialect);
        if (given.group() != null
                && !fits(given.withProfile(detected.platforms(), detected.protocol()))
                && cells.get(line, Column.GROUP).isPresent()) {
            changesOf(line).put(Column.GROUP, needsGroup ? group : "");
        } else if (needsGroup && !put(line, Column.GROUP, group) && !Objects.equals(given.group(), detected.group())) {
            return false;
        }
        put(line, Column.DIALECT, dialect.name());
        if (detected.id() != 1) {
            put(line, Column.ID, cells.idCell(detected.id()));
        }
        boolean stale = !fits(detected.withProfile(given.platforms(), given.protocol()));
        // Half a profile of the user's and half of the display's might contradict each other.
        if (stale || (given.platforms().isEmpty() && given.protocol() == null)) {
            replace(line, Column.PLATFORM, String.join(" ", detected.platforms()));
            replace(line, Column.PROTOCOL, Objects.toString(detected.protocol(), ""));
        }
        if (!leadsTo(row.target(), target, dialect)) {
            changesOf(line).put(Column.TARGET, target);
        }
        return true;
    }

    /** Writes the file as lines of CSV with commas. New columns go to the right of all the user's. */
    public void write(Consumer<String> lines) {
        int width = sheet.width();
        List<Column> further = List.copyOf(added);
        sheet.forEachFilledEntry(line -> {
            Map<Column, String> changed = changes.getOrDefault(line.number(), Map.of());
            List<String> row = new ArrayList<>(line.cells());
            if (sheet.isHeader(line) || byPlace.containsKey(sheet.place(line))) {
                while (row.size() < width) {
                    row.add("");
                }
                row.subList(width, row.size()).clear();
                for (Column column : further) {
                    row.add(sheet.isHeader(line) ? column.ownTitles.get(0) : changed.getOrDefault(column, ""));
                }
                changed.forEach((column, text) -> cells.indexOf(column).ifPresent(index -> row.set(index, text)));
            }
            Csv.lines(row).forEach(lines);
        });
    }

    private static boolean fits(Addressing address) {
        try {
            address.offlineClient();
            return true;
        } catch (PanelwireException foreign) {
            return false;
        }
    }

    private void replace(Sheet.Entry line, Column column, String text) {
        if (cells.get(line, column).isPresent()) {
            changesOf(line).put(column, text);
        } else {
            put(line, column, text);
        }
    }

    /** Fills a cell, unless it has a value or its column is the user's for something else. */
    private boolean put(Sheet.Entry line, Column column, String text) {
        boolean absent = cells.indexOf(column).isEmpty();
        boolean titleTaken = sheet.indexes(column).stream().map(sheet::title).anyMatch(column.ownTitles::contains);
        if (text.isEmpty() || cells.get(line, column).isPresent() || (absent && titleTaken)) {
            return false;
        }
        if (absent) {
            added.add(column);
        }
        changesOf(line).put(column, text);
        return true;
    }

    private Map<Column, String> changesOf(Sheet.Entry line) {
        return changes.computeIfAbsent(line.number(), number -> new EnumMap<>(Column.class));
    }

    /** Returns whether a target, with the dialect's own port or baud rate, is where the display answered. */
    private static boolean leadsTo(String given, String answered, Dialect dialect) {
        if (!answered.startsWith("serial:")) {
            return Link.lineOf(given, dialect).equals(Link.lineOf(answered, dialect));
        }
        return given.contains("?")
                || answered.endsWith("=" + dialect.baudRates().get(0));
    }
}
