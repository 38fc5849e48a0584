package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Conduct;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.FieldState;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problems;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An enum, a layout and the facts of a dialect each become one Java method, which can hold 64 KiB. So each may have
 * only so many entries, where whatever adds an argument or a test to that method counts as one.
 */
final class SizeRule {
    private static final int MAX_ENTRIES = 1000;

    private SizeRule() {}

    static void check(Dialect dialect, Problems problems) {
        int facts = sum(dialect.platforms(), platform -> 1 + platform.models().size())
                + sum(dialect.signs(), sign -> entries(sign.get()))
                + dialect.link().baudRates().size()
                + dialect.fences().size()
                + sum(dialect.health().values(), SizeRule::entries)
                + sum(
                        dialect.portable().values(),
                        portable -> portable.fields().size()
                                - 1
                                + sum(
                                        portable.words(),
                                        word -> 1 + word.values().size()))
                + dialect.statuses().size();
        limit(dialect.at(), "dialect.yaml", facts, problems);
        for (EnumType type : dialect.enums()) {
            limit(type.at(), "The enum", sum(type.values(), value -> 1 + entries(value.availability())), problems);
        }
        for (Command command : dialect.commands()) {
            int largest =
                    command.layouts().stream().mapToInt(SizeRule::entries).max().orElse(0);
            int own =
                    entries(command.availability()) + command.effects().resets().size() + entries(command.conduct());
            limit(command.at(), "The command", own + largest, problems);
        }
    }

    private static int entries(Conduct conduct) {
        return sum(
                        conduct.busy(),
                        busy -> 1 + entries(busy.when()) + busy.blocks().size())
                + entries(conduct.needs())
                + entries(conduct.leaves())
                + conduct.disturbs().size()
                + (conduct.inStandby() == null ? 0 : sum(conduct.inStandby().values(), value -> 1 + items(value)));
    }

    private static int entries(List<FieldState> states) {
        return sum(states, state -> entries(state.path()) + state.values().size());
    }

    private static int entries(Layout layout) {
        // A rule repeats the condition of each of its fields.
        ToIntFunction<String> term = name ->
                1 + layout.field(name).map(field -> entries(field.when())).orElse(0);
        return sum(layout.fields(), field -> entries(layout, field))
                + sum(
                        layout.rules(),
                        rule -> entries(rule.when()) + rule.values().size() + sum(rule.terms(), term));
    }

    private static int entries(Layout layout, Field field) {
        Field.Behaviour behaviour = field.behaviour();
        int entries = 1
                + entries(field.availability())
                + entries(field.when())
                + (field.dontCare() == null ? 0 : entries(field.dontCare().when()))
                + (field.keep() == null ? 0 : entries(field.keep().availability()))
                + entries(behaviour.needs())
                + items(field.fallback())
                + items(behaviour.initial())
                + sum(behaviour.initialByArgument().values(), value -> 1 + items(value))
                + sum(behaviour.showsIn(), SizeRule::entries);
        if (field.kind() instanceof FieldKind.InCode inCode) {
            return entries + inCode.codes().size();
        }
        if (!(field.kind() instanceof FieldKind.Numeric numeric)) {
            return entries;
        }
        // A packed field is read for each pair of its own scale and that of the field before it.
        int scalesBefore = field.sharing() == Storage.Sharing.PACKED
                        && layout.before(field).kind() instanceof FieldKind.Numeric low
                ? low.scales().size()
                : 1;
        return entries
                + 2 * (numeric.scales().size() * scalesBefore - 1)
                + numeric.also().size() * numeric.scales().size()
                + (numeric.assumed() == null ? 0 : entries(numeric.assumed()))
                + numeric.choices().map(type -> type.values().size()).orElse(0);
    }

    private static int entries(Availability availability) {
        return availability.only().size()
                + availability.except().size()
                + (availability.since() == null ? 0 : 1)
                + (availability.before() == null ? 0 : 1)
                + (availability.or() == null ? 0 : 1 + entries(availability.or()));
    }

    private static int entries(Reference reference) {
        return 1 + reference.arguments().size() + entries(reference.when());
    }

    private static int entries(@Nullable Condition condition) {
        return condition == null ? 0 : 1 + condition.values().size();
    }

    private static int items(@Nullable Object value) {
        return value instanceof List<?> items ? items.size() : 0;
    }

    private static <T> int sum(Collection<T> items, ToIntFunction<T> entries) {
        return items.stream().mapToInt(entries).sum();
    }

    private static void limit(Location at, String what, int entries, Problems problems) {
        if (entries > MAX_ENTRIES) {
            problems.add(
                    at,
                    what + " has " + entries + " entries, counting those of its lists, and the limit is " + MAX_ENTRIES
                            + ". Shorten or split it.");
        }
    }
}
