package dev.panelwire.site.front;

import dev.panelwire.site.Row;
import dev.panelwire.site.address.Addressing;

/** Gives a row's cells back as the one value that they were read from. */
public final class RowAddressing {
    private RowAddressing() {}

    public static Addressing of(Row row) {
        Addressing given = new Addressing(
                row.dialect().orElse(null), row.platforms(), row.protocol().orElse(null), row.id(), null);
        return row.isGroupOff()
                ? given.withGroup(Addressing.GROUP_OFF)
                : row.group().isPresent() ? given.withGroup(row.group().getAsInt()) : given;
    }
}
