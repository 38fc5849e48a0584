package dev.panelwire;

/** The far end of a link that never leaves this process, such as a simulated display. */
@FunctionalInterface
public interface Peer {
    /** One direction of a connection. */
    interface Pipe {
        /** Passes bytes to the other end. They need not be whole frames. */
        void write(byte[] bytes);

        /** Ends the connection. */
        void close();
    }

    /**
     * Accepts a connection, or refuses it by throwing. This and the pipe that it returns are called on the SDK's
     * threads, one call at a time.
     *
     * @param controller where the replies go, from any thread and at any time
     * @return where the requests go
     */
    Pipe connect(Pipe controller);
}
