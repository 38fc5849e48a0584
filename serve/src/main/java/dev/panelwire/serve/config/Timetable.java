package dev.panelwire.serve.config;

import dev.panelwire.convert.Features;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A site's schedule, as a function of time. It has no clock and sends nothing. */
public record Timetable(ZoneId zone, List<Entry> entries) {
    // Far enough for an entry that has one date in the year.
    private static final int DAYS_BACK = 370;

    /**
     * One line of the schedule.
     *
     * @param displays the names of its displays, or null for all
     */
    public record Entry(
            LocalTime at,
            Predicate<LocalDate> days,
            String scene,
            Settings settings,
            boolean keep,
            @Nullable Set<String> displays) {
        public boolean covers(String display) {
            return displays == null || displays.contains(display);
        }
    }

    /** An entry on one day. */
    public record Occurrence(Entry entry, Instant time) {}

    /**
     * What should hold on a display.
     *
     * @param scene the name of the last scene that it comes from
     * @param since the time of that scene
     * @param setAt the time of the scene that each setting comes from
     * @param kept the keys of the settings whose drift is put right
     */
    public record Wanted(String scene, Instant since, Settings settings, Set<String> kept, Map<String, Instant> setAt) {
        /** Returns whether a setting has the same value from the same occurrence in another. */
        public boolean isSameIn(String key, Wanted other) {
            return Objects.equals(setAt.get(key), other.setAt.get(key))
                    && Objects.equals(
                            settings.values().get(key), other.settings.values().get(key));
        }

        /** Returns since when a caller's change of a setting holds. A scene that is about the volume must not switch a display on or off. */
        public Instant heldSince(String key) {
            return key.equals(Features.POWER) ? setAt.getOrDefault(key, since) : since;
        }
    }

    /** Returns what happens after one moment and up to another, in order. Of two entries with one time, the file's last comes last. */
    public List<Occurrence> between(Instant after, Instant until) {
        LocalDate last = LocalDate.ofInstant(until, zone);
        return LocalDate.ofInstant(after, zone)
                .minusDays(1)
                .datesUntil(last.plusDays(1))
                .flatMap(day -> on(day).stream())
                .filter(one -> one.time().isAfter(after) && !one.time().isAfter(until))
                .toList();
    }

    /** Returns the latest occurrence of each entry, in order. */
    public List<Occurrence> latest(Instant now) {
        List<Occurrence> past = between(now.minus(Duration.ofDays(DAYS_BACK)), now);
        IdentityHashMap<Entry, Occurrence> latest = new IdentityHashMap<>();
        past.forEach(one -> latest.put(one.entry(), one));
        return past.stream()
                .filter(one -> one.time()
                        .equals(Objects.requireNonNull(latest.get(one.entry())).time()))
                .toList();
    }

    /** Returns what should hold after some occurrences: the last scene that sets the power, with the later ones laid over it. */
    public static Optional<Wanted> wantedAfter(List<Occurrence> past) {
        Settings settings = Settings.NONE;
        Set<String> kept = new HashSet<>();
        Map<String, Instant> setAt = new HashMap<>();
        for (Occurrence one : past) {
            Settings own = one.entry().settings();
            if (own.power().isPresent()) {
                settings = Settings.NONE;
                kept.clear();
                setAt.clear();
            }
            settings = settings.under(own);
            own.values().keySet().forEach(key -> setAt.put(key, one.time()));
            kept.removeAll(own.values().keySet());
            kept.addAll(one.entry().keep() ? own.values().keySet() : Set.of());
        }
        if (past.isEmpty()) {
            return Optional.empty();
        }
        Occurrence last = past.get(past.size() - 1);
        return Optional.of(
                new Wanted(last.entry().scene(), last.time(), settings, Set.copyOf(kept), Map.copyOf(setAt)));
    }

    private List<Occurrence> on(LocalDate day) {
        return entries.stream()
                .filter(entry -> entry.days().test(day))
                .sorted(Comparator.comparing(Entry::at))
                .map(entry -> new Occurrence(entry, instantOf(day.atTime(entry.at()))))
                .toList();
    }

    /** A time that the clocks skip comes when they jump, so that the order holds. One that they pass twice counts the first time. */
    private Instant instantOf(LocalDateTime time) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant();
    }
}
