package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Framing;
import dev.panelwire.transport.Target;
import java.util.Map;

/**
 * How one display on a line is spoken to, and so most likely the others.
 *
 * @param target in full, with the port or the baud rate
 * @param proven whether a display has answered so, where otherwise it was only given
 */
record LineSettings(Target target, Dialect dialect, boolean groupOff, boolean proven) {
    static LineSettings of(Detection found) {
        Dialect dialect = found.candidates().get(0);
        return new LineSettings(Target.parse(found.target()), dialect, found.isGroupOff(dialect), true);
    }

    /** Returns whether a member's target may mean this port or baud rate, and its id one display of this dialect. */
    boolean mayServe(Member member) {
        int number = Target.parse(member.target()).number();
        Framing framing = dialect.framing();
        boolean hasId = member.id() >= framing.minId() && member.id() <= framing.maxId();
        return hasId
                && (number == 0 || number == target.number())
                && !dialect.fences().isEmpty();
    }

    /** Returns where to seek a member. One cable has one baud rate, but one host may have displays on several ports. */
    String targetFor(Member member) {
        return proven && target.serial() && mayServe(member) ? target.toString() : member.target();
    }

    /** Sends a member one harmless get, and throws as {@link Client#send} does unless something answers. */
    void requireAnswer(Member member, Link link) {
        Client.Builder builder = Client.on(link, dialect);
        Client client = member.probe(
                groupOff ? builder.groupOff() : builder, dialect.framing().defaultGroup() != 0);
        try {
            client.send(
                    dialect.command(dialect.fences().get(0)).get().orElseThrow().requestOf(Map.of()));
        } catch (RefusedException | MalformedFrameException stillAnAnswer) {
            // Detection tells what it is.
        }
    }
}
