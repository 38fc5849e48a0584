package dev.panelwire.transport;

import org.jspecify.annotations.Nullable;

/** One connection, from its opening to its end. No method blocks or calls its {@link Events} itself. */
public interface Connection {
    /** What happens on a connection. Events may still arrive after it is closed. */
    interface Events {
        /** It can be written to. */
        void opened(Connection connection);

        /** It is made, and a login with time limits of its own comes before {@link #opened}. */
        default void loggingIn(Connection connection) {}

        /** Bytes arrived. The array is used again afterwards. */
        void received(Connection connection, byte[] bytes, int length);

        /** A write that returned false is done. */
        void written(Connection connection);

        /** It could not be opened or has broken, for the reason in a sentence. */
        void lost(Connection connection, String problem, @Nullable Throwable cause);
    }

    /** Starts to open it. */
    void open();

    /** Sends bytes, which are not changed afterwards, and returns whether the system has them all already. */
    boolean write(byte[] bytes);

    /** Starts to close it. */
    void close();

    /** Waits a short while until what {@link #close} started is done. This alone may block. */
    default void awaitClosed() {}
}
