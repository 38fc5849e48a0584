package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.identify.LifeSign;
import java.util.Map;

/** Answers the gets that reading a command takes. */
public interface ReportSource {
    /** Sends each get. */
    ReportSource DISPLAY = new ReportSource() {
        @Override
        public Map<String, Object> report(Client client, Command command, Map<String, ?> arguments) {
            return client.send(command.get().orElseThrow().requestOf(arguments));
        }

        @Override
        public boolean showsLife(Client client) {
            return LifeSign.isShownBy(client);
        }
    };

    Map<String, Object> report(Client client, Command command, Map<String, ?> arguments);

    /** Returns whether a display that has left a get unanswered is still there. A poll goes on only if it is. */
    default boolean showsLife(Client client) {
        return true;
    }
}
