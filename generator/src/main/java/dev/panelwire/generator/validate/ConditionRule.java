package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Rule;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A condition tests an earlier enum for its values, or an earlier field for being there. A rule compares numbers. */
final class ConditionRule {
    private static final Pattern NUMBERS = Pattern.compile("(-?[0-9]{1,9})(?:\\.\\.(-?[0-9]{1,9}))?");

    private ConditionRule() {}

    static void check(Layout layout, Field field) {
        if (field.when() != null) {
            List<Field> earlier = layout.fields().subList(0, layout.fields().indexOf(field));
            Field tested = layout.field(field.when().field()).orElse(null);
            if (tested != null && !earlier.contains(tested)) {
                throw new Rejection(
                        field.when().at(),
                        tested.name() + " does not come before " + field.name() + ". Test an earlier field.");
            }
            check(earlier, field.when());
        }
        if (field.dontCare() != null && field.dontCare().when() != null) {
            check(
                    layout.fields().subList(0, layout.fields().indexOf(field)),
                    field.dontCare().when());
        }
    }

    static void check(Layout layout, Rule rule) {
        if (rule.when() != null) {
            check(layout.fields(), rule.when());
        }
        if (!rule.values().isEmpty()) {
            checkValues(layout, rule);
            return;
        }
        List<String> numbers = layout.fields().stream()
                .filter(field -> field.kind() instanceof FieldKind.Numeric)
                .map(Field::name)
                .toList();
        for (String term : rule.terms()) {
            if (!Rule.isNumber(term) && !numbers.contains(term)) {
                throw new Rejection(rule.at(), Suggestions.unknown("number field", term, numbers));
            }
        }
        if (rule.terms().stream().allMatch(Rule::isNumber)) {
            throw new Rejection(rule.at(), "The rule names no field. Remove it.");
        }
    }

    static void check(List<Field> visible, Condition condition) {
        List<Field> values = visible.stream().filter(Field::hasValue).toList();
        Field tested = values.stream()
                .filter(field -> field.name().equals(condition.field()))
                .findFirst()
                .orElseThrow(() -> new Rejection(
                        condition.at(),
                        Suggestions.unknown(
                                "field",
                                condition.field(),
                                values.stream().map(Field::name).toList())));
        if (tested.keep() != null
                || (tested.fallback() != null && tested.mayBeAbsent())
                || tested.kind().mayBeUnreadable()) {
            throw new Rejection(
                    condition.at(),
                    "A condition cannot test " + tested.name() + ", since a frame may hold it"
                            + " while the message has no value for it. Test another field.");
        }
        if (condition.values().isEmpty()) {
            if (!tested.mayBeAbsent()) {
                throw new Rejection(
                        condition.at(), tested.name() + " is always there. List its values, or remove the condition.");
            }
            return;
        }
        if (!(tested.kind() instanceof FieldKind.Enumerated || tested.kind() instanceof FieldKind.InCode)) {
            throw new Rejection(
                    condition.at(),
                    "Only an enum can be tested for values, and " + tested.name() + " is not one. Test another field.");
        }
        List<String> names = tested.kind().choices().orElseThrow().names();
        for (String value : condition.values()) {
            if (!names.contains(value)) {
                throw new Rejection(condition.at(), Suggestions.unknown("value", value, names));
            }
        }
    }

    /** Checks a condition that no codec acts on, which may test any field that has names or numbers. */
    static void checkState(Layout layout, Condition condition) {
        FieldKind kind = layout.field(condition.field())
                .orElseThrow(() -> new Rejection(
                        condition.at(),
                        Suggestions.unknown(
                                "field",
                                condition.field(),
                                layout.values().stream().map(Field::name).toList())))
                .kind();
        List<String> names = kind.choices().map(EnumType::names).orElse(List.of());
        for (String value : condition.values()) {
            if (names.contains(value)) {
                continue;
            }
            if (!(kind instanceof FieldKind.Numeric)) {
                throw new Rejection(
                        condition.at(),
                        names.isEmpty()
                                ? "Only names and numbers can be tested, and " + condition.field() + " has neither."
                                : Suggestions.unknown("value", value, names));
            }
            Matcher ends = NUMBERS.matcher(value);
            if (!ends.matches()
                    || (ends.group(2) != null && Integer.parseInt(ends.group(1)) > Integer.parseInt(ends.group(2)))) {
                throw new Rejection(
                        condition.at(),
                        "'" + value + "' is no value of " + condition.field()
                                + ". Write a decimal number, a range like 1..7"
                                + (names.isEmpty() ? "." : ", or one of: " + String.join(", ", names) + "."));
            }
        }
    }

    private static void checkValues(Layout layout, Rule rule) {
        boolean ofList = rule.kind() == Rule.Kind.ONLY_LAST;
        List<String> fitting = layout.fields().stream()
                .filter(field -> ofList
                        ? field.kind() instanceof FieldKind.Listed
                        : field.kind() instanceof FieldKind.Enumerated)
                .map(Field::name)
                .toList();
        String name = rule.terms().get(0);
        if (!fitting.contains(name)) {
            throw new Rejection(rule.at(), Suggestions.unknown(ofList ? "list field" : "enum field", name, fitting));
        }
        List<String> names =
                layout.field(name).orElseThrow().kind().choices().orElseThrow().names();
        for (String value : rule.values()) {
            if (!names.contains(value)) {
                throw new Rejection(rule.at(), Suggestions.unknown("value", value, names));
            }
        }
    }
}
