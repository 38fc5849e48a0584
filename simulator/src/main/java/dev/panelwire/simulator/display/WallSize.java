package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tiling that has no switch of its own. A wall of one display is off, and a larger one has no place beyond its size. */
final class WallSize {
    private final Dialect dialect;
    private final Memory memory;
    private final @Nullable FieldPath enabled;

    WallSize(Dialect dialect, Memory memory) {
        this.dialect = dialect;
        this.memory = memory;
        enabled = dialect.portable("tile-enabled")
                .filter(path -> dialect.command(path.command())
                        .set()
                        .filter(set -> set.layout().field(path.field()).isEmpty())
                        .isPresent())
                .orElse(null);
    }

    /** Switches tiling on or off after a set. */
    void follow(Command command) {
        if (enabled != null && enabled.command().equals(command.name())) {
            memory.write(command, Memory.fieldAt(enabled, dialect), tiles() > 1 ? "on" : "off", enabled.arguments());
        }
    }

    /** Returns whether a set has a position that the wall lacks. */
    boolean lacksPosition(Command command, Map<String, Object> set) {
        return enabled != null
                && !enabled.command().equals(command.name())
                && dialect.portable("tile-position")
                        .filter(path -> path.command().equals(command.name()))
                        .filter(path -> set.get(path.field()) instanceof Integer position && position > tiles())
                        .isPresent()
                && tiles() > 1;
    }

    private int tiles() {
        return count("tile-columns") * count("tile-rows");
    }

    private int count(String feature) {
        return dialect.portable(feature).map(memory::read).orElse(1) instanceof Integer count ? count : 1;
    }
}
