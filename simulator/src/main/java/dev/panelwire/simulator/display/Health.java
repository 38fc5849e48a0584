package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.FieldState;
import dev.panelwire.error.UnsupportedException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Presets the fields by which a dialect shows trouble. */
final class Health {
    private final DisplayConfig config;
    private final Memory memory;

    Health(DisplayConfig config, Memory memory) {
        this.config = config;
        this.memory = memory;
    }

    /** Makes just these words hold, or changes nothing if the display cannot show one. */
    void preset(Collection<String> words) {
        Map<String, List<FieldState>> signs = new LinkedHashMap<>();
        config.dialect()
                .health()
                .forEach((word, states) -> signs.put(
                        word,
                        states.stream()
                                .filter(state -> memory.has(state.path()))
                                .toList()));
        signs.values().removeIf(List::isEmpty);
        List<FieldState> wanted = new ArrayList<>();
        for (String word : words) {
            List<FieldState> states = signs.get(word);
            if (states == null) {
                throw new UnsupportedException(
                        "This " + config.dialect() + " display cannot show '" + word + "'. It can show "
                                + (signs.isEmpty() ? "no trouble" : String.join(", ", signs.keySet())) + ".");
            }
            wanted.add(states.get(0));
        }
        signs.values().stream().flatMap(List::stream).filter(memory::holds).forEach(this::clear);
        wanted.forEach(this::show);
    }

    private void clear(FieldState state) {
        FieldPath path = state.path();
        write(path, Values.initial(Memory.fieldAt(path, config.dialect()), path.arguments(), config.profile()));
    }

    private void show(FieldState state) {
        FieldPath path = state.path();
        Field field = Memory.fieldAt(path, config.dialect());
        Object value = state.condition().firstValue();
        // One field of flags may show several words.
        if (memory.read(path) instanceof List<?> held) {
            List<Object> items = new ArrayList<>(held);
            items.remove(value);
            items.add(value);
            value = items;
        }
        write(path, field.parse(value));
    }

    private void write(FieldPath path, Object value) {
        memory.write(
                config.dialect().command(path.command()),
                Memory.fieldAt(path, config.dialect()),
                value,
                path.arguments());
    }
}
