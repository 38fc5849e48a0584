package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.convert.Page;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.Identification;
import dev.panelwire.value.Profile;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Learns, in the course of a display's polls, the platforms and the version on which a watched value depends. Labels
 * that the display withholds, as it may while it boots, are asked for again at the 1st, 2nd, 4th, 8th... poll.
 */
final class ProfileLookup {
    // With a long interval, a display can be replaced between two polls.
    private static final long FRESH_NANOS = 60_000_000_000L;
    private static final long BOOT_NANOS = 60_000_000_000L;
    private static final long NOT_YET = -1;

    private final Alarms alarms;
    private @Nullable Identification identification;
    private @Nullable Profile learnt;
    private long learntAt;
    private boolean due;

    /** Whether the platform was known before the display was last lost or replaced. */
    private boolean wasKnown;

    /** Since when the display has kept back a label without which its platform is unknown. */
    private long unknownSince = NOT_YET;

    private boolean unknownInStandby;
    private boolean withheld;
    private long pollsSinceWithheld;

    ProfileLookup(Alarms alarms) {
        this.alarms = alarms;
    }

    void beginPoll(Client given, Identification needed) {
        if (!needed.equals(identification)) {
            identification = needed;
            forget();
        }
        wasKnown |= !given.profile().platforms().isEmpty();
        due |= withheld ? Long.bitCount(++pollsSinceWithheld) == 1 : alarms.now() - learntAt >= FRESH_NANOS;
    }

    /** Notes that the display may be another from now on. */
    void forget() {
        learnt = null;
        due = true;
        unknownSince = NOT_YET;
        unknownInStandby = false;
        pollsSinceWithheld = 0;
    }

    /** Returns whether the labels must be consulted before a value can be trusted. */
    boolean isDue() {
        return due && Objects.requireNonNull(identification).isNeeded();
    }

    /** Returns a client with what has been learnt so far. */
    Client apply(Client given) {
        if (learnt == null || learnt.equals(given.profile())) {
            return given;
        }
        Client.Builder builder = Client.on(given.link(), given.dialect()).sameAs(given);
        learnt.protocol().ifPresent(version -> builder.protocol(version.toString()));
        return builder.platforms(learnt.platforms()).build();
    }

    /**
     * Learns the profile from a poll's replies.
     *
     * @throws PolledReports.Missing if a get must be sent first
     * @throws UnsupportedException if the display is likely to tell its platform later, but does not now
     */
    void learn(Client given, PolledReports reports) {
        if (unknownInStandby && reports.saysPowerIs(false)) {
            throw unknown("in standby. Switch it on");
        }
        Set<String> ignored = new HashSet<>();
        withheld = false;
        Profile profile = Objects.requireNonNull(identification)
                .complete(given, path -> label(path, given, reports, ignored))
                .profile();
        boolean known = !withheld || !profile.platforms().isEmpty();
        // A display that tells its model is awake, and what else it withholds it most likely lacks.
        if (!known && learnt == null && !tellsModel(given, reports)) {
            failIfToldLater(reports);
        }
        if (known || learnt == null) {
            learnt = profile;
            wasKnown = known;
        }
        learntAt = alarms.now();
        due = false;
    }

    private void failIfToldLater(PolledReports reports) {
        unknownInStandby = reports.saysPowerIs(false);
        if (unknownInStandby) {
            throw unknown("in standby. Switch it on");
        }
        unknownSince = unknownSince == NOT_YET ? alarms.now() : unknownSince;
        if (wasKnown && alarms.now() - unknownSince < BOOT_NANOS) {
            throw unknown("since it came back. Wait until it has booted");
        }
    }

    private boolean tellsModel(Client given, PolledReports reports) {
        return given.dialect()
                .portable("model")
                .flatMap(path -> label(path, given, reports, new HashSet<>()))
                .filter(text -> !isBlank(text))
                .isPresent();
    }

    private static boolean isBlank(Object text) {
        return text.toString().strip().isEmpty();
    }

    private Optional<Object> label(FieldPath path, Client given, PolledReports reports, Set<String> ignored) {
        if (ignored.contains(path.command())) {
            return Optional.empty();
        }
        try {
            Object text = reports.report(given, Page.of(path)).getOrDefault(path.field(), "");
            withheld |= isBlank(text);
            return Optional.of(text);
        } catch (UnsupportedException lacking) {
            return Optional.empty();
        } catch (PanelwireException failure) {
            withheld = true;
            if (Poller.isSilence(failure)) {
                ignored.add(path.command());
            }
            return Optional.empty();
        }
    }

    private static UnsupportedException unknown(String when) {
        return new UnsupportedException("The value depends on the platform, which the display does not tell " + when
                + ", or name its platform.");
    }
}
