package dev.panelwire;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.exchange.OutgoingRequest;
import dev.panelwire.transport.Target;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One cable or connection, shared by the clients of all displays on it. It is thread-safe, carries one request at a
 * time, connects when first used and connects again after a loss. Close it when you are done.
 *
 * <p>A target is {@code tcp://host[:port][?baud=N]}, {@code serial:PORT[?baud=N]}, or a bare {@code host[:port]},
 * {@code /dev/…} or {@code COM3}. An IPv6 address with a port goes in brackets. A port or a baud rate that is left out
 * comes from the dialect of the first request. A baud rate on a TCP target is that of the serial line behind a
 * converter, and paces what is sent. {@code COM3:9600} and {@code /dev/ttyUSB0,9600} also give a baud rate. A target has
 * at most 1,024 characters.
 */
public final class Link implements AutoCloseable {
    private static final int MOST_RAW_BYTES = 65_536;

    final LinkDriver driver;
    final SelectedGets selectedGets = new SelectedGets();
    private volatile boolean closed;

    private Link(@Nullable Target target, @Nullable Peer peer, LinkOptions options) {
        ConnectionListener listener = options.connectionListener();
        driver = new LinkDriver(
                target, peer, options, listener == null ? null : new ConnectionDispatcher(this, listener));
    }

    /**
     * Returns a link to a target. Nothing is connected yet.
     *
     * @throws InvalidValueException if the text is no target
     */
    public static Link open(String target) {
        return open(target, LinkOptions.defaults());
    }

    /**
     * Returns a link to a target, with other settings.
     *
     * @throws InvalidValueException if the text is no target
     */
    public static Link open(String target, LinkOptions options) {
        return new Link(Target.parse(target), null, options);
    }

    /** Returns a link to a peer in this process. */
    public static Link open(Peer peer) {
        return open(peer, LinkOptions.defaults());
    }

    /** Returns a link to a peer in this process, with other settings. */
    public static Link open(Peer peer, LinkOptions options) {
        return new Link(null, Objects.requireNonNull(peer, "peer"), options);
    }

    static Link offline() {
        return new Link(null, null, LinkOptions.defaults());
    }

    /**
     * Returns a text that is equal for targets that name one line, and so must share one link. It sees through letter
     * case, a port left to the dialect, baud rates and symbolic links. It does not look host names up.
     *
     * @throws InvalidValueException if the text is no target
     */
    public static String lineOf(String target, Dialect dialect) {
        return Target.parse(target).orDefault(dialect.port(), 0).line();
    }

    /**
     * Sends up to 65,536 bytes as they are, in their turn, and returns once they are written. Replies go only to the
     * {@link FrameListener}.
     *
     * @param dialect gives the framing of the replies, and the port or baud rate if the target has none
     * @throws LinkLostException if they cannot be written
     */
    public void write(Dialect dialect, byte[] bytes) {
        OptionChecks.within("number of bytes", bytes.length, 1, MOST_RAW_BYTES);
        BlockingCall.ask(driver, OutgoingRequest.bytes(dialect, bytes), dialect);
    }

    /**
     * Tells a listener what displays say unasked, in a dialect that {@linkplain Dialect#hasNotices has notices}. From
     * the first call in such a dialect, and while it has a listener, the link keeps its connection whatever its idle
     * time-out: it sends the dialect's first fence before the display would hang up, and connects again after a loss.
     * What a display says while there is no connection is missed. Adding a listener twice does nothing.
     */
    public void addNoticeListener(NoticeListener listener) {
        driver.listen(this, Objects.requireNonNull(listener, "listener"));
    }

    /** Undoes {@link #addNoticeListener}. */
    public void removeNoticeListener(NoticeListener listener) {
        driver.stopListening(listener);
    }

    /**
     * Returns how many calls other than gets it has taken on, whatever became of them. While that stays the same, no
     * new change is on its way to a display.
     */
    public long changesRequested() {
        return driver.changesRequested();
    }

    /**
     * Disconnects, and fails every pending call with a {@link LinkLostException}. It waits a short while for the
     * connection to close, and up to 10 s for the listener to catch up, so keep it off a user interface's thread.
     * Closing again does nothing.
     */
    @Override
    public void close() {
        closed = true;
        driver.close();
    }

    /** Returns whether {@link #close} was called. A link that has only lost its connection is not closed. */
    public boolean isClosed() {
        return closed;
    }

    /** Returns the target in its full form, such as {@code tcp://192.0.2.10:5000}. */
    @Override
    public String toString() {
        return driver.name();
    }
}
