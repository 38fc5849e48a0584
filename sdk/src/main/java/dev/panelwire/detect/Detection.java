package dev.panelwire.detect;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.Labels;
import dev.panelwire.value.Credentials;
import dev.panelwire.value.Profile;
import dev.panelwire.value.ProtocolVersion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One display that answered, and what it is as far as its answers tell. It is immutable. */
public final class Detection {
    private final Route route;
    private final List<Dialect> candidates;
    private final boolean certain;
    private final Labels labels;
    private final boolean knownToBeOn;
    private final boolean needsLogin;
    private final @Nullable String fingerprint;

    Detection(Route route, List<Dialect> candidates, boolean certain, Labels labels, boolean knownToBeOn) {
        this(route, candidates, certain, labels, knownToBeOn, false, null);
    }

    private Detection(
            Route route,
            List<Dialect> candidates,
            boolean certain,
            Labels labels,
            boolean knownToBeOn,
            boolean needsLogin,
            @Nullable String fingerprint) {
        this.needsLogin = needsLogin;
        this.fingerprint = fingerprint;
        this.route = route;
        this.candidates = List.copyOf(candidates);
        this.certain = certain;
        this.labels = labels;
        this.knownToBeOn = knownToBeOn;
    }

    Detection behindLogin(@Nullable String shown) {
        return new Detection(route, candidates, certain, labels, knownToBeOn, true, shown);
    }

    /** Returns the target in full, with the port or the baud rate at which the display answered. */
    public String target() {
        return route.target();
    }

    /** Returns the monitor id. */
    public int id() {
        return route.id();
    }

    /** Returns the group byte that reached the display, which is 0 where it is not part of the address. */
    public int group() {
        return route.group();
    }

    /** Returns the dialect, unless the display's answers leave a doubt. A display in standby often does. */
    public Optional<Dialect> dialect() {
        return certain ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** Returns the dialects that the display may speak: one, if there is no doubt. */
    public List<Dialect> candidates() {
        return candidates;
    }

    /** Returns whether the display speaks a candidate without the group byte that the dialect usually has. */
    public boolean isGroupOff(Dialect candidate) {
        return route.isGroupOff(candidate);
    }

    /** Returns the model as the display gives it, if it does. */
    public Optional<String> model() {
        return labels.model();
    }

    /** Returns the protocol version, if the display gives one. */
    public Optional<ProtocolVersion> protocol() {
        return labels.protocol();
    }

    /** Returns whether the display said that it is on. If so, standby is not why its dialect is in doubt. */
    public boolean isKnownToBeOn() {
        return knownToBeOn;
    }

    /** Returns whether the display asks for a login. Then only its greeting was read, and its id is not confirmed. */
    public boolean needsLogin() {
        return needsLogin;
    }

    /** Returns the SHA-256 fingerprint of the certificate of a display that starts TLS, for {@link Credentials#withFingerprint}. */
    public Optional<String> fingerprint() {
        return Optional.ofNullable(fingerprint);
    }

    /**
     * Returns the display's version if a candidate has it, and the candidate's platforms that have the display's model
     * or, if none has, that its platform label names.
     */
    public Profile profile(Dialect candidate) {
        List<String> platforms = labels.platformsIn(candidate);
        try {
            return candidate.profile(
                    platforms, protocol().map(ProtocolVersion::toString).orElse(null));
        } catch (InvalidValueException noSuchVersion) {
            return candidate.profile(platforms, null);
        }
    }

    /**
     * Starts to build a client for the display, on a link to {@link #target}.
     *
     * @throws UnsupportedException if its dialect is in doubt
     */
    public Client.Builder on(Link link) {
        return on(link, requireDialect());
    }

    /** Starts to build a client that takes the display for one of the candidates. */
    public Client.Builder on(Link link, Dialect candidate) {
        Profile profile = profile(candidate);
        Client.Builder builder = route.on(link, candidate).platforms(profile.platforms());
        profile.protocol().ifPresent(version -> builder.protocol(version.toString()));
        return builder;
    }

    /**
     * Returns the dialect.
     *
     * @throws UnsupportedException if it is in doubt
     */
    public Dialect requireDialect() {
        return dialect()
                .orElseThrow(() -> new UnsupportedException("Display " + id() + " on " + target()
                        + " answers, but does not show its dialect. It may speak " + candidateNames()
                        + (knownToBeOn
                                ? ". Name the dialect."
                                : ". Switch it on and try again, or name the dialect.")));
    }

    @Override
    public String toString() {
        return "display " + id() + " (" + (certain ? "" : "perhaps ") + candidateNames() + ") on " + target();
    }

    private String candidateNames() {
        return candidates.stream().map(Dialect::name).collect(Collectors.joining(" or "));
    }
}
