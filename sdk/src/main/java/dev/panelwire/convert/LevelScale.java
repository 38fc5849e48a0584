package dev.panelwire.convert;

import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Range;
import dev.panelwire.value.Profile;
import java.util.Map;

/** The values of a number on one display, of which a percentage is a share. */
record LevelScale(int min, int max, int step) {
    private static final double WHOLE = 100;

    /** Returns a field's range, up to the maximum that a report gives for it. One with no room is none. */
    static LevelScale of(Field field, Profile profile, Map<String, Object> report) {
        Range range = field.range(profile);
        int max = field.upTo().map(report::get).orElse(null) instanceof Integer reported && reported > range.min()
                ? Math.min(reported, range.max())
                : range.max();
        return new LevelScale(range.min(), max, range.step());
    }

    int percentOf(int value) {
        return (int) Math.round(WHOLE * (value - min) / Math.max(1, max - min));
    }

    /** Returns the whole steps that come nearest to a percentage, as a distance. */
    int share(double percent) {
        int steps = (max - min) / step;
        return step * (int) Math.round(steps * (percent / WHOLE));
    }
}
