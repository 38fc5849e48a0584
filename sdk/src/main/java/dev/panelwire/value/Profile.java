package dev.panelwire.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one display beyond its dialect: its platforms and its protocol version. They decide which
 * commands it has and how some values are encoded.
 */
public final class Profile {
    /** No platform and the newest version: every command is allowed, in its base encoding. */
    public static final Profile ANY = new Profile(List.of(), null);

    private final List<String> platforms;
    private final @Nullable ProtocolVersion protocol;

    private Profile(List<String> platforms, @Nullable ProtocolVersion protocol) {
        this.platforms = platforms;
        this.protocol = protocol;
    }

    /** Returns a profile with these platforms in place of this one's. */
    public Profile withPlatforms(Collection<String> platforms) {
        return new Profile(List.copyOf(new TreeSet<>(platforms)), protocol);
    }

    /** Returns a profile with this protocol version. */
    public Profile withProtocol(ProtocolVersion protocol) {
        return new Profile(platforms, protocol);
    }

    /** Returns the names of the display's platforms, sorted. */
    public List<String> platforms() {
        return platforms;
    }

    /** Returns the display's protocol version, if it is known. */
    public Optional<ProtocolVersion> protocol() {
        return Optional.ofNullable(protocol);
    }

    /** Returns whether the display is known to have a platform. */
    public boolean isOn(String platform) {
        return !platforms.isEmpty() && platforms.contains(platform);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile that
                && platforms.equals(that.platforms)
                && Objects.equals(protocol, that.protocol);
    }

    @Override
    public int hashCode() {
        return Objects.hash(platforms, protocol);
    }

    /** Returns the profile as a phrase, such as {@code phoenix-2.0, protocol 2.03}. */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>(platforms);
        if (protocol != null) {
            parts.add("protocol " + protocol);
        }
        return parts.isEmpty() ? "any platform of the newest version" : String.join(", ", parts);
    }
}
