package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.UnsupportedException;
import java.util.List;

/** A display that is polled on a link of the user's. */
public final class PolledClient implements PolledDisplay {
    private final Client client;

    /**
     * Creates it.
     *
     * @throws UnsupportedException if nothing answers the client's address
     */
    public PolledClient(Client given) {
        Poll.requireAnswers(given);
        client = Client.on(given.link(), given.dialect())
                .sameAs(given)
                .lowPriority()
                .build();
    }

    @Override
    public List<Client> beginPoll() {
        if (client.link().isClosed()) {
            throw new LinkLostException("The link to " + client.link() + " is closed.", null, false);
        }
        return List.of(client);
    }
}
