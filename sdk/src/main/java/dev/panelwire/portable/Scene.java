package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.LifeSign;
import dev.panelwire.reconcile.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settings that a display is to have, whatever its make. It is immutable. {@link Display#apply} brings a display to it.
 *
 * <pre>{@code
 * Scene open = Scene.empty().with(Feature.POWER, true).with(Feature.INPUT, "hdmi-1").with(Feature.BACKLIGHT, 80);
 * }</pre>
 */
public final class Scene {
    private static final Scene EMPTY = new Scene(Map.of(), List.of());
    private static final List<Feature> COPIED = List.of(
            Feature.INPUT, Feature.BACKLIGHT, Feature.BRIGHTNESS, Feature.CONTRAST, Feature.VOLUME, Feature.MUTE);
    private static final int WHOLE = 100;

    /** A command's values. With no dialect it is for every display. */
    record CommandValues(@Nullable Dialect dialect, String command, Map<String, Object> values) {}

    final List<CommandValues> commands;

    private final Map<Feature, Object> features;

    private Scene(Map<Feature, Object> features, List<CommandValues> commands) {
        this.features = Collections.unmodifiableMap(features);
        this.commands = commands;
    }

    /** Returns the scene with no setting. */
    public static Scene empty() {
        return EMPTY;
    }

    /**
     * Reads the settings that any make can take from a display: its input, its levels and its mute, as far as it reports
     * them. It fails as {@link Client#send} does.
     */
    public static Scene read(Display display) {
        Scene scene = EMPTY;
        for (Feature feature : COPIED) {
            try {
                Object value = LifeSign.unlessIgnored(display.client(), () -> display.read(feature))
                        .orElse(null);
                // A source that has only a code means nothing to another make.
                scene = value == null || value.toString().startsWith("0x") ? scene : scene.with(feature, value);
            } catch (RefusedException
                    | UnsupportedException
                    | MalformedFrameException
                    | InvalidValueException notReported) {
                // The scene goes without it.
            }
        }
        return scene;
    }

    /**
     * Returns this with a value for a feature, of the kind that its getter in {@link Display} returns: a {@code Boolean}
     * for a switch, an {@code Integer} percentage for a level, the input's name, and a {@link Tile} or false for tiling.
     * Text such as {@code "on"} or {@code "80%"} does too.
     *
     * @throws InvalidValueException if the feature cannot be set, or not to this
     */
    public Scene with(Feature feature, Object value) {
        Map<Feature, Object> more = new LinkedHashMap<>(features);
        more.put(feature, checked(feature, value));
        return new Scene(more, commands);
    }

    /**
     * Returns this with values for a command, as {@link Controls#write} takes them. They are checked for each display. An
     * action is sent once each time that the scene is applied.
     */
    public Scene with(String command, Map<String, ?> values) {
        return with(new CommandValues(null, command, new LinkedHashMap<>(values)));
    }

    /** Returns this with values for a command that only the displays of one dialect get, and those of its children. */
    public Scene with(Dialect dialect, String command, Map<String, ?> values) {
        return with(new CommandValues(dialect, dialect.command(command).name(), new LinkedHashMap<>(values)));
    }

    /** Returns the features with their values, in the order in which they were given. */
    public Map<Feature, Object> features() {
        return features;
    }

    /** Returns whether it has something for a dialect's displays that can cut the link or lose data. */
    public boolean isDisruptive(Dialect dialect) {
        return new ScenePlan(this, Client.offline(dialect).build())
                .goals().stream().anyMatch(Goal::isDisruptive);
    }

    @Override
    public String toString() {
        return Stream.concat(
                        features.entrySet().stream().map(feature -> feature.getKey().key + "=" + feature.getValue()),
                        commands.stream().map(command -> command.command() + "=" + command.values()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private Scene with(CommandValues command) {
        List<CommandValues> more = new ArrayList<>(commands);
        more.add(command);
        return new Scene(features, more);
    }

    private static Object checked(Feature feature, Object value) {
        String text = value.toString().strip().toLowerCase(Locale.ROOT);
        if (feature == Feature.TILING) {
            return value instanceof Tile
                    ? value
                    : require(text.matches("off|false"), "tiling", value, "a tile or off", false);
        }
        if (Features.SWITCHES.contains(feature.key)) {
            boolean on = text.matches("on|true|yes");
            boolean off = text.matches("off|false|no") || (feature == Feature.POWER && text.equals("standby"));
            return require(on || off, feature.key, value, "on or off", on);
        }
        if (Features.LEVELS.contains(feature.key)) {
            int percent = text.matches("[0-9]{1,3} ?%?") ? Integer.parseInt(text.replaceAll("[ %]", "")) : -1;
            return require(
                    percent >= 0 && percent <= WHOLE, feature.key, value, "a whole percentage in 0..100", percent);
        }
        if (feature != Feature.INPUT) {
            throw new InvalidValueException(feature.key + " can only be read.");
        }
        return require(value instanceof String && !text.isEmpty(), feature.key, value, "a source such as hdmi-1", text);
    }

    private static Object require(boolean valid, String name, Object given, String expected, Object meant) {
        if (!valid) {
            throw new InvalidValueException(name + " is '" + given + "', but takes " + expected + ".");
        }
        return meant;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scene scene && features.equals(scene.features) && commands.equals(scene.commands);
    }

    @Override
    public int hashCode() {
        return Objects.hash(features, commands);
    }
}
