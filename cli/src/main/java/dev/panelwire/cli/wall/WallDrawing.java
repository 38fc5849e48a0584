package dev.panelwire.cli.wall;

import dev.panelwire.cli.terminal.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a video wall as boxes, each with its position and its display's name. */
final class WallDrawing {
    private WallDrawing() {}

    static List<String> of(List<String> names, int columns) {
        List<String> labels = IntStream.range(0, names.size())
                .mapToObj(index -> (index + 1) + " " + names.get(index))
                .toList();
        int width = labels.stream().mapToInt(Table::width).max().orElse(0);
        String border = ("+" + "-".repeat(width + 2)).repeat(columns) + "+";
        List<String> lines = new ArrayList<>(List.of(border));
        for (int first = 0; first < labels.size(); first += columns) {
            lines.add(labels.subList(first, first + columns).stream()
                    .map(label -> label + " ".repeat(width - Table.width(label)))
                    .collect(Collectors.joining(" | ", "| ", " |")));
            lines.add(border);
        }
        return lines;
    }
}
