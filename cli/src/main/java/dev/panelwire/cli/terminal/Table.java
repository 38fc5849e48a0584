package dev.panelwire.cli.terminal;

import dev.panelwire.site.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rows of text in aligned columns. A row's last cell may be as long as it likes. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public void add(String... cells) {
        add(List.of(cells));
    }

    public void add(List<String> cells) {
        rows.add(cells.stream().map(Printable::of).toList());
    }

    public List<String> lines() {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                widths.merge(column, width(row.get(column)), Math::max);
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell).append(" ".repeat(Math.max(0, widths.getOrDefault(column, 0) - width(cell)) + 2));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** Returns about how many columns of a terminal a text takes. */
    public static int width(String text) {
        return Printable.of(text).codePoints().map(Table::width).sum();
    }

    private static int width(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean eastAsian =
                (character >= 0x2E80 && character <= 0xD7A3) || (character >= 0xFF01 && character <= 0xFF60);
        return eastAsian || character >= 0x1F300 ? 2 : 1;
    }
}
