package dev.panelwire.exchange;

/** What can go wrong in the simulation. Each schedule draws a rate for each. */
enum Fault {
    LOST_REQUEST,
    LOST_REPLY,
    LATE_REPLY,
    REFUSAL,
    DUPLICATE,
    CORRUPTION,
    NOISE,
    STRAY_SIZE,
    SPLIT,
    ECHO,
    OTHER_DISPLAY,
    OTHER_GROUP,
    UNASKED_REPORT,
    LONGER_REPORT,
    MOOD_CHANGE,
    DROPPED_CONNECTION,
    REFUSED_CONNECTION,
    UNANSWERED_CONNECTION,
    STALLED_WRITE,
    CANCELLATION
}
