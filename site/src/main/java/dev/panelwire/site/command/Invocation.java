package dev.panelwire.site.command;

import dev.panelwire.Client;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A command's name and the words after it, which each dialect reads for itself. Where a dialect has no command of that
 * name, a portable feature of that name stands for its field.
 */
public record Invocation(String name, List<String> words) {
    public Invocation {
        name = name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** Returns the field that the name stands for, if it is a feature and no command. */
    public Optional<FieldPath> alias(Dialect dialect) {
        return dialect.portable(key()).filter(path -> !path.command().equals(name) && !hasCommand(dialect));
    }

    /** Returns the portable field of this name, if it is one of the command's. */
    public Optional<FieldPath> feature(Dialect dialect) {
        return dialect.portable(key())
                .filter(path -> path.command().equals(command(dialect).name()));
    }

    /** Returns the feature that the name stands for, if it is one that no single field holds, and no command. */
    public Optional<Feature> composite(Dialect dialect) {
        boolean supported = name.equals("health")
                ? !dialect.health().isEmpty()
                : name.equals("tiling") && dialect.portable(Features.TILING).isPresent();
        return supported && !hasCommand(dialect) ? FeatureText.named(name) : Optional.empty();
    }

    /** Returns the dialects that have the command or the feature. If none has, it fails with the nearest name. */
    public List<Dialect> knownTo(DialectSet dialects) {
        List<Dialect> having = dialects.all().stream()
                .filter(dialect -> dialect.portable(key()).isPresent()
                        || hasCommand(dialect)
                        || composite(dialect).isPresent())
                .toList();
        if (having.isEmpty()) {
            List<String> names = Stream.concat(
                            dialects.all().stream()
                                    .flatMap(dialect -> dialect.commands().stream())
                                    .map(Object::toString),
                            FeatureText.names().stream())
                    .distinct()
                    .toList();
            throw SiteErrors.badInput(Suggestions.unknown("command", name, names));
        }
        return having;
    }

    /** Returns whether some dialect keeps this feature in a command of another name. */
    public boolean isAliasInAny(DialectSet dialects) {
        return knownTo(dialects).stream().anyMatch(dialect -> alias(dialect).isPresent());
    }

    /** Returns the name as the spec's list of portable features has it. */
    public String key() {
        return name.equals("hours") ? FeatureText.key(Feature.OPERATING_HOURS) : name;
    }

    public Command command(Dialect dialect) {
        return dialect.command(alias(dialect).map(FieldPath::command).orElse(name));
    }

    /** Returns the arguments of the get. */
    public Map<String, Object> arguments(Client client) {
        Optional<FieldPath> alias = alias(client.dialect());
        List<Field> fields = alias.isPresent() ? List.of() : Controls.of(client).argumentsOf(name);
        Map<String, Object> arguments = Assignments.parse(name, fields, words, client.profile());
        alias.ifPresent(path -> arguments.putAll(path.arguments()));
        return arguments;
    }

    /** Returns the values of the set as they were typed, but a feature's word as the dialect has it. */
    public Map<String, Object> values(Client client) {
        Dialect dialect = client.dialect();
        Map<String, Object> values = typedValues(client);
        feature(dialect)
                .ifPresent(path -> values.replaceAll((field, value) ->
                        field.equalsIgnoreCase(path.field()) ? inDialect(dialect, value.toString()) : value));
        return values;
    }

    // A dialect may have a switch the other way round, so each spelling of on and off must be caught.
    private String inDialect(Dialect dialect, String typed) {
        String word = typed.strip().toLowerCase(Locale.ROOT);
        if (Features.SWITCHES.contains(key())) {
            word = word.matches("true|yes|enabled?") ? "on" : word.matches("false|no|disabled?") ? "off" : word;
        }
        String own = dialect.portableValue(key(), word);
        return own.equals(word) ? typed : own;
    }

    private Map<String, Object> typedValues(Client client) {
        Command command = command(client.dialect());
        FieldPath alias = alias(client.dialect()).orElse(null);
        if (alias == null) {
            return Assignments.parse(name, Assignments.setOf(command).layout().fields(), words, client.profile());
        }
        Layout<?> layout = command.set()
                .map(Operation::layout)
                .filter(set -> set.field(alias.field()).isPresent())
                .orElseThrow(() -> SiteErrors.badInput(name + " can only be read. Use get."));
        List<Field> one = List.of(layout.field(alias.field()).orElseThrow());
        Map<String, Object> values = Assignments.parse(name, one, words, client.profile());
        if (values.size() != 1
                || !layout.field(values.keySet().iterator().next()).equals(layout.field(alias.field()))) {
            throw SiteErrors.badInput(
                    name + " needs a value, and takes just one. For other fields, set " + command + ".");
        }
        alias.arguments()
                .forEach((argument, value) -> layout.field(argument).ifPresent(field -> values.put(argument, value)));
        return values;
    }

    private boolean hasCommand(Dialect dialect) {
        try {
            dialect.command(name);
            return true;
        } catch (UnsupportedException lacking) {
            return false;
        }
    }
}
