package dev.panelwire.convert;

import dev.panelwire.descriptor.Dialect;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The values that restore one page, with any that say which page is meant.
 *
 * @param placement whether it belongs to one display's place, such as its tile
 */
public record SavedSetting(Page page, Map<String, Object> values, boolean placement) {
    public static SavedSetting of(Dialect dialect, Page page, Map<String, Object> values) {
        boolean placement = dialect.command(page.command()).isPlacement()
                || dialect.portable(TileControl.POSITION)
                        .filter(tile -> tile.command().equals(page.command()))
                        .isPresent();
        return new SavedSetting(page, Collections.unmodifiableMap(new LinkedHashMap<>(values)), placement);
    }

    public String command() {
        return page.command();
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
