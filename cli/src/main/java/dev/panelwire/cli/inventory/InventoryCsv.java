package dev.panelwire.cli.inventory;

import dev.panelwire.site.Row;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.front.RowAddressing;
import dev.panelwire.site.text.Csv;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Prints displays as an inventory that every subcommand takes back, with further columns of the caller's. */
public final class InventoryCsv {
    private static final List<String> OWN =
            List.of("name", "target", "dialect", "id", "group", "platform", "protocol", "mac", "tags");

    private InventoryCsv() {}

    public static String header(List<String> further) {
        return Csv.line(Stream.concat(OWN.stream(), further.stream()).toList());
    }

    /** Returns a display's line. Numbers among the further values stay numbers, and all else stays text. */
    public static String line(Row row, List<?> further) {
        Addressing to = RowAddressing.of(row);
        boolean usualGroup = to.group() == null
                || (to.dialect() != null && to.group() == to.dialect().framing().defaultGroup());
        List<String> cells = new ArrayList<>(List.of(
                row.name(),
                row.target(),
                Objects.toString(to.dialect(), ""),
                String.valueOf(to.id()),
                usualGroup ? "" : to.isGroupOff() ? "off" : String.valueOf(to.group()),
                String.join(" ", to.platforms()),
                Objects.toString(to.protocol(), ""),
                row.mac().map(Object::toString).orElse(""),
                String.join("; ", row.tags())));
        further.forEach(value -> cells.add(value instanceof Number ? value.toString() : Csv.text(value.toString())));
        return Csv.line(cells);
    }
}
