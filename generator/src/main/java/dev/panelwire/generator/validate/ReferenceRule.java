package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.util.List;
import java.util.function.Predicate;

/** Whatever names a command or a field names one that exists, and that can serve that purpose. */
final class ReferenceRule {
    private static final List<String> PORTABLE_SWITCHES = List.of("power", "mute", "tile-enabled");
    private static final List<String> PORTABLE_TEXTS =
            List.of("model", "serial-number", "firmware", "protocol-version", "platform");

    private final Dialect dialect;
    private final Predicate<String> incomplete;
    private final Problems problems;

    ReferenceRule(Dialect dialect, Predicate<String> incomplete, Problems problems) {
        this.dialect = dialect;
        this.incomplete = incomplete;
        this.problems = problems;
    }

    void check() {
        dialect.fences().forEach(fence -> problems.attempt(() -> checkFence(fence)));
        dialect.signs().forEach(sign -> problems.attempt(() -> checkGet(sign.get())));
        dialect.portable().forEach((feature, path) -> problems.attempt(() -> checkPortable(feature, path)));
        dialect.commands().stream()
                .filter(command -> !incomplete.test(command.name()))
                .forEach(this::checkCommand);
    }

    private void checkCommand(Command command) {
        command.effects().resets().forEach(reset -> problems.attempt(() -> target(reset)));
        Operation set = command.set();
        if (set != null && set.followedBy() != null) {
            Reference follower = set.followedBy();
            problems.attempt(() -> checkReported(follower, set.layout()));
        }
        if (set != null && set.statusUnder() != null && dialect.echoesSets()) {
            problems.add(set.at(), "'status-under' needs a dialect that has statuses. Remove it.");
        }
        for (Layout layout : command.layouts()) {
            for (Field field : layout.values()) {
                field.behaviour().showsIn().forEach(path -> problems.attempt(() -> checkShowsIn(layout, field, path)));
                problems.attempt(() -> checkSteps(layout, field));
                problems.attempt(() -> checkDefaults(command, field));
            }
        }
    }

    private void checkFence(Reference fence) {
        if (!checkGet(fence).availability().isAlways()) {
            throw new Rejection(
                    fence.at(),
                    "A fence must be on every display, and " + fence.command() + " is not. Choose another.");
        }
    }

    private Command checkGet(Reference reference) {
        Command command = target(reference);
        Layout arguments = command.layout(Layout.Role.GET)
                .orElseThrow(() ->
                        new Rejection(reference.at(), command.name() + " has no get. Choose a command that has."));
        reference
                .arguments()
                .forEach((name, value) -> checkArgument(reference, field(arguments, reference, name), value));
        for (Field argument : arguments.values()) {
            if (argument.isRequired() && !reference.arguments().containsKey(argument.name())) {
                throw new Rejection(
                        reference.at(), "The get of " + command.name() + " needs " + argument.name() + "=VALUE here.");
            }
        }
        return command;
    }

    private static void checkArgument(Reference reference, Field argument, String value) {
        List<String> names = argument.kind().choices().map(EnumType::names).orElse(List.of());
        if (names.contains(value)) {
            return;
        }
        if (!(argument.kind() instanceof FieldKind.Numeric numeric)) {
            throw new Rejection(reference.at(), Suggestions.unknown("value of " + argument.name(), value, names));
        }
        // The SDK compares this text with the number as it prints it.
        if (!value.matches("0|-?[1-9][0-9]{0,8}") || !numeric.base().contains(Integer.parseInt(value))) {
            throw new Rejection(
                    reference.at(),
                    "'" + value + "' is no value of " + argument.name() + ". Write a number in " + numeric.base()
                            + ", in decimal and without leading zeros.");
        }
    }

    private void checkPortable(String feature, Reference path) {
        Command command = target(path).get() == null ? target(path) : checkGet(path);
        List<Layout> layouts = command.layouts().stream()
                .filter(layout -> layout.role() != Layout.Role.GET)
                .toList();
        Layout layout = layouts.stream()
                .filter(each -> each.field(path.field()).isPresent())
                .findFirst()
                .orElse(layouts.get(0));
        FieldKind kind = field(layout, path, path.field()).kind();
        boolean isEnum = kind instanceof FieldKind.Enumerated || kind instanceof FieldKind.InCode;
        if (PORTABLE_SWITCHES.contains(feature)) {
            require(
                    isEnum && kind.choices().orElseThrow().names().containsAll(List.of("on", "off")),
                    path,
                    "an enum with on and off");
        } else if (feature.equals("input")) {
            require(isEnum, path, "an enum");
        } else if (feature.equals("inputs")) {
            require(kind instanceof FieldKind.Listed, path, "a list");
        } else if (!PORTABLE_TEXTS.contains(feature)) {
            require(kind instanceof FieldKind.Numeric, path, "a number");
        }
    }

    private void checkShowsIn(Layout layout, Field field, Reference path) {
        FieldKind shown = field(checkReported(path, layout), path, path.field()).kind();
        FieldKind own = field.kind();
        boolean alike = own.getClass() == shown.getClass()
                || (own instanceof FieldKind.InCode && shown instanceof FieldKind.Enumerated);
        require(alike, path, "of the same kind as " + field.name());
        if (path.matching() != null) {
            field(layout, path, path.matching());
            field(checkReported(path, layout), path, path.matching());
        }
    }

    private void checkSteps(Layout layout, Field field) {
        Reference path = field.behaviour().steps();
        if (path != null) {
            require(
                    field(checkReported(path, layout), path, path.field()).kind() instanceof FieldKind.Numeric,
                    path,
                    "a number");
            if (!field.kind().choices().orElseThrow().names().containsAll(List.of("up", "down"))) {
                throw new Rejection(path.at(), "A field that steps needs the values 'up' and 'down'. Rename them.");
            }
        }
    }

    private static void checkDefaults(Command command, Field field) {
        for (String key : field.behaviour().initialByArgument().keySet()) {
            Field argument = command.layout(Layout.Role.GET)
                    .flatMap(layout -> layout.values().stream().findFirst())
                    .orElseThrow(() -> new Rejection(
                            field.at(), "A map as 'default' needs a get with an argument. Give one value."));
            checkArgument(Reference.to(field.at(), command.name()), argument, key);
        }
    }

    private Layout checkReported(Reference reference, Layout referring) {
        if (reference.when() != null && referring.isRequest()) {
            ConditionRule.check(referring.fields(), reference.when());
        }
        return target(reference)
                .layout(Layout.Role.REPORT)
                .orElseThrow(() -> new Rejection(
                        reference.at(), reference.command() + " has no report. Choose a command that has."));
    }

    private Command target(Reference reference) {
        if (incomplete.test(reference.command())) {
            throw Rejection.alreadyReported();
        }
        return dialect.command(reference.command())
                .orElseThrow(() -> new Rejection(
                        reference.at(),
                        Suggestions.unknown(
                                        "command",
                                        reference.command(),
                                        dialect.commands().stream()
                                                .map(Command::name)
                                                .toList())
                                + (dialect.parent() == null
                                        ? ""
                                        : " If " + dialect.name() + " removes it, replace this entry there too.")));
    }

    private static Field field(Layout layout, Reference reference, String name) {
        return layout.field(name)
                .orElseThrow(() -> new Rejection(
                        reference.at(),
                        Suggestions.unknown(
                                "field",
                                name,
                                layout.values().stream().map(Field::name).toList())));
    }

    private static void require(boolean fits, Reference path, String what) {
        if (!fits) {
            throw new Rejection(
                    path.at(),
                    path.command() + "." + path.field() + " must be " + what + " to be used here. Name another field.");
        }
    }
}
