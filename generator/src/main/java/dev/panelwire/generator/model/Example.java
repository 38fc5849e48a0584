package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import java.util.Map;

/**
 * A frame with its meaning.
 *
 * @param values the fields' values, or for a status the one entry {@code status}
 * @param decodeOnly why the values are not encoded to this frame, or nothing
 * @param inherited whether it comes from a parent dialect
 */
public record Example(
        Location at,
        Action action,
        Map<String, Object> values,
        List<Integer> frame,
        Profile profile,
        String doc,
        String decodeOnly,
        boolean inherited) {

    /** The kinds of frame. */
    public enum Action {
        GET,
        SET,
        REPORT,
        ECHO,
        STATUS;

        /** Returns whether such a frame goes to the display. */
        public boolean isRequest() {
            return this == GET || this == SET;
        }

        /** Returns the layout that such a frame has. A status has none. */
        public Layout.Role role() {
            return switch (this) {
                case GET -> Layout.Role.GET;
                case SET, ECHO -> Layout.Role.SET;
                case REPORT, STATUS -> Layout.Role.REPORT;
            };
        }
    }
}
