package dev.panelwire.detect;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.Map;

/** A get to one address. It is known by its bytes, since several dialects have it under names of their own. */
record Probe(Route route, Dialect dialect, Request<Map<String, Object>> request, Frame frame, String bytes) {
    static Probe of(Route route, Dialect dialect, FieldPath path) {
        Request<Map<String, Object>> request =
                dialect.command(path.command()).get().orElseThrow().requestOf(path.arguments());
        Frame frame = request.toFrame(Profile.ANY, route.id(), route.group());
        return new Probe(
                route, dialect, request, frame, Hex.format(route.framing().encode(Direction.REQUEST, frame)));
    }

    boolean isReportedBy(Frame reply) {
        return match(reply) == Request.Match.ANSWER;
    }

    boolean isRefusedBy(Frame reply) {
        return match(reply) == Request.Match.REFUSAL
                && (dialect.hasMessages() ? dialect.canFence() : reply.isRefusal() || isRefusal(reply.dataAt(0)));
    }

    // A reply in another framing can read as a status that the dialect does not have. A marked refusal cannot.
    boolean isRefusal(int statusCode) {
        if (dialect.hasMessages()) {
            // Where replies name nothing, many a device would say the same ERR.
            return dialect.canFence();
        }
        return dialect.echoesSets() || dialect.statuses().stream().anyMatch(status -> status.code() == statusCode);
    }

    private Request.Match match(Frame reply) {
        return route.framing().isFromAddressee(frame, reply)
                ? request.match(frame, reply, Profile.ANY)
                : Request.Match.OTHER;
    }
}
