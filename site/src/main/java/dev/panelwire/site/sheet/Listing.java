package dev.panelwire.site.sheet;

import dev.panelwire.site.address.Addressing;
import dev.panelwire.value.MacAddress;
import org.jspecify.annotations.Nullable;

/**
 * One display that the user named.
 *
 * @param place the file and line that name it, or nothing where no file does
 */
public record Listing(
        String name,
        String target,
        Addressing addressing,
        @Nullable MacAddress mac,
        Tags tags,
        String place,
        RowCells cells) {
    /** Returns a display that is in no file. */
    public static Listing of(String name, String target, Addressing addressing) {
        return new Listing(name, target, addressing, null, Tags.NONE, "", RowCells.NONE);
    }

    public Listing at(String otherTarget, Addressing other) {
        return new Listing(name, otherTarget, other, mac, tags, place, cells);
    }
}
