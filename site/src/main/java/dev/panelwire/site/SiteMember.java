package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.site.DisplayState.Presence;
import dev.panelwire.site.DisplayState.Sample;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.value.Credentials;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One display of an open site, and the latest that tasks and watches have learnt of it. It is thread-safe. */
final class SiteMember {
    private static final int MOST_REPORTS = 16;

    private record Report(Client client, String command, Map<String, Object> fields, Instant time) {}

    final Member member;
    final AtomicBoolean warnedOfGroup = new AtomicBoolean();
    volatile Row row;

    private final @Nullable Credentials credentials;
    private final AtomicBoolean warnedOfPin = new AtomicBoolean();
    private final Map<Feature, Sample> samples = new EnumMap<>(Feature.class);
    /** When each feature's value stopped being known, so that an older poll does not bring it back. */
    private final Map<Feature, Instant> voidSince = new EnumMap<>(Feature.class);

    private final Deque<Report> reports = new ArrayDeque<>(2);

    private Presence presence = Presence.UNKNOWN;
    private Instant presenceAt = Instant.MIN;
    private String problem = "";

    SiteMember(Row row, @Nullable Credentials credentials, Member member) {
        this.credentials = credentials;
        this.row = row;
        this.member = member;
    }

    /** Returns whether a row reaches this display in the same way, so that its connection can stay. */
    boolean isReachedBy(Row other, @Nullable Credentials login) {
        return Objects.equals(credentials, login)
                && row.name().equals(other.name())
                && row.target().equals(other.target())
                && row.addressing().equals(other.addressing())
                && row.mac().equals(other.mac());
    }

    /** Warns once if nothing checks the row's fingerprint. */
    void warnOfUnusedPin(@Nullable Dialect dialect, SiteListener listener) {
        UnusedPin.warning(row, credentials, dialect)
                .filter(unused -> !warnedOfPin.getAndSet(true))
                .ifPresent(warning -> listener.warning(row, warning));
    }

    synchronized DisplayState state(Collection<Watch> watches) {
        reports.forEach(this::digest);
        reports.clear();
        for (Watch watch : watches) {
            for (Feature feature : Feature.values()) {
                watch.lastRead(member, feature).ifPresent(this::take);
            }
        }
        return new DisplayState(row, presence, problem, samples);
    }

    synchronized void take(WatchEvent event) {
        Instant time = event.time();
        switch (event.kind()) {
            case LOST ->
                setPresence(
                        Presence.LOST,
                        time,
                        event.cause().map(Throwable::getMessage).orElse(""));
            case STARTING -> setPresence(Presence.STARTING, time, "");
            case CHANGED -> put(event.feature().orElseThrow(), event.value().orElse(false), time);
            case UNAVAILABLE -> {
                forget(event.feature().orElseThrow(), time);
                if (presence != Presence.STARTING) {
                    setPresence(Presence.ANSWERING, time, "");
                }
            }
            default -> setPresence(Presence.ANSWERING, time, "");
        }
    }

    /** Takes a value as a feature's getter gives it, or the power's word for starting. */
    void take(Feature feature, Object value) {
        take(feature, value, Instant.now());
    }

    /** Takes the features that are among the fields of a command. They are worked out later, since one command never asks for them. */
    synchronized void take(Client client, String command, Map<String, Object> fields) {
        reports.add(new Report(client, command, fields, Instant.now()));
        if (reports.size() > MOST_REPORTS) {
            digest(reports.remove());
        }
    }

    /** Takes what an adjustment has read, and forgets what it has sent and not read. */
    void take(Client client, SceneReport report, boolean sent) {
        for (SceneReport.Entry entry : report.entries()) {
            Feature feature = FeatureText.named(entry.name())
                    .filter(unused -> entry.wanted().containsKey(entry.name()))
                    .orElse(null);
            String command = entry.name().split(" ", 2)[0];
            boolean unread = sent && entry.state() == SceneReport.State.UNCONFIRMED;
            if (feature != null && unread) {
                forget(feature, Instant.now());
            } else if (feature != null) {
                entry.held().values().forEach(value -> take(feature, value));
            } else if (unread) {
                featuresIn(client.dialect(), command, entry.wanted())
                        .keySet()
                        .forEach(changed -> forget(changed, Instant.now()));
            } else {
                take(client, command, entry.held());
            }
        }
    }

    /** Takes what a result shows of whether the display answers. */
    synchronized void take(Result<?> result, Instant begun) {
        SiteException failure = result.failure().orElse(null);
        Throwable cause = failure == null ? null : failure.getCause();
        Addressing to = result.detected().addressing();
        if (cause instanceof NoReplyException || cause instanceof LinkLostException) {
            setPresence(Presence.LOST, Instant.now(), String.valueOf(cause.getMessage()));
        } else if (cause instanceof RefusedException
                || (result.value().isPresent() && (to.dialect() == null || to.isAnswered()))) {
            // What the task itself has found, such as a start, is later than this.
            setPresence(Presence.ANSWERING, begun, "");
        }
    }

    private synchronized void take(Feature feature, Object value, Instant time) {
        if (feature == Feature.POWER && value.equals(Features.STARTING)) {
            forget(feature, time);
            setPresence(Presence.STARTING, time, "");
        } else {
            put(feature, value, time);
        }
    }

    private void digest(Report report) {
        Features features = new Features(new CommandAccess(report.client()));
        featuresIn(report.client().dialect(), report.command(), report.fields()).forEach((feature, raw) -> {
            String key = FeatureText.key(feature);
            Object value = features.supports(key) ? features.portable(key, raw, report.fields()) : raw;
            boolean fits = Features.SWITCHES.contains(key)
                    ? value instanceof Boolean || value.equals(Features.STARTING)
                    : !Features.LEVELS.contains(key) || value instanceof Integer;
            if (fits) {
                take(feature, value, report.time());
            }
        });
    }

    private static Map<Feature, Object> featuresIn(Dialect dialect, String command, Map<String, Object> fields) {
        Map<Feature, Object> found = new EnumMap<>(Feature.class);
        for (Feature feature : Feature.values()) {
            List<FieldPath> paths =
                    feature == Feature.TILING ? List.of() : dialect.portableFields(FeatureText.key(feature));
            if (paths.size() == 1
                    && paths.get(0).command().equals(command)
                    && fields.entrySet().containsAll(paths.get(0).arguments().entrySet())) {
                Optional.ofNullable(fields.get(paths.get(0).field())).ifPresent(value -> found.put(feature, value));
            }
        }
        return found;
    }

    private void put(Feature feature, Object value, Instant time) {
        if (isNewest(feature, time)) {
            samples.put(feature, new Sample(value, time));
        }
        if (time.isAfter(presenceAt)) {
            setPresence(Presence.ANSWERING, time, "");
        }
    }

    private synchronized void forget(Feature feature, Instant time) {
        if (isNewest(feature, time)) {
            samples.remove(feature);
            voidSince.put(feature, time);
        }
    }

    private boolean isNewest(Feature feature, Instant time) {
        Sample known = samples.get(feature);
        return !time.isBefore(known == null ? voidSince.getOrDefault(feature, Instant.MIN) : known.time());
    }

    private void setPresence(Presence now, Instant time, String why) {
        if (!time.isBefore(presenceAt)) {
            presence = now;
            presenceAt = time;
            problem = why;
        }
    }
}
