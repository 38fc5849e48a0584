package dev.panelwire.site.sheet;

import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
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
        if (needsGroup
                && !put(line, Column.GROUP, group)
                && !Objects.equals(row.addressing().group(), detected.group())) {
            return false;
        }
        put(line, Column.DIALECT, dialect.name());
        if (detected.id() != 1) {
            put(line, Column.ID, String.valueOf(detected.id()));
        }
        // Half a profile of the user's and half of the display's might contradict each other.
        if (row.addressing().platforms().isEmpty() && row.addressing().protocol() == null) {
            put(line, Column.PLATFORM, String.join(" ", detected.platforms()));
            put(line, Column.PROTOCOL, Objects.toString(detected.protocol(), ""));
        }
        if (!leadsTo(row.target(), target, dialect)) {
            changesOf(line).put(Column.TARGET, target);
        }
        return true;
    }

    /** Returns the file as CSV with commas. New columns go to the right of all the user's. */
    public List<String> lines() {
        int width = sheet.width();
        List<Column> further = List.copyOf(added);
        List<String> lines = new ArrayList<>();
        for (Sheet.Entry line : sheet.allLines()) {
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
            lines.addAll(Csv.lines(row));
        }
        return lines;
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
