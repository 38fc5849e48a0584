package dev.panelwire.poll;

import org.jspecify.annotations.Nullable;

/** Is told what the polls of one display find, each thing once until it changes. No method may block. */
public interface PollListener {
    /** A feature has been read, changed or not. */
    default void read(String feature, @Nullable Object value) {}

    /** A feature has a new value, or its first. */
    void changed(String feature, @Nullable Object previous, @Nullable Object value);

    /** A feature cannot be read. */
    void unavailable(String feature, @Nullable Object previous, RuntimeException cause);

    /** The display does not answer. */
    void lost(RuntimeException cause);

    /** The display says that it starts, or is silent as it would be then. */
    void starting();

    /** A display that was lost answers, or one that was starting does with no change of its power. */
    void back();

    /** Returns whether so much is still to be passed on that the display is not to be polled. */
    boolean isBehind();
}
