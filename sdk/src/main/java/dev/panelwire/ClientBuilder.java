package dev.panelwire;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.exchange.Destination;
import dev.panelwire.exchange.RetryPolicy;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says which display a client talks to, and how. It is not thread-safe, and can build any number of clients.
 *
 * @param <B> the builder's own class
 * @param <C> the client's class
 */
public abstract class ClientBuilder<B extends ClientBuilder<B, C>, C extends Client> {
    private static final int MOST_RETRIES = 100;
    private static final int USUAL_RETRIES = 2;
    private static final int UNSET = -1;

    final Link link;

    /** What the display speaks: the dialect, or a child of it that {@link #sameAs} has shown. */
    Dialect spoken;

    private final Dialect dialect;
    private final List<String> platforms = new ArrayList<>();
    private int id = 1;
    private int group = UNSET;
    private boolean groupOff;
    private @Nullable String protocol;
    private RetryPolicy retryPolicy;

    /** For generated subclasses. */
    protected ClientBuilder(Link link, Dialect dialect) {
        this.link = Objects.requireNonNull(link, "link");
        this.dialect = dialect;
        spoken = dialect;
        retryPolicy = new RetryPolicy(dialect.timeout().toNanos(), false, USUAL_RETRIES, false);
    }

    /**
     * Sets the monitor id. In most dialects that is from 1 to 255, or 0 for all displays; the dialect's {@link Framing}
     * tells. Default: 1.
     */
    public final B id(int id) {
        Framing framing = dialect.framing();
        int all = framing.broadcastId().orElse(framing.minId());
        this.id = OptionChecks.within("id", id, Math.min(all, framing.minId()), Math.max(all, framing.maxId()));
        return self();
    }

    /**
     * Sets the group byte. In SICP a group from 1 addresses all its displays, and none replies. On Planar displays it
     * is half of the address, and 1 by default.
     */
    public final B group(int group) {
        this.group = OptionChecks.within("group", group, 0, 255);
        groupOff = false;
        return self();
    }

    /** Leaves the group byte out, for a display whose group is set to off. */
    public final B groupOff() {
        group = UNSET;
        groupOff = true;
        return self();
    }

    /**
     * Addresses every display on the link. None replies, so a set returns once written and a get is an error.
     *
     * @throws UnsupportedException if the dialect has no such address
     */
    public final B broadcast() {
        id = dialect.framing()
                .broadcastId()
                .orElseThrow(
                        () -> new UnsupportedException(dialect + " has no broadcast. Address each display by its id."));
        group = UNSET;
        return self();
    }

    /** Adds platforms by their names in the spec, such as {@code phoenix-2.0}. */
    public final B platforms(Collection<String> platforms) {
        this.platforms.addAll(platforms);
        return self();
    }

    /** Sets the display's protocol version, such as {@code 2.03}. Default: the dialect's newest. */
    public final B protocol(String protocol) {
        this.protocol = Objects.requireNonNull(protocol, "protocol");
        return self();
    }

    /**
     * Sets how long one attempt waits for its reply, beyond the bytes' time on a serial line. Default: the dialect's,
     * and longer for a display that is seen to be slow.
     */
    public final B timeout(Duration timeout) {
        long nanos = OptionChecks.atLeast("time-out", timeout, 1).toNanos();
        retryPolicy = new RetryPolicy(
                nanos, true, retryPolicy.retries(), retryPolicy.retriesGiven(), retryPolicy.lowPriority());
        return self();
    }

    /**
     * Sets how often an unanswered request is sent again, if that is safe: from 0 to 100. Default: 2, but none for a
     * get while the display stays silent.
     */
    public final B retries(int retries) {
        OptionChecks.within("number of retries", retries, 0, MOST_RETRIES);
        retryPolicy = new RetryPolicy(
                retryPolicy.timeoutNanos(), retryPolicy.timeoutGiven(), retries, true, retryPolicy.lowPriority());
        return self();
    }

    /**
     * Makes this client's gets let every other call on the link go first, as polls should. A command then waits only
     * for the attempt that is under way. Sets keep their place in the queue.
     */
    public final B lowPriority() {
        retryPolicy = new RetryPolicy(
                retryPolicy.timeoutNanos(),
                retryPolicy.timeoutGiven(),
                retryPolicy.retries(),
                retryPolicy.retriesGiven(),
                true);
        return self();
    }

    /**
     * Takes the address, profile, time-out, retries and priority of another client, as a way from an untyped one to a typed one.
     *
     * @throws UnsupportedException unless the dialects are the same, or one extends the other
     */
    public final B sameAs(Client other) {
        Destination to = other.destination;
        if (!to.dialect().equals(dialect)
                && !to.dialect().descendsFrom(dialect)
                && !dialect.descendsFrom(to.dialect())) {
            throw new UnsupportedException("A client for " + dialect + " cannot stand for " + other + ".");
        }
        id = to.id();
        groupOff = !to.framing().equals(to.dialect().framing());
        group = groupOff ? UNSET : to.group();
        platforms.clear();
        to.profile().platforms().stream()
                .filter(name ->
                        dialect.platforms().stream().anyMatch(own -> own.name().equals(name)))
                .forEach(platforms::add);
        spoken = other.spoken.descendsFrom(dialect) ? other.spoken : dialect;
        protocol = to.profile().protocol().map(Object::toString).orElse(null);
        retryPolicy = to.retryPolicy();
        return self();
    }

    /**
     * Returns the client. Nothing is sent.
     *
     * @throws InvalidValueException if the dialect has no such address, platform or protocol version
     * @throws UnsupportedException if the group cannot be off
     */
    public abstract C build();

    final Destination destination() {
        Profile profile = dialect.profile(platforms, protocol);
        Framing framing = groupOff ? dialect.framingWithGroupOff(profile) : dialect.framing();
        int usualGroup = id == framing.broadcastId().orElse(UNSET) ? 0 : framing.defaultGroup();
        int groupByte = group == UNSET ? usualGroup : group;
        // Only the framing knows which addresses it can carry.
        framing.checkAddress(id, groupByte);
        return new Destination(dialect, profile, framing, id, groupByte, retryPolicy);
    }

    @SuppressWarnings("unchecked") // A subclass names itself as B.
    private B self() {
        return (B) this;
    }
}
