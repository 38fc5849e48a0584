package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.error.UnsupportedException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tiling through its four portable fields. Where a dialect names no position, a display's id is its position. Where
 * it has no switch that can be set, a wall of one display is off.
 */
public final class TileControl {
    public static final String COLUMNS = "tile-columns";
    public static final String POSITION = "tile-position";
    public static final String ROWS = "tile-rows";
    public static final String ENABLED = "tile-enabled";

    private final CommandAccess access;
    private final FeatureBinding columns;
    private final FeatureBinding rows;
    private final Optional<FeatureBinding> enabled;
    private final Optional<FeatureBinding> position;

    public TileControl(CommandAccess access) {
        this.access = access;
        columns = FeatureBinding.require(access, COLUMNS);
        rows = FeatureBinding.require(access, ROWS);
        enabled = FeatureBinding.find(access, ENABLED);
        position = FeatureBinding.find(access, POSITION);
    }

    /** Returns a report with the size that would restore it: a display may report its last wall while tiling is off. */
    static Map<String, Object> asSetting(CommandAccess access, String command, Map<String, Object> report) {
        boolean off = FeatureBinding.find(access, ENABLED)
                .filter(enabled -> enabled.command().name().equals(command) && !enabled.canSet())
                .filter(enabled -> "off".equals(report.get(enabled.fieldName())))
                .isPresent();
        Map<String, Object> setting = new LinkedHashMap<>(report);
        for (String size : off ? List.of(COLUMNS, ROWS) : List.<String>of()) {
            FeatureBinding.find(access, size).ifPresent(binding -> setting.replace(binding.fieldName(), 1));
        }
        boolean sizeless = Stream.of(COLUMNS, ROWS)
                .flatMap(key -> FeatureBinding.find(access, key).stream())
                .filter(size -> size.command().name().equals(command))
                .anyMatch(size -> setting.get(size.fieldName()) instanceof String);
        boolean switchedApart = FeatureBinding.find(access, ENABLED)
                .filter(enabled -> !enabled.command().name().equals(command))
                .isPresent();
        if (sizeless && switchedApart) {
            // A layout of no size would be restored as a place in whatever wall the display has by then.
            return Map.of();
        }
        return setting;
    }

    public Optional<TilePlace> read() {
        if (!columns.canRead()) {
            throw new UnsupportedException(access.client().dialect() + " can set a wall's size, but cannot read it.");
        }
        Map<Page, Map<String, Object>> reports = new HashMap<>();
        Function<FeatureBinding, @Nullable Object> value =
                binding -> reports.computeIfAbsent(binding.page(), unused -> binding.readAll())
                        .get(binding.fieldName());
        boolean on = enabled.isEmpty() || "on".equals(value.apply(enabled.get()));
        if (!on) {
            return Optional.empty();
        }
        Object place = position.isEmpty() ? (Object) access.client().id() : value.apply(position.get());
        if (value.apply(columns) instanceof Integer across
                && value.apply(rows) instanceof Integer down
                && place instanceof Integer number
                && (enabled.isPresent() || across * down > 1)) {
            return Optional.of(new TilePlace(across, down, number));
        }
        return Optional.empty();
    }

    public void check(TilePlace tile) {
        sets(tile).forEach((page, values) -> access.check(page.command(), values));
    }

    /** Returns what has to be guessed about the display to send it a tile, as a note for the user. */
    public Optional<String> assumptionFor(TilePlace tile) {
        return access.assumptionFor(
                columns.command().name(), Map.of(columns.fieldName(), tile.columns(), rows.fieldName(), tile.rows()));
    }

    public void write(TilePlace tile) {
        check(tile);
        sets(tile).forEach((page, values) -> access.write(page.command(), values));
    }

    public void disable() {
        setsToDisable().forEach((page, values) -> access.write(page.command(), values));
    }

    /** Returns what switches tiling off, by command and page. */
    public Map<Page, Map<String, Object>> setsToDisable() {
        if (enabled.filter(FeatureBinding::canSet).isPresent()) {
            return Map.of(enabled.get().page(), enabled.get().valuesFor("off"));
        }
        // A size that is left out would be read and kept, so the wall shrinks to this display.
        return enabled.isPresent() || columns.canRead()
                ? sets(new TilePlace(
                        1, 1, position.isPresent() ? 1 : access.client().id()))
                : Map.of(columns.page(), Map.of());
    }

    /** Returns the values by command and page, so that fields of one command go in one frame. */
    public Map<Page, Map<String, Object>> sets(TilePlace tile) {
        Client client = access.client();
        if (position.isEmpty() && tile.position() != client.id()) {
            throw new UnsupportedException(
                    "In " + client.dialect() + " a display's id is its place in the wall, so display " + client.id()
                            + " cannot be tile " + tile.position() + ". Change its id first.");
        }
        Map<Page, Map<String, Object>> sets = new LinkedHashMap<>();
        BiConsumer<FeatureBinding, Object> add =
                (binding, value) -> sets.computeIfAbsent(binding.page(), unused -> new LinkedHashMap<>())
                        .putAll(binding.valuesFor(value));
        // Where the switch is a command of its own it goes first, since a display may take a layout only while tiled.
        enabled.filter(FeatureBinding::canSet).ifPresent(binding -> add.accept(binding, "on"));
        add.accept(columns, tile.columns());
        add.accept(rows, tile.rows());
        // Where a wall of one display is off, there is no place in it to take.
        boolean off = tile.columns() * tile.rows() == 1
                && enabled.filter(binding -> !binding.canSet()).isPresent();
        position.filter(binding -> !off || binding.page().equals(columns.page()))
                .ifPresent(binding -> add.accept(binding, tile.position()));
        return sets;
    }
}
