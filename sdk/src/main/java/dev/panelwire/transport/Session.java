package dev.panelwire.transport;

import dev.panelwire.descriptor.Dialect;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A connection with the rules that dialects have for its start, around the one that carries the bytes. It is lost,
 * with a {@link GreetingException}, if its first bytes are one of their {@link Dialect#greetingErrors}.
 */
final class Session implements Connection, Connection.Events {
    private static final int LONGEST_GREETING = 256;

    private final String name;
    private final Collection<Dialect> dialects;
    private final Events events;
    private final Connection carrier;
    private String greeting = "";

    Session(String name, Collection<Dialect> dialects, Events events, Function<Events, Connection> carrier) {
        this.name = name;
        this.dialects = dialects;
        this.events = events;
        this.carrier = carrier.apply(this);
    }

    @Override
    public void open() {
        carrier.open();
    }

    @Override
    public boolean write(byte[] bytes) {
        return carrier.write(bytes);
    }

    @Override
    public void close() {
        carrier.close();
    }

    @Override
    public void awaitClosed() {
        carrier.awaitClosed();
    }

    @Override
    public void opened(Connection source) {
        events.opened(this);
    }

    @Override
    public void loggingIn(Connection source) {
        events.loggingIn(this);
    }

    @Override
    public void received(Connection source, byte[] bytes, int length) {
        int taken = Math.min(length, LONGEST_GREETING - greeting.length());
        events.received(this, bytes, length);
        if (taken > 0) {
            greeting = greeting.concat(new String(bytes, 0, taken, StandardCharsets.ISO_8859_1));
            checkGreeting();
        }
    }

    @Override
    public void written(Connection source) {
        events.written(this);
    }

    @Override
    public void lost(Connection source, String problem, @Nullable Throwable cause) {
        events.lost(this, problem, cause);
    }

    private void checkGreeting() {
        for (Dialect dialect : dialects) {
            for (Map.Entry<String, String> error : dialect.greetingErrors().entrySet()) {
                if (greeting.startsWith(error.getKey())) {
                    String problem = "Cannot control " + name + ". " + error.getValue();
                    events.lost(this, problem, new GreetingException(problem));
                    return;
                }
            }
        }
    }
}
