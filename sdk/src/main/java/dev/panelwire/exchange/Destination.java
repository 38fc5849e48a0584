package dev.panelwire.exchange;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.framing.Frame;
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

    /** Returns whether a reply tells which display it is from. */
    boolean repliesHaveId() {
        Frame asked = Frame.of(id, group, Frame.Mode.READ, 0, new byte[0]);
        return !framing.isFromAddressee(asked, asked.withAddress(id ^ 1, group));
    }

    /** Returns a number that is the same for all clients of one address. */
    int key() {
        return group << 16 | id;
    }
}
