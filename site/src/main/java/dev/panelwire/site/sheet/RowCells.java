package dev.panelwire.site.sheet;

import dev.panelwire.site.text.SiteErrors;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells of one row, by the titles of their columns. */
public final class RowCells {
    /** Those of a row that is in no sheet. */
    public static final RowCells NONE = new RowCells(null, new Sheet.Entry(0, List.of()), "");

    private final @Nullable Cells cells;
    private final Sheet.Entry entry;
    private final String macProblem;

    RowCells(@Nullable Cells cells, Sheet.Entry entry, String macProblem) {
        this.cells = cells;
        this.entry = entry;
        this.macProblem = macProblem;
    }

    /** Returns a cell that is not empty. A title of our own also finds the column that stands for it. */
    public Optional<String> get(String title) {
        return cells == null ? Optional.empty() : cells.byTitle(entry, title);
    }

    /** Refuses a cell that should hold a MAC address and does not, which matters only where displays are woken. */
    public void requireValidMac() {
        if (!macProblem.isEmpty()) {
            throw SiteErrors.badInput(macProblem);
        }
    }

    List<String> titles() {
        return cells == null ? List.of() : cells.titles();
    }
}
