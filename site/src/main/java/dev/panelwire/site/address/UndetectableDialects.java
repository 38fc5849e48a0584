package dev.panelwire.site.address;

import dev.panelwire.descriptor.Dialect;
import java.util.List;

/** A loaded dialect with no signs is never detected, so its parent's bytes go out in place of its own. */
public final class UndetectableDialects {
    private UndetectableDialects() {}

    /** Returns a sentence for each such child of a dialect that was detected. */
    public static List<String> notesOnChildrenOf(Dialect parent, List<Dialect> loaded) {
        return loaded.stream()
                .filter(child -> child.signs().isEmpty() && child.descendsFrom(parent))
                .map(child ->
                        child + " extends " + parent + " and has no signs. To use it, name dialect " + child + ".")
                .toList();
    }
}
