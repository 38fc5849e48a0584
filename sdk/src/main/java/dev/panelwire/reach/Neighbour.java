package dev.panelwire.reach;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Framing;
import dev.panelwire.identify.LifeSign;
import dev.panelwire.transport.Target;
import java.util.Optional;

/**
 * How one display on a line is spoken to, and so most likely the others.
 *
 * @param number the port or the baud rate
 * @param proven whether a display has answered so, where otherwise it was only given
 */
record Neighbour(int number, Dialect dialect, boolean groupOff, boolean proven) {
    static Neighbour of(Detection found) {
        Dialect dialect = found.candidates().get(0);
        return new Neighbour(Target.parse(found.target()).number(), dialect, found.isGroupOff(dialect), true);
    }

    /** Returns whether a member's target may mean this port or baud rate, and its id one display of this dialect. */
    boolean mayBeLike(Target target, int id) {
        Framing framing = dialect.framing();
        return id >= framing.minId()
                && id <= framing.maxId()
                && (target.number() == 0 || target.number() == number)
                && framing.isAnswered(id, framing.defaultGroup())
                && LifeSign.of(dialect).isPresent();
    }

    /** Sends a member its life sign, and throws as {@link Client#send} does unless something answers. */
    void requireAnswer(MemberSettings member, Link link) {
        Client.Builder client = Client.on(link, dialect).id(member.id());
        client.retries(Optional.ofNullable(member.retries()).orElse(0));
        Optional.ofNullable(member.timeout()).ifPresent(client::timeout);
        if (groupOff) {
            client.groupOff();
        }
        if (member.group() != null && dialect.framing().defaultGroup() != 0) {
            client.group(member.group());
        }
        FieldPath sign = LifeSign.of(dialect).orElseThrow();
        try {
            client.build()
                    .send(dialect.command(sign.command()).get().orElseThrow().requestOf(sign.arguments()));
        } catch (RefusedException | MalformedFrameException stillAnAnswer) {
            // Detection tells what it is.
        }
    }
}
