package dev.panelwire.simulator;

/**
 * Something that a display or a line does wrong to one request. Unless its description says otherwise, the request is
 * carried out. More faults may be added.
 */
public enum Fault {
    /** The request is not carried out and not answered. At a rate of 1 this is a dead cable. */
    LOST_REQUEST,
    /** No reply is sent. */
    LOST_REPLY,
    /** The reply comes late, by {@link SimulatorBuilder#lateness}. Later replies wait behind it. */
    LATE_REPLY,
    /** The reply is held back, and then sent in one piece with the next one on its connection. */
    HELD_REPLY,
    /** The reply comes a byte at a time, a millisecond apart. */
    SPLIT_REPLY,
    /** A bit of the reply is flipped, so that its checksum is wrong, or its text is none. */
    CORRUPT_REPLY,
    /** The reply comes twice. */
    DUPLICATE_REPLY,
    /** The connection's previous reply comes again, before the true one. */
    STALE_REPLY,
    /** The report of another command comes before the reply. */
    UNASKED_REPORT,
    /** A report has a zero byte added. */
    LONGER_REPORT,
    /** A report lacks its last byte. */
    SHORTER_REPORT,
    /** An echo has other data than the set. */
    WRONG_ECHO,
    /** The request is not carried out, and is refused as unavailable. A dialect with no statuses stays silent. */
    REFUSAL,
    /** One to eight random bytes come before the reply. */
    NOISE,
    /** The start of a long frame, up to its size byte, comes before the reply. */
    STRAY_SIZE,
    /** The request's own bytes come back before the reply. */
    ECHOED_REQUEST,
    /** A reply with other data, from another monitor id, comes before the true one. */
    OTHER_ID,
    /**
     * The reply has another group byte. Where that makes it another display's, it has other data and comes before the
     * true one.
     */
    OTHER_GROUP,
    /** The connection is closed in place of the reply. */
    DROPPED_CONNECTION,
    /** The connection stays open, but this request and all later ones on it are lost. */
    DEAF_CONNECTION,
    /** A new connection is closed as soon as it is made. This one is played on connections, not on requests. */
    REFUSED_CONNECTION,
    /** The reply comes again 20 ms later. */
    LATE_DUPLICATE,
    /** A new connection starts with an old acknowledgement, as from a converter's buffer. Played on connections. */
    STALE_ACK,
    /** A new connection's first reply has a contrary one just ahead of it. Played on connections. */
    STALE_FIRST_REPLY,
    /**
     * A new connection starts with one of the dialect's greeting errors, such as that of Samsung's secured mode, and
     * takes no requests. In other dialects it does nothing. Played on connections.
     */
    GREETING_ERROR,
    /**
     * The display says that it is still working, and replies after {@link SimulatorBuilder#lateness}. In a dialect with
     * no such message it does nothing.
     */
    STILL_WORKING
}
