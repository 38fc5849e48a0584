package dev.panelwire.reconcile;

import dev.panelwire.error.PanelwireException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one read showed of a goal.
 *
 * @param held what the display has, by field, or nothing if that cannot be told
 * @param why the reason where not all of it shows, as a clause
 * @param failure what the read failed with, if it did
 */
public record Sight(
        Kind kind,
        Map<String, Object> held,
        String why,
        @Nullable PanelwireException failure) {
    /** How the display compares with the goal. */
    public enum Kind {
        /** It has every value. */
        MET,
        /** It has those values that it reports, but it does not report all. */
        PARTLY,
        /** It has another value. */
        DIFFERS,
        /** It answers, but not about this. */
        UNREADABLE,
        /** It answers nothing. */
        GONE
    }

    public static Sight of(Kind kind, Map<String, Object> held) {
        return new Sight(kind, held, "", null);
    }

    public static Sight unreadable(String why, @Nullable PanelwireException failure) {
        return new Sight(Kind.UNREADABLE, Map.of(), why, failure);
    }

    public static Sight gone(PanelwireException failure) {
        return new Sight(Kind.GONE, Map.of(), "the display does not answer", failure);
    }

    boolean tells() {
        return kind != Kind.UNREADABLE && kind != Kind.GONE;
    }
}
