package dev.panelwire.descriptor;

/** For generated code: what a message template describes. */
public enum MessageRole {
    /** A get or a set. */
    REQUEST,
    /** The report of an operation that has one, and otherwise its acknowledgement. */
    ANSWER,
    /** A refusal with no listed status. */
    REFUSAL,
    /** A report that the display sends unasked. */
    NOTICE,
    /** A reply that asks for more time. */
    WORKING
}
