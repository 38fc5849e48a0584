package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart.Role;
import dev.panelwire.yaml.Rejection;
import java.util.List;
import java.util.Locale;

/** Resolves how a framing addresses displays. */
final class AddressResolver {
    private static final int MAX_ID = 0xFFFF;
    private static final int NONE = -1;

    private AddressResolver() {}

    static FrameFormat.Addresses resolve(CheckedMapping keys, List<FrameForm> forms) {
        boolean hasId = isInAllOrNone(keys, forms, Role.ID);
        requireFor(
                keys, hasId, "an id", "ids", "id-offset", "broadcast", "broadcast-as", "broadcast-answered", "groups");
        requireFor(keys, isInAllOrNone(keys, forms, Role.GROUP), "a group", "groups");
        int room = forms.stream()
                .flatMap(form -> form.part(Role.ID).stream())
                .mapToInt(id -> Math.min(MAX_ID, id.notation().capacity()))
                .min()
                .orElse(1);
        int offset = keys.integer("id-offset", 0, room - 1, 0);
        Scalars.Span ids = keys.get("ids")
                .map(node -> Scalars.span(node, 0, room - offset))
                .orElse(new Scalars.Span(1, room - offset));
        int broadcast = keys.get("broadcast")
                .map(node -> node.is("none") ? NONE : Scalars.integer(node, 0, room - offset))
                .orElse(hasId ? 0 : NONE);
        int onWire = keys.integer("broadcast-as", 0, room, broadcast + offset);
        if (broadcast == NONE
                && (keys.has("broadcast-as")
                        || keys.has("broadcast-answered")
                        || forms.stream().anyMatch(FrameForm::broadcast))) {
            throw new Rejection(keys.keyAt("broadcast"), "The framing says how a broadcast is sent, so give its id.");
        }
        // At an end of the ids, or by default, it is more likely a slip than a gap in them.
        boolean isGap = keys.has("broadcast") && broadcast > ids.low() && broadcast < ids.high();
        boolean takesAnId = contains(ids, broadcast) && !isGap;
        if (broadcast != NONE && (takesAnId || (onWire - offset != broadcast && contains(ids, onWire - offset)))) {
            throw new Rejection(
                    keys.keyAt(keys.has("broadcast") ? "broadcast" : "ids"),
                    "The broadcast id " + (takesAnId ? broadcast : onWire - offset)
                            + " is also one display's, since 'ids' is " + ids.low() + ".." + ids.high()
                            + ". Mend 'ids' or 'broadcast', which may be 'none'.");
        }
        boolean groupInAddress = keys.word("groups", "multicast", "address").equals("address");
        return new FrameFormat.Addresses(
                ids.low(),
                ids.high(),
                offset,
                broadcast,
                onWire,
                keys.flag("broadcast-answered", false),
                groupInAddress ? 1 : 0);
    }

    private static boolean contains(Scalars.Span ids, int id) {
        return id >= ids.low() && id <= ids.high();
    }

    private static boolean isInAllOrNone(CheckedMapping keys, List<FrameForm> forms, Role role) {
        boolean inRequest = forms.get(0).part(role).isPresent();
        // Replies may all lack the id. One display at a time is then spoken to.
        boolean inReply =
                inRequest && (role != Role.ID || forms.get(1).part(role).isPresent());
        for (int i = 1; i < forms.size(); i++) {
            if (forms.get(i).part(role).isPresent() != (forms.get(i).isRequest() ? inRequest : inReply)) {
                throw new Rejection(
                        keys.keyAt(i == 1 ? "reply" : "variants"),
                        "The " + role.name().toLowerCase(Locale.ROOT) + " is in some frames only. It takes both"
                                + " directions to tell whose reply is whose.");
            }
        }
        return inRequest;
    }

    private static void requireFor(CheckedMapping keys, boolean present, String part, String... dependent) {
        for (String key : dependent) {
            if (!present && keys.has(key)) {
                throw new Rejection(keys.keyAt(key), "'" + key + "' needs " + part + " among the parts. Add one.");
            }
        }
    }
}
