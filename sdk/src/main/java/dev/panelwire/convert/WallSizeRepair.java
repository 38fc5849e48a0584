package dev.panelwire.convert;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.value.Profile;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Mends a saved wall's size that was unpacked in the wrong base. */
final class WallSizeRepair {
    private WallSizeRepair() {}

    /**
     * Returns a setting's values for a display. The size byte is unpacked again in that display's base if the backup's
     * base has no such size, or if the display is of the backup's kind and its base has since become known.
     */
    static Map<String, Object> valuesFor(Dialect dialect, Profile origin, SavedSetting saved, Profile target) {
        Field columns = field(dialect, saved, TileControl.COLUMNS).orElse(null);
        Field rows = field(dialect, saved, TileControl.ROWS).orElse(null);
        if (columns == null || rows == null || !(saved.values().get(columns.name()) instanceof Integer across)) {
            return saved.values();
        }
        String down = String.valueOf(saved.values().get(rows.name())).replace(Field.AS_REPORTED, "");
        int savedBase = columns.range(origin).max();
        int base = columns.range(target).max();
        if (base == savedBase || !down.matches("[0-9]{1,3}")) {
            return saved.values();
        }
        boolean hasBecomeKnown = target.platforms().containsAll(origin.platforms())
                && target.protocol().equals(origin.protocol())
                && columns.platformRanges().keySet().stream().noneMatch(origin::isOn);
        if (!hasBecomeKnown && rows.range(origin).contains(Integer.parseInt(down))) {
            return saved.values();
        }
        int offset = (Integer.parseInt(down) - 1) * savedBase + across - 1;
        Map<String, Object> values = new LinkedHashMap<>(saved.values());
        values.put(columns.name(), offset % base + 1);
        values.put(rows.name(), offset / base + 1);
        return values;
    }

    private static Optional<Field> field(Dialect dialect, SavedSetting setting, String feature) {
        return dialect.portable(feature)
                .filter(path -> path.command().equals(setting.command()))
                .flatMap(path -> dialect.command(path.command())
                        .set()
                        .flatMap(set -> set.layout().field(path.field())));
    }
}
