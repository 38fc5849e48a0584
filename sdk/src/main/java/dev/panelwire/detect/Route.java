package dev.panelwire.detect;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One way to reach a display: a target in full, a framing, an id and a group. */
record Route(String target, Framing framing, int id, int group) {
    /** Returns whether a dialect can be spoken in a framing, as it is or with its group off. */
    static boolean speaks(Dialect dialect, Framing framing) {
        try {
            return isSame(dialect.framing(), framing) || isSame(dialect.framingWithGroupOff(Profile.ANY), framing);
        } catch (UnsupportedException noGroupOff) {
            return false;
        }
    }

    /** Returns the framings in which a dialect can be spoken. */
    static List<Framing> framingsOf(Dialect dialect) {
        return Stream.concat(Stream.of(dialect.framing()), dialect.framing().withoutGroup().stream())
                .filter(framing -> speaks(dialect, framing))
                .collect(Collectors.toList());
    }

    // Each dialect makes its own instance of a user's framing's class, and all described framings share one.
    static boolean isSame(Framing one, Framing other) {
        boolean described = Framing.class.getPackage().equals(one.getClass().getPackage());
        return described ? one.equals(other) : one.getClass().equals(other.getClass());
    }

    boolean isGroupOff(Dialect dialect) {
        return !isSame(dialect.framing(), framing);
    }

    Client.Builder on(Link link, Dialect dialect) {
        Client.Builder builder = Client.on(link, dialect).id(id);
        return isGroupOff(dialect) ? builder.groupOff() : builder.group(group);
    }
}
