package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.error.LinkLostException;
import java.util.List;

/** A display that is watched on a link of the user's. */
final class DisplayTarget implements PollTarget {
    private final Member member;
    private final Display display;

    DisplayTarget(Client client) {
        Poll.requireAnswers(client);
        member = Member.describing(client);
        display = Display.of(Client.on(client.link(), client.dialect())
                .sameAs(client)
                .lowPriority()
                .build());
    }

    @Override
    public Member member() {
        return member;
    }

    @Override
    public List<Display> beginPoll() {
        if (display.client().link().isClosed()) {
            throw new LinkLostException("The link to " + display.client().link() + " is closed.", null, false);
        }
        return List.of(display);
    }
}
