package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The portable features of one display, by their keys in the spec. Reading one has no effect but its gets. */
public final class Features {
    public static final String POWER = "power";
    public static final String INPUT = "input";
    public static final String TILING = TileControl.COLUMNS;
    public static final String HEALTH = "health";

    /** The features that are given in percent of the display's range. */
    public static final Set<String> LEVELS = Set.of("volume", "brightness", "backlight", "contrast");

    /** The features that are on or off. */
    public static final Set<String> SWITCHES = Set.of(POWER, "mute", "screen");

    /** The power of a display that is on its way to being on. */
    public static final String STARTING = "starting";

    private static final String TEMPERATURE = "temperature";
    private static final String HOURS = "operating-hours";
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
        if (key.equals(HEALTH)) {
            return new Health(access).isSupported();
        }
        return FeatureBinding.find(access, key).isPresent()
                && (!key.equals(TILING)
                        || FeatureBinding.find(access, TileControl.ROWS).isPresent());
    }

    /**
     * Returns a feature's value: a {@code Boolean} for a switch, an {@code Integer} for a level or a measure, a {@link
     * TilePlace} or null for tiling, a list of words for health, and otherwise a {@code String}.
     *
     * @throws UnsupportedException if the display lacks it, or is in a standby in which its report means nothing
     */
    public @Nullable Object read(String key) {
        if (key.equals(TILING)) {
            return new TileControl(access).read().orElse(null);
        }
        if (key.equals(HEALTH)) {
            return new Health(access).read();
        }
        FeatureBinding binding = FeatureBinding.require(access, key);
        Map<String, Object> report = binding.readAll();
        if (isMereStandby(binding.command(), report)) {
            throw new UnsupportedException("The display is in standby, where its report of " + key + " means nothing.");
        }
        return key.equals(TEMPERATURE)
                ? hottest(binding, report)
                : portable(binding, key, binding.valueIn(report), report);
    }

    /** Returns the power as on, off or {@link #STARTING}. */
    public String power() {
        FeatureBinding power = FeatureBinding.require(access, POWER);
        return powerWord(power, power.valueIn(power.readAll()));
    }

    /** Returns a value of a feature's field as {@link #read} would, or as it is if it means nothing as the feature. The report may give its maximum. */
    public Object portable(String key, Object value, Map<String, Object> report) {
        FeatureBinding binding = FeatureBinding.require(access, key);
        try {
            return key.equals(POWER) && powerWord(binding, value).equals(STARTING)
                    ? STARTING
                    : portable(binding, key, value, report);
        } catch (MalformedFrameException odd) {
            return value;
        }
    }

    /** Sets a feature to a value of the kind that {@link #read} returns. */
    public void write(String key, Object value) {
        access.write(FeatureBinding.require(access, key).command().name(), valuesFor(key, value));
    }

    /** Fails unless the set for a feature's value can be sent without a read of its other fields. Nothing is sent. */
    public void requireSendableAlone(String key, Object value) {
        Client client = access.client();
        FeatureBinding.require(access, key)
                .command()
                .set()
                .orElseThrow(() -> new UnsupportedException(client.dialect() + " cannot set the " + key + "."))
                .requestOf(valuesFor(key, value))
                .toFrame(client.profile(), client.id(), client.group());
    }

    /** Returns the values of the set that gives a feature a value. */
    public Map<String, Object> valuesFor(String key, Object value) {
        FeatureBinding binding = FeatureBinding.require(access, key);
        if (value instanceof Integer percent) {
            return binding.valuesFor(binding.valueAt(percent));
        }
        return binding.valuesFor(
                binding.valueNamed(value instanceof Boolean on ? (on ? "on" : "off") : value.toString()));
    }

    /** Returns the sources that the display says it has or, if it cannot say, all those that its profile allows. */
    public List<String> inputs() {
        FeatureBinding input = FeatureBinding.require(access, INPUT);
        List<?> sources = input.field().choices().stream()
                .filter(choice -> choice.canBeSent(access.client().profile()))
                .collect(Collectors.toList());
        try {
            FeatureBinding listed = FeatureBinding.find(access, "inputs").orElse(null);
            sources = listed == null ? sources : (List<?>) listed.valueIn(listed.readAll());
        } catch (RefusedException cannotSay) {
            // Those of the profile stand.
        }
        return sources.stream().map(input::word).distinct().collect(Collectors.toUnmodifiableList());
    }

    /** Returns whether a report may be what the command always says in standby, and the display is not on. */
    public boolean isMereStandby(Command command, Map<String, Object> report) {
        return !command.isMeaningfulInStandby()
                && report.entrySet().containsAll(command.inStandby().entrySet())
                && saysOff();
    }

    /** Returns the date that is set along with a clock which is set to now, where another command holds that. */
    public Optional<FieldPath> dateGoingWith(Command command, Map<String, ?> values) {
        Dialect dialect = access.client().dialect();
        boolean now = values.values().stream()
                .anyMatch(value -> value.toString().strip().equalsIgnoreCase("now"));
        return dialect.portable("clock")
                .filter(clock -> now && clock.command().equals(command.name()))
                .flatMap(clock -> dialect.portable("date"))
                .filter(date -> !date.command().equals(command.name()));
    }

    boolean saysOff() {
        try {
            return supports(POWER) && !power().equals("on");
        } catch (RefusedException | MalformedFrameException doesNotSay) {
            return false;
        }
    }

    // A sensor that a model lacks is missing from the report, or has a name there.
    private int hottest(FeatureBinding first, Map<String, Object> firstReport) {
        Map<Page, Map<String, Object>> reports = new HashMap<>(Map.of(first.page(), firstReport));
        OptionalInt hottest = FeatureBinding.findAll(access, TEMPERATURE).stream()
                .flatMapToInt(sensor -> reports.computeIfAbsent(
                                                sensor.page(),
                                                page -> access.readIfTold(page).orElse(Map.of()))
                                        .get(sensor.fieldName())
                                instanceof Integer number
                        ? IntStream.of(degrees(sensor, number))
                        : IntStream.empty())
                .max();
        return hottest.isPresent() ? hottest.getAsInt() : first.number(first.valueIn(firstReport));
    }

    private static Object portable(FeatureBinding binding, String key, Object value, Map<String, Object> report) {
        if (LEVELS.contains(key)) {
            return binding.percent(value, report);
        }
        if (SWITCHES.contains(key)) {
            return (key.equals(POWER) ? powerWord(binding, value) : switchWord(binding, value)).equals("on");
        }
        return switch (key) {
            case TEMPERATURE -> degrees(binding, binding.number(value));
            case HOURS -> binding.number(value) / (binding.field().unit().equals("min") ? MINUTES_PER_HOUR : 1);
            default -> binding.word(value).strip();
        };
    }

    private static int degrees(FeatureBinding sensor, int number) {
        return sensor.field().unit().equals("0.1 °C") ? (int) Math.round(number / 10.0) : number;
    }

    private static String powerWord(FeatureBinding power, Object value) {
        return power.word(value).equals(STARTING) ? STARTING : switchWord(power, value);
    }

    private static String switchWord(FeatureBinding binding, Object value) {
        String word = binding.word(value);
        if (!word.equals("on") && !word.equals("off")) {
            throw binding.odd(value, "on or off");
        }
        return word;
    }
}
