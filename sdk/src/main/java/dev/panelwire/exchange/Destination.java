package dev.panelwire.exchange;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;

/** The display, or the displays, that a client talks to, and how patiently. */
public record Destination(
        Dialect dialect, Profile profile, Framing framing, int id, int group, RetryPolicy retryPolicy) {

    /** Returns whether requests to this address get a reply. */
    public boolean answers() {
        return framing.isAnswered(id, group);
    }

    /** Returns the address as a phrase, such as {@code display 1}. */
    public String name() {
        if (answers()) {
            return "display " + id + (group == 0 ? "" : " in group " + group);
        }
        return group == 0 ? "all displays" : "group " + group;
    }

    /** Returns a number that is the same for all clients of one address. */
    int key() {
        return group << 16 | id;
    }
}
