package dev.panelwire.value;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The platforms and protocol versions on which a command, a field or a value exists. */
public final class Availability {
    /** On every display of the dialect. */
    public static final Availability ALWAYS = new Availability(List.of(), List.of(), null, null, null);

    private final List<String> only;
    private final List<String> except;
    private final @Nullable ProtocolVersion since;
    private final @Nullable ProtocolVersion before;
    private final @Nullable Availability alternative;

    private Availability(
            List<String> only,
            List<String> except,
            @Nullable ProtocolVersion since,
            @Nullable ProtocolVersion before,
            @Nullable Availability alternative) {
        this.only = only;
        this.except = except;
        this.since = since;
        this.before = before;
        this.alternative = alternative;
    }

    /** Limits this to displays that have one of some platforms. */
    public Availability only(String... platforms) {
        return new Availability(List.of(platforms), except, since, before, alternative);
    }

    /** Limits this to displays that have none of some platforms. */
    public Availability except(String... platforms) {
        return new Availability(only, List.of(platforms), since, before, alternative);
    }

    /** Limits this to a version and those after it. */
    public Availability since(String version) {
        return new Availability(only, except, ProtocolVersion.parse(version), before, alternative);
    }

    /** Limits this to the versions before one. */
    public Availability before(String version) {
        return new Availability(only, except, since, ProtocolVersion.parse(version), alternative);
    }

    /** Widens this by the displays that another includes. */
    public Availability or(Availability other) {
        return new Availability(only, except, since, before, alternative == null ? other : alternative.or(other));
    }

    /** Returns whether nothing limits this. */
    public boolean isAlways() {
        return (only.isEmpty() && except.isEmpty() && since == null && before == null)
                || (alternative != null && alternative.isAlways());
    }

    /** Returns whether a display with this profile has it. */
    public boolean includes(Profile profile) {
        return isWithinLimits(profile) || (alternative != null && alternative.includes(profile));
    }

    private boolean isWithinLimits(Profile profile) {
        List<String> platforms = profile.platforms();
        if (!platforms.isEmpty()
                && ((!only.isEmpty() && Collections.disjoint(only, platforms))
                        || !Collections.disjoint(except, platforms))) {
            return false;
        }
        ProtocolVersion protocol = profile.protocol().orElse(null);
        if (protocol == null) {
            return before == null;
        }
        return (since == null || protocol.compareTo(since) >= 0) && (before == null || protocol.compareTo(before) < 0);
    }

    /** Returns the sentences that tell why a display lacks something with these limits, and what about it would lift them. */
    public String explainAbsence(String what, Profile profile) {
        StringJoiner remedy = new StringJoiner(" and ");
        ProtocolVersion protocol = profile.protocol().orElse(null);
        if (since != null && protocol != null && protocol.compareTo(since) < 0) {
            remedy.add("protocol " + since);
        } else if (before != null && (protocol == null || protocol.compareTo(before) >= 0)) {
            remedy.add("a protocol before " + before);
        }
        if (!Collections.disjoint(except, profile.platforms())) {
            // Without the dialect, a platform that is given is added to those that are detected.
            remedy.add("the dialect with another platform" + (only.isEmpty() ? "" : ", such as " + only.get(0)));
        } else if (!only.isEmpty()
                && !profile.platforms().isEmpty()
                && Collections.disjoint(only, profile.platforms())) {
            remedy.add("platform " + only.get(0));
        }
        return what + " is not available on " + profile + " (" + this + "). If the display has it all the same, name "
                + remedy + ".";
    }

    /** Returns the limits as a phrase, such as {@code only on himalaya-1.0, since protocol 2.03}. */
    @Override
    public String toString() {
        StringJoiner limits = new StringJoiner(", ").setEmptyValue("everywhere");
        if (!only.isEmpty()) {
            limits.add("only on " + String.join(" or ", only));
        }
        if (!except.isEmpty()) {
            limits.add("not on " + String.join(" or ", except));
        }
        if (since != null) {
            limits.add("since protocol " + since);
        }
        if (before != null) {
            limits.add("before protocol " + before);
        }
        return alternative == null ? limits.toString() : limits + "; or " + alternative;
    }
}
