package dev.panelwire.tests.line;

import dev.panelwire.Peer;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An in-memory display that answers each request from a table of hex, and keeps what it was sent. */
final class TablePeer implements Peer {
    final List<String> requests = new CopyOnWriteArrayList<>();

    private final Map<String, String> replies;

    TablePeer(Map<String, String> replies) {
        this.replies = replies;
    }

    @Override
    public Pipe connect(Pipe controller) {
        return new Pipe() {
            @Override
            public void write(byte[] bytes) {
                requests.add(Hex.format(bytes));
                controller.write(Hex.parse(replies.getOrDefault(Hex.format(bytes), "")));
            }

            @Override
            public void close() {}
        };
    }
}
