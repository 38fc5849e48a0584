package dev.panelwire.site.sheet;

import dev.panelwire.site.address.Addressing;
import dev.panelwire.value.MacAddress;
import org.jspecify.annotations.Nullable;

/**
 * One display that the user named.
 *
 * @param place the file and line that name it, or nothing where the command line does
 */
public record Listing(
        String name,
        String target,
        Addressing addressing,
        @Nullable MacAddress mac,
        Tags tags,
        String place) {
    public Listing withAddressing(Addressing other) {
        return new Listing(name, target, other, mac, tags, place);
    }
}
