package dev.panelwire;

import dev.panelwire.exchange.Exchange;
import dev.panelwire.exchange.LinkLimits;
import dev.panelwire.value.Credentials;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Link}. It is immutable: start from {@link #defaults()}. */
public final class LinkOptions {
    private static final long LATE_REPLY_NANOS = 30_000_000_000L;
    private static final int LONGEST_QUEUE = 1_000_000;
    private static final LinkOptions DEFAULTS = new LinkOptions(
            null,
            1024,
            Duration.ofSeconds(60),
            Duration.ofSeconds(3),
            Exchange.NEVER,
            false,
            null,
            null,
            Credentials.none());

    private final @Nullable Duration gap;
    private final int queueLimit;
    private final Duration queueTimeout;
    private final Duration connectTimeout;
    private final long idleNanos;
    private final boolean repeatGuard;
    private final @Nullable FrameListener listener;
    private final @Nullable ConnectionListener connectionListener;
    private final Credentials credentials;

    private LinkOptions(
            @Nullable Duration gap,
            int queueLimit,
            Duration queueTimeout,
            Duration connectTimeout,
            long idleNanos,
            boolean repeatGuard,
            @Nullable FrameListener listener,
            @Nullable ConnectionListener connectionListener,
            Credentials credentials) {
        this.credentials = credentials;
        this.gap = gap;
        this.queueLimit = queueLimit;
        this.queueTimeout = queueTimeout;
        this.connectTimeout = connectTimeout;
        this.idleNanos = idleNanos;
        this.repeatGuard = repeatGuard;
        this.listener = listener;
        this.connectionListener = connectionListener;
    }

    /** Returns the settings that suit most displays. */
    public static LinkOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the pause before each frame, from the last reply or request. Default: the dialect's, often none. */
    public LinkOptions withGap(Duration gap) {
        OptionChecks.atLeast("gap", gap, 0);
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                idleNanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    /** Sets how many calls may wait behind the one that has the line. Default: 1,024. */
    public LinkOptions withQueueLimit(int queueLimit) {
        OptionChecks.within("queue limit", queueLimit, 0, LONGEST_QUEUE);
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                idleNanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    /** Sets how long a call may wait for its turn before it fails unsent. Default: 60 s. */
    public LinkOptions withQueueTimeout(Duration queueTimeout) {
        OptionChecks.atLeast("queue time-out", queueTimeout, 1);
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                idleNanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    /** Sets how long connecting may take, with the name lookup. Default: 3 s. */
    public LinkOptions withConnectTimeout(Duration connectTimeout) {
        OptionChecks.atLeast("connect time-out", connectTimeout, 1);
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                idleNanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    /**
     * Sets how long a connection stays open with no call, for a display that takes one controller at a time. The next
     * call connects again. Default: until the link is closed, or 1 s where the dialect says that the display closes idle connections itself and sends no notices.
     */
    public LinkOptions withIdleTimeout(Duration idleTimeout) {
        long nanos = OptionChecks.atLeast("idle time-out", idleTimeout, 0).toNanos();
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                nanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    /**
     * Sets whether to guard against repeated replies from the start. The guard sends a harmless get wherever a copy
     * of the last reply could pass for the next, as between two sets. Default: only for a display that has been seen
     * to repeat a reply.
     */
    public LinkOptions withRepeatGuard(boolean repeatGuard) {
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                idleNanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    /** Sets who sees the traffic. Default: nobody. */
    public LinkOptions withListener(FrameListener listener) {
        Objects.requireNonNull(listener, "listener");
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                idleNanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    /** Sets who is told when the link connects and when it is lost. Default: nobody. */
    public LinkOptions withConnectionListener(ConnectionListener connectionListener) {
        Objects.requireNonNull(connectionListener, "connectionListener");
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                idleNanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    /** Sets what to log in with, where a dialect has a login. Default: none. */
    public LinkOptions withCredentials(Credentials credentials) {
        Objects.requireNonNull(credentials, "credentials");
        return new LinkOptions(
                gap,
                queueLimit,
                queueTimeout,
                connectTimeout,
                idleNanos,
                repeatGuard,
                listener,
                connectionListener,
                credentials);
    }

    Credentials credentials() {
        return credentials;
    }

    @Nullable
    ConnectionListener connectionListener() {
        return connectionListener;
    }

    /** Returns the pause before each frame, if one was set. */
    public Optional<Duration> gap() {
        return Optional.ofNullable(gap);
    }

    /** Returns how long connecting may take. */
    public Duration connectTimeout() {
        return connectTimeout;
    }

    /** Returns who sees the traffic. */
    public Optional<FrameListener> frameListener() {
        return Optional.ofNullable(listener);
    }

    LinkLimits limits() {
        return new LinkLimits(
                gap == null ? LinkLimits.GAP_OF_DIALECT : gap.toNanos(),
                queueLimit,
                queueTimeout.toNanos(),
                connectTimeout.toNanos(),
                LATE_REPLY_NANOS,
                idleNanos,
                repeatGuard);
    }
}
