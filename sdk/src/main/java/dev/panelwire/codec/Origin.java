package dev.panelwire.codec;

import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;

/**
 * For generated code: the report from which a typed message was read. Copies of the message keep it, so that the
 * display's own values can go back to it even where the spec would refuse them.
 */
public final class Origin {
    private final Frame frame;
    private final Profile profile;

    Origin(Frame frame, Profile profile) {
        this.frame = frame;
        this.profile = profile;
    }

    /** Returns whether a display could be the one that reported. */
    public boolean isFrom(Profile other, int id) {
        return frame.id() == id && profile.equals(other);
    }

    /** Returns a reader at the start of the report's fields. */
    public DataReader reader(String command) {
        return new DataReader(command, profile, frame);
    }
}
