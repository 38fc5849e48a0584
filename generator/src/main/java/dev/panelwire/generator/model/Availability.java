package dev.panelwire.generator.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The platforms and versions on which something exists.
 *
 * @param or further displays that have it, whatever the other limits say
 */
public record Availability(
        List<String> only,
        List<String> except,
        @Nullable BigDecimal since,
        @Nullable BigDecimal before,
        @Nullable Availability or) {
    /** On every display. */
    public static final Availability ALWAYS = new Availability(List.of(), List.of(), null, null);

    /** Makes one with no alternative. */
    public Availability(
            List<String> only, List<String> except, @Nullable BigDecimal since, @Nullable BigDecimal before) {
        this(only, except, since, before, null);
    }

    /** Returns this and its alternatives. */
    public Stream<Availability> alternatives() {
        return Stream.iterate(this, Objects::nonNull, Availability::or);
    }

    /** Returns whether nothing limits it. */
    public boolean isAlways() {
        return equals(ALWAYS);
    }

    /** Returns whether a display has it. */
    public boolean includes(Profile profile) {
        BigDecimal protocol = profile.protocol();
        boolean byVersion = protocol == null
                ? before == null
                : (since == null || protocol.compareTo(since) >= 0)
                        && (before == null || protocol.compareTo(before) < 0);
        return (byVersion && includesPlatforms(profile.platforms())) || (or != null && or.includes(profile));
    }

    private boolean includesPlatforms(List<String> platforms) {
        return platforms.isEmpty()
                || ((only.isEmpty() || !Collections.disjoint(only, platforms))
                        && Collections.disjoint(except, platforms));
    }

    /** Returns the limits as a phrase, or nothing if there are none. */
    @Override
    public String toString() {
        return Stream.of(
                        only.isEmpty() ? "" : "only on " + String.join(" or ", only),
                        except.isEmpty() ? "" : "not on " + String.join(" or ", except),
                        since == null ? "" : "since protocol " + since,
                        before == null ? "" : "before protocol " + before)
                .filter(limit -> !limit.isEmpty())
                .collect(Collectors.joining(", ", "", or == null ? "" : "; or " + or));
    }
}
