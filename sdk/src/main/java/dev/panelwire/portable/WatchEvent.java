package dev.panelwire.portable;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that a {@link Watch} has noticed about one display. It is immutable.
 *
 * <p>A value is what the feature's getter in {@link Display} returns: a {@code Boolean} for a switch, an
 * {@code Integer} for levels, temperature and hours, a {@link Tile} for tiling, a list of words for health, and otherwise
 * a {@code String}.
 */
public final class WatchEvent {
    /** What happened. More may be added. */
    public enum Kind {
        /** A feature has a new value, or its first. */
        CHANGED,
        /** A feature cannot be read: the display lacks it or refuses it, or is in standby. It is not lost. */
        UNAVAILABLE,
        /** The display does not answer, or cannot be connected to. */
        LOST,
        /** A display that was lost answers, or one that was starting does with the same power. What has changed follows. */
        BACK,
        /**
         * The display says that it starts, or has fallen silent after standby as many do while they boot. Its power
         * follows, or else {@link #BACK} or, after the time that a boot may take, {@link #LOST}.
         */
        STARTING
    }

    private final Kind kind;
    private final Member member;
    private final Instant time = Instant.now();
    private final @Nullable Feature feature;
    private final @Nullable Object previous;
    private final @Nullable Object value;
    private final @Nullable RuntimeException cause;

    WatchEvent(
            Kind kind,
            Member member,
            @Nullable Feature feature,
            @Nullable Object previous,
            @Nullable Object value,
            @Nullable RuntimeException cause) {
        this.kind = kind;
        this.member = member;
        this.feature = feature;
        this.previous = previous;
        this.value = value;
        this.cause = cause;
    }

    /** Returns what happened. */
    public Kind kind() {
        return kind;
    }

    /** Returns the display. The watch of one {@link Display} has a member that is named after it. */
    public Member member() {
        return member;
    }

    /** Returns when it was noticed, which is earlier than now if the listener is behind. */
    public Instant time() {
        return time;
    }

    /** Returns the feature that has changed or is unavailable. */
    public Optional<Feature> feature() {
        return Optional.ofNullable(feature);
    }

    /** Returns the value of the feature's last event, if it had one and that had a value. */
    public Optional<Object> previous() {
        return Optional.ofNullable(previous);
    }

    /** Returns the new value of a feature that has changed. Tiling that is off has none. */
    public Optional<Object> value() {
        return Optional.ofNullable(value);
    }

    /** Returns why the display is lost, or the feature unavailable. */
    public Optional<RuntimeException> cause() {
        return Optional.ofNullable(cause);
    }

    /** Returns the event as a phrase, such as {@code lobby: VOLUME 30 -> 40}. */
    @Override
    public String toString() {
        String before = previous == null ? "" : previous + " -> ";
        String what = kind == Kind.CHANGED ? before + (value == null ? "off" : value) : kind.name();
        return member + ": " + (feature == null ? "" : feature + " ") + what
                + (cause == null ? "" : " (" + cause.getMessage() + ")");
    }
}
