package dev.panelwire.identify;

import dev.panelwire.Client;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads labels with blocking calls. A command that the display ignores is not sent again for another label. */
final class LabelReader {
    private final Client client;
    private final Set<String> ignored = new HashSet<>();

    LabelReader(Client client) {
        this.client = client;
    }

    Optional<Object> read(FieldPath path) {
        if (ignored.contains(path.command())) {
            return Optional.empty();
        }
        try {
            return client.dialect()
                    .command(path.command())
                    .get()
                    .map(get -> client.send(get.requestOf(path.arguments())).get(path.field()));
        } catch (RefusedException | UnsupportedException | MalformedFrameException notTold) {
            return Optional.empty();
        } catch (NoReplyException silence) {
            ignored.add(path.command());
            requireAlive();
            return Optional.empty();
        }
    }

    // One attempt, so that a dead display does not cost every time-out twice.
    private void requireAlive() {
        Client once = Client.on(client.link(), client.dialect())
                .sameAs(client)
                .retries(0)
                .build();
        try {
            client.dialect().fences().stream()
                    .findFirst()
                    .flatMap(fence -> client.dialect().command(fence).get())
                    .ifPresent(get -> once.send(get.requestOf(Map.of()).undecoded()));
        } catch (RefusedException alive) {
            // A refusal is an answer.
        }
    }
}
