package dev.panelwire.descriptor;

import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Two numbers that share a byte as its low and its high digit, such as the columns and rows of a wall. The base is the
 * size of the low one's range, so the same byte can mean other numbers on another display.
 */
public final class PackedPair {
    private final Field low;
    private final Field high;

    private PackedPair(Field low, Field high) {
        this.low = low;
        this.high = high;
    }

    static List<PackedPair> in(Command command) {
        Operation<?, ?> operation = command.set().orElse(command.operations().get(0));
        List<Field> fields = (command.set().isPresent()
                        ? operation.layout()
                        : operation.report().orElseThrow())
                .fields();
        List<PackedPair> pairs = new ArrayList<>();
        for (int i = 1; i < fields.size(); i++) {
            if (fields.get(i).isPacked() || isUnmarkedPair(operation, fields.get(i - 1), fields.get(i))) {
                pairs.add(new PackedPair(fields.get(i - 1), fields.get(i)));
            }
        }
        return List.copyOf(pairs);
    }

    // Code from the generators before 1.2.0 has no marks. In it, a wall's size that differs by platform is packed.
    private static boolean isUnmarkedPair(Operation<?, ?> operation, Field first, Field second) {
        Dialect dialect = operation.dialect();
        return !dialect.marksPackedFields()
                && !first.platformRanges().isEmpty()
                && dialect.portable("tile-rows")
                        .filter(path -> path.command().equals(operation.command())
                                && path.field().equals(second.name()))
                        .isPresent();
    }

    /** Returns the field that is the low digit. */
    public Field low() {
        return low;
    }

    /** Returns the field that is the high digit. */
    public Field high() {
        return high;
    }

    /** Returns the number of values that the low digit has on a display. */
    public int base(Profile profile) {
        Range range = low.range(profile);
        return range.max() - range.min() + 1;
    }

    /** Returns the byte for two numbers, which are not checked. */
    public int pack(int lowValue, int highValue, Profile profile) {
        return lowValue + (highValue - high.range(profile).min()) * base(profile);
    }

    /** Returns the numbers that a byte stands for, by the fields' names. The high one may be out of its range. */
    public Map<String, Object> unpack(int packed, Profile profile) {
        int steps = packed - low.range(profile).min();
        Map<String, Object> values = new LinkedHashMap<>();
        values.put(
                low.name(),
                Math.floorMod(steps, base(profile)) + low.range(profile).min());
        values.put(
                high.name(),
                Math.floorDiv(steps, base(profile)) + high.range(profile).min());
        return Collections.unmodifiableMap(values);
    }

    /** Returns whether a byte stands for two numbers that are in their ranges on a display. */
    public boolean holds(int packed, Profile profile) {
        return packed >= low.range(profile).min()
                && packed <= pack(low.range(profile).max(), high.range(profile).max(), profile);
    }

    /**
     * Returns a message's values with the pair as another display reads the same byte. Unless both are numbers, with or
     * without {@link Field#AS_REPORTED}, they stay as they are.
     */
    public Map<String, Object> repack(Map<String, ?> values, Profile from, Profile to) {
        Map<String, Object> repacked = new LinkedHashMap<>(values);
        Integer lowValue = number(values.get(low.name()));
        Integer highValue = number(values.get(high.name()));
        if (lowValue != null && highValue != null) {
            repacked.putAll(unpack(pack(lowValue, highValue, from), to));
        }
        return Collections.unmodifiableMap(repacked);
    }

    private static @Nullable Integer number(@Nullable Object value) {
        String digits = String.valueOf(value).replace(Field.AS_REPORTED, "");
        return digits.matches("[0-9]{1,3}") ? Integer.valueOf(digits) : null;
    }
}
