package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.FieldPath;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps the portable power out of new backups, even where its command is not marked transient. The command's other
 * fields and pages stay settings, and a stored backup that holds the power still restores it.
 */
final class PowerField {
    private PowerField() {}

    /** Returns whether a setting has nothing to save but the power. */
    static boolean isAllOf(Client client, Page setting) {
        Command command = client.dialect().command(setting.command());
        CommandReader reader = new CommandReader(client, command);
        return in(client, setting)
                .filter(power -> command.set().orElseThrow().layout().fields().stream()
                        .map(field -> field.name())
                        .filter(name ->
                                !name.equals(power) && !setting.arguments().containsKey(name))
                        .noneMatch(name -> reader.source(name).isPresent()))
                .isPresent();
    }

    /** Returns a setting's values without the power, or nothing if they then only say which page is meant. */
    static Optional<Map<String, Object>> without(Client client, Page setting, Map<String, Object> values) {
        String power = in(client, setting).orElse(null);
        if (power == null) {
            return Optional.of(values);
        }
        Map<String, Object> rest = new LinkedHashMap<>(values);
        rest.remove(power);
        return setting.arguments().keySet().containsAll(rest.keySet()) ? Optional.empty() : Optional.of(rest);
    }

    private static Optional<String> in(Client client, Page setting) {
        return client.dialect()
                .portable("power")
                .filter(power -> power.command().equals(setting.command())
                        && setting.arguments()
                                .entrySet()
                                .containsAll(power.arguments().entrySet()))
                .map(FieldPath::field);
    }
}
