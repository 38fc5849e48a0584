package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Conduct;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.FieldState;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Whatever names a command or a field names one that exists, and that can serve that purpose. */
final class ReferenceRule {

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
        dialect.portable()
                .forEach((feature, portable) -> portable.fields()
                        .forEach(path -> problems.attempt(() -> PortableRule.check(
                                feature,
                                portable,
                                path,
                                kindAt(path),
                                target(path).set() != null))));
        dialect.health()
                .values()
                .forEach(states -> states.forEach(state -> problems.attempt(() -> checkReadable(state))));
        dialect.commands().stream()
                .filter(command -> !incomplete.test(command.name()))
                .forEach(this::checkCommand);
    }

    private void checkCommand(Command command) {
        checkConduct(command);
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

    private FieldKind kindAt(Reference path) {
        return field(layoutWith(path), path, path.field()).kind();
    }

    /** Returns the set or the report that has a field, or else the one that should. */
    private Layout layoutWith(Reference path) {
        Command command = target(path).get() == null ? target(path) : checkGet(path);
        List<Layout> layouts = command.layouts().stream()
                .filter(layout -> layout.role() != Layout.Role.GET)
                .toList();
        return layouts.stream()
                .filter(each -> each.field(path.field()).isPresent())
                .findFirst()
                .orElse(layouts.get(0));
    }

    private void checkReadable(FieldState state) {
        ConditionRule.checkState(
                checkGet(state.path()).layout(Layout.Role.REPORT).orElseThrow(), state.condition());
    }

    private void checkConduct(Command command) {
        Conduct conduct = command.conduct();
        for (Conduct.Busy busy : conduct.busy()) {
            busy.blocks().forEach(blocked -> problems.attempt(() -> target(blocked)));
            command.layout(Layout.Role.SET).ifPresent(set -> checkIn(set, busy.when()));
        }
        conduct.needs().forEach(state -> problems.attempt(() -> checkReadable(state)));
        conduct.disturbs().forEach(other -> problems.attempt(() -> target(other)));
        conduct.leaves()
                .forEach(state ->
                        problems.attempt(() -> ConditionRule.checkState(layoutWith(state.path()), state.condition())));
        // A report that shares the set's fields may lack the one that is needed.
        command.layout(Layout.Role.SET)
                .or(() -> command.layout(Layout.Role.REPORT))
                .ifPresent(layout -> layout.values()
                        .forEach(field -> checkIn(layout, field.behaviour().needs())));
    }

    private void checkIn(Layout layout, @Nullable Condition condition) {
        if (condition != null) {
            problems.attempt(() -> ConditionRule.checkState(layout, condition));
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

    static void require(boolean fits, Reference path, String what) {
        if (!fits) {
            throw new Rejection(
                    path.at(),
                    path.command() + "." + path.field() + " must be " + what + " to be used here. Name another field.");
        }
    }
}
