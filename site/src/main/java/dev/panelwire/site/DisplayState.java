package dev.panelwire.site;

import dev.panelwire.portable.Feature;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** What is known of one display at one moment. It is immutable. */
public final class DisplayState {
    /** Whether a display answers. More may be added. */
    public enum Presence {
        /** Nothing has asked it yet. */
        UNKNOWN,
        /** It answered when it was last asked. */
        ANSWERING,
        /** It is on its way from standby to being on. */
        STARTING,
        /** It did not answer when it was last asked, so its values may no longer hold. */
        LOST
    }

    /** A value, and when the display gave it. */
    record Sample(Object value, Instant time) {}

    private final Row row;
    private final Presence presence;
    private final String problem;
    private final Map<Feature, Sample> samples = new EnumMap<>(Feature.class);

    DisplayState(Row row, Presence presence, String problem, Map<Feature, Sample> samples) {
        this.row = row;
        this.presence = presence;
        this.problem = problem;
        this.samples.putAll(samples);
    }

    /** Returns the display's row. */
    public Row row() {
        return row;
    }

    /** Returns whether it answers. */
    public Presence presence() {
        return presence;
    }

    /** Returns why it is lost. */
    public Optional<String> problem() {
        return presence == Presence.LOST ? Optional.of(problem) : Optional.empty();
    }

    /** Returns the features that are known, with values as a {@link dev.panelwire.portable.WatchEvent} has them. Tiling that is off is false. */
    public Map<Feature, Object> values() {
        Map<Feature, Object> values = new EnumMap<>(Feature.class);
        samples.forEach((feature, sample) -> values.put(feature, sample.value()));
        return Collections.unmodifiableMap(values);
    }

    /** Returns when a feature was last read, whether or not it had changed. */
    public Optional<Instant> readAt(Feature feature) {
        return Optional.ofNullable(samples.get(feature)).map(Sample::time);
    }

    @Override
    public String toString() {
        return row + ": " + presence + " " + values();
    }
}
