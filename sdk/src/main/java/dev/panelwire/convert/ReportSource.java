package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import java.util.Map;

/** Answers the gets that reading a command takes. */
public interface ReportSource {
    /** Sends each get. */
    ReportSource DISPLAY = (client, command, arguments) ->
            client.send(command.get().orElseThrow().requestOf(arguments));

    Map<String, Object> report(Client client, Command command, Map<String, ?> arguments);
}
