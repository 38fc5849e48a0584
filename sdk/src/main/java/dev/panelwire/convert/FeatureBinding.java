package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.value.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The field that a dialect's spec names for one portable feature, on one display. */
public final class FeatureBinding {
    private static final int WHOLE = 100;

    private final CommandAccess access;
    private final String key;
    private final FieldPath path;
    private final Command command;

    private FeatureBinding(CommandAccess access, String key, FieldPath path) {
        this.key = key;
        this.access = access;
        this.path = path;
        command = access.client().dialect().command(path.command());
    }

    static Optional<FeatureBinding> find(CommandAccess access, String key) {
        return findAll(access, key).stream().findFirst();
    }

    /** Returns a binding for each field that serves a feature, as several sensors do the temperature. */
    static List<FeatureBinding> findAll(CommandAccess access, String key) {
        Client client = access.client();
        return client.dialect().portableFields(key).stream()
                .map(path -> new FeatureBinding(access, key, path))
                .filter(binding -> binding.existsOn(client.profile()))
                .collect(Collectors.toList());
    }

    public static FeatureBinding require(CommandAccess access, String key) {
        Client client = access.client();
        String where = client.dialect().portable(key).isPresent() ? " on " + client.profile() : "";
        String what = key.startsWith("tile-") ? "tiling" : key;
        String nearest = key.equals("backlight")
                        && client.dialect().portable("brightness").isPresent()
                ? " The nearest is its brightness."
                : "";
        return find(access, key)
                .orElseThrow(
                        () -> new UnsupportedException(client.dialect() + " has no " + what + where + "." + nearest));
    }

    /** Returns the command, with the arguments that say which of its pages is meant. */
    public Page page() {
        return Page.of(path);
    }

    public Command command() {
        return command;
    }

    public String fieldName() {
        return path.field();
    }

    /** Returns the field as it is set or, if it cannot be, as it is reported. */
    public Field field() {
        return command.set()
                .flatMap(set -> set.layout().field(path.field()))
                .or(() -> command.get().flatMap(Operation::report).flatMap(report -> report.field(path.field())))
                .or(() -> command.set().flatMap(Operation::report).flatMap(report -> report.field(path.field())))
                .orElseThrow();
    }

    public boolean canSet() {
        return command.set().flatMap(set -> set.layout().field(path.field())).isPresent();
    }

    public boolean canRead() {
        return reported().isPresent();
    }

    Map<String, Object> readAll() {
        return access.read(path.command(), path.arguments());
    }

    /** Returns the field's value in a report. */
    Object valueIn(Map<String, Object> report) {
        Object value = report.get(path.field());
        if (value == null) {
            throw new MalformedFrameException(command + ": the report has no " + path.field() + ".");
        }
        return value;
    }

    int number(Object value) {
        if (value instanceof Integer number) {
            return number;
        }
        throw odd(value, "a number");
    }

    /** Returns the name that all dialects have for one of the field's values. */
    String word(Object value) {
        return access.client().dialect().portableWord(key, value.toString());
    }

    /** Returns the field's own name for a word that all dialects have. */
    String valueNamed(String word) {
        return access.client().dialect().portableValue(key, word);
    }

    int percent(Object value, Map<String, Object> report) {
        return LevelScale.of(reported().orElseGet(this::field), access.client().profile(), report)
                .percentOf(number(value));
    }

    /** Returns the step that is nearest to a percentage, or a share where only the display knows the range. */
    Object valueAt(int percent) {
        if (percent < 0 || percent > WHOLE) {
            throw new InvalidValueException(path.field() + " is " + percent + ", outside the range 0..100 (percent).");
        }
        LevelScale scale = LevelScale.of(field(), access.client().profile(), Map.of());
        return field().upTo().isPresent() ? percent + "%" : (Object) (scale.min() + scale.share(percent));
    }

    /** Returns the set's values for a value of the field: that, and the arguments that say which page is meant. */
    public Map<String, Object> valuesFor(Object value) {
        Map<String, Object> values = new LinkedHashMap<>(path.arguments());
        values.keySet()
                .removeIf(name ->
                        command.set().flatMap(set -> set.layout().field(name)).isEmpty());
        values.put(path.field(), value);
        return values;
    }

    private Optional<Field> reported() {
        return new CommandReader(access.client(), command).source(path.field());
    }

    private boolean existsOn(Profile profile) {
        return command.availability().includes(profile)
                && field().availability().includes(profile)
                && command.get().stream()
                        .flatMap(get -> get.layout().fields().stream())
                        .filter(argument -> path.arguments().containsKey(argument.name()))
                        .flatMap(argument ->
                                argument.choice(String.valueOf(path.arguments().get(argument.name()))).stream())
                        .allMatch(choice -> choice.canBeSent(profile));
    }

    MalformedFrameException odd(Object value, String expected) {
        return new MalformedFrameException(
                command + ": the display reports " + path.field() + " as " + value + ", not as " + expected + ".");
    }
}
