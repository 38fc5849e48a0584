package dev.panelwire.convert;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.RefusedException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The portable features of one display, by their keys in the spec. Reading one has no effect but its gets. */
public final class Features {
    public static final String POWER = "power";
    public static final String INPUT = "input";
    public static final String TILING = TileControl.COLUMNS;

    /** The features that are given in percent of the display's range. */
    public static final Set<String> LEVELS = Set.of("volume", "brightness");

    private static final int MINUTES_PER_HOUR = 60;

    private final CommandAccess access;

    public Features(CommandAccess access) {
        this.access = access;
    }

    /** Returns the commands whose bytes for a feature may depend on a display's platform or version. */
    public static List<String> commandsScaling(Dialect dialect, String key) {
        return dialect.portable(key).stream()
                .filter(path -> LEVELS.contains(key) || key.equals(TILING))
                .map(FieldPath::command)
                .collect(Collectors.toList());
    }

    public boolean supports(String key) {
        return FeatureBinding.find(access, key).isPresent()
                && (!key.equals(TILING)
                        || FeatureBinding.find(access, TileControl.ROWS).isPresent());
    }

    /**
     * Returns a feature's value: a {@code Boolean} for a switch, an {@code Integer} for a level or a measure, a {@link
     * TilePlace} or null for tiling, and otherwise a {@code String}.
     */
    public @Nullable Object read(String key) {
        if (key.equals(TILING)) {
            return new TileControl(access).read().orElse(null);
        }
        FeatureBinding binding = FeatureBinding.require(access, key);
        return switch (key) {
            case POWER, "mute" -> binding.readSwitch();
            case "temperature" -> binding.readNumber();
            case "operating-hours" ->
                binding.readNumber() / (binding.field().unit().equals("min") ? MINUTES_PER_HOUR : 1);
            default ->
                LEVELS.contains(key)
                        ? (Object) binding.readPercent()
                        : binding.read().toString().strip();
        };
    }

    /** Sets a feature to a value of the kind that {@link #read} returns. */
    public void write(String key, Object value) {
        FeatureBinding binding = FeatureBinding.require(access, key);
        if (value instanceof Integer percent) {
            binding.writePercent(percent);
        } else {
            binding.write(value instanceof Boolean on ? (on ? "on" : "off") : value);
        }
    }

    /** Returns the sources that the display says it has or, if it cannot say, all those that its profile allows. */
    public List<String> inputs() {
        List<String> allowed = FeatureBinding.require(access, INPUT).field().choices().stream()
                .filter(choice -> choice.canBeSent(access.client().profile()))
                .map(Choice::name)
                .collect(Collectors.toUnmodifiableList());
        try {
            return FeatureBinding.find(access, "inputs")
                    .map(inputs -> ((List<?>) inputs.read())
                            .stream().map(Object::toString).collect(Collectors.toUnmodifiableList()))
                    .orElse(allowed);
        } catch (RefusedException cannotSay) {
            return allowed;
        }
    }
}
