package dev.panelwire.site.contact;

import dev.panelwire.Client;
import dev.panelwire.convert.ReportSource;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.identify.LifeSign;
import dev.panelwire.value.Hex;
import java.util.HashMap;
import java.util.Map;

/** Sends each get once, and reads its reply in the dialect of whoever asks. A value could change between two gets. */
final class SharedReports implements ReportSource {
    private final Map<String, Frame> replies = new HashMap<>();

    static String frameOf(Request<?> request, Client client) {
        Frame frame = request.toFrame(client.profile(), client.id(), client.group());
        return Hex.format(client.framing().encode(Direction.REQUEST, frame));
    }

    @Override
    public Map<String, Object> report(Client client, Command command, Map<String, ?> arguments) {
        Request<Map<String, Object>> get = command.get().orElseThrow().requestOf(arguments);
        // Gets that differ only in the set before them are different questions.
        String frame = get.selector().map(set -> frameOf(set, client)).orElse("") + frameOf(get, client);
        Frame reply = replies.get(frame);
        if (reply == null) {
            reply = client.send(get.undecoded());
            replies.put(frame, reply);
        }
        return get.read(reply, client.profile());
    }

    @Override
    public boolean showsLife(Client client) {
        return LifeSign.isShownBy(client);
    }
}
