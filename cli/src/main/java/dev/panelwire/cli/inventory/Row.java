package dev.panelwire.cli.inventory;

import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.value.MacAddress;
import org.jspecify.annotations.Nullable;

/**
 * One display that the user named.
 *
 * @param place the file and line that name it, or nothing where the command line does
 */
public record Row(
        String name,
        String target,
        Addressing addressing,
        @Nullable MacAddress mac,
        Tags tags,
        String place) {
    public Row withAddressing(Addressing other) {
        return new Row(name, target, other, mac, tags, place);
    }
}
