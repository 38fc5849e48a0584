package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies a command's {@code change-fields} and {@code add-fields} to the fields that it inherits. */
final class FieldEdits {
    static final String ADD = "add-fields";
    static final String CHANGE = "change-fields";

    private static final String AFTER = "after";
    private static final int MAX_EDITS = 300;

    private final Node.Entry own;
    private final Lineage lineage;
    private final Problems problems;

    /** The fields under each part of the command that has some. The command's own are under the empty name. */
    private final Map<String, List<Node.Entry>> lists = new LinkedHashMap<>();

    FieldEdits(Node.Entry own, Lineage lineage, Problems problems) {
        this.own = own;
        this.lineage = lineage;
        this.problems = problems;
    }

    static boolean areIn(Node command) {
        return command.get(ADD).or(() -> command.get(CHANGE)).isPresent();
    }

    Node.Mapping applyTo(Node.Mapping command) {
        if (!areIn(own.value())) {
            return command;
        }
        command.get("fields").ifPresent(fields -> lists.put("", new ArrayList<>(fields.entries())));
        CommandYaml.PARTS.forEach(part -> command.get(part)
                .flatMap(keys -> keys.get("fields"))
                .ifPresent(fields -> lists.put(part, new ArrayList<>(fields.entries()))));
        if (names().isEmpty()) {
            throw new Rejection(
                    own.key().at(), own.name() + " inherits no fields. Give its first ones under 'fields'.");
        }
        edits(CHANGE).forEach(edit -> problems.attempt(() -> change(edit)));
        Node previous = null;
        for (Node.Entry added : edits(ADD)) {
            add(added, previous);
            previous = added.key();
        }
        Node.Mapping edited = command.without(ADD, CHANGE);
        for (Map.Entry<String, List<Node.Entry>> list : lists.entrySet()) {
            Node.Entry part = edited.byName().get(list.getKey());
            edited = part == null
                    ? withFields(edited, list.getValue())
                    : edited.with(part.with(withFields(part.value().mapping(), list.getValue())));
        }
        return edited;
    }

    private Collection<Node.Entry> edits(String key) {
        Collection<Node.Entry> edits =
                own.value().get(key).map(node -> node.mapping().entries()).orElse(List.of());
        if (edits.size() > MAX_EDITS) {
            throw new Rejection(own.key().at(), "'" + key + "' has more than the limit of " + MAX_EDITS + " fields.");
        }
        return edits;
    }

    private void change(Node.Entry edit) {
        if (!names().contains(edit.name())) {
            throw new Rejection(
                    edit.key().at(),
                    Suggestions.unknown("inherited field", edit.name(), names()) + " A new one goes under '" + ADD
                            + "'.");
        }
        if (edit.value().is(Inheritance.REMOVED)) {
            lists.values()
                    .forEach(fields -> fields.removeIf(field -> field.name().equals(edit.name())));
            return;
        }
        for (Node.Entry key : edit.value().mapping().entries()) {
            List<String> inherited = lists.values().stream()
                    .flatMap(List::stream)
                    .filter(field -> field.name().equals(edit.name()))
                    .flatMap(field -> field.value().entries().stream())
                    .map(Node.Entry::name)
                    .distinct()
                    .toList();
            if (key.value().is(Inheritance.REMOVED) && !inherited.contains(key.name())) {
                throw new Rejection(key.key().at(), Suggestions.unknown("inherited key", key.name(), inherited));
            }
        }
        lists.values()
                .forEach(fields ->
                        fields.replaceAll(field -> field.name().equals(edit.name()) ? changed(field, edit) : field));
    }

    private static Node.Entry changed(Node.Entry field, Node.Entry edit) {
        Node.Mapping keys = Node.Mapping.of(edit.value().at(), field.value().entries());
        for (Node.Entry key : edit.value().entries()) {
            keys = key.value().is(Inheritance.REMOVED) ? keys.without(key.name()) : keys.with(key);
        }
        return edit.with(keys);
    }

    // The place is named and not implied, so that it stays the same when the parent gains a field.
    private void add(Node.Entry added, @Nullable Node previous) {
        Node.Mapping keys = added.value().mapping();
        Node after = keys.get(AFTER).orElse(previous);
        if (after == null) {
            throw new Rejection(
                    added.key().at(),
                    "Say which field '" + added.name() + "' follows, like after: " + lastName() + ".");
        }
        List<String> others =
                names().stream().filter(name -> !name.equals(added.name())).toList();
        String anchor = Scalars.oneOf(after, "field", others);
        List<String> parts = lists.keySet().stream()
                .filter(part -> indexOf(list(part), anchor) >= 0)
                .toList();
        for (String part : parts) {
            // An argument of the get often comes again in the report, and then the report is meant.
            if (!part.equals("get") || parts.size() == 1) {
                insert(list(part), anchor, added.with(keys.without(AFTER)));
            }
        }
    }

    private void insert(List<Node.Entry> fields, String anchor, Node.Entry added) {
        if (fields.removeIf(field -> field.name().equals(added.name()))) {
            warn(
                    added,
                    "This replaces the inherited field '" + added.name() + "'. To change that one, use '" + CHANGE
                            + "'. If it is meant, put " + added.name() + ": removed there.");
        }
        int index = indexOf(fields, anchor) + 1;
        while (!sharesByte(added) && index < fields.size() && sharesByte(fields.get(index))) {
            index++;
        }
        List<Node.Entry> rest = fields.subList(index, fields.size());
        // Such a field is what a parent may add later, so it cannot be taken to follow the child's.
        if (!sharesByte(added) && !rest.isEmpty() && isInheritedTail(rest)) {
            warn(
                    added,
                    "'" + added.name() + "' takes the place of the inherited "
                            + Suggestions.listed(
                                    rest.stream().map(Node.Entry::name).toList())
                            + ". If it comes later, change 'after'. Otherwise give that as removed under '" + CHANGE
                            + "', and add it again here if it follows.");
            rest.clear();
        }
        fields.add(index, added);
    }

    private boolean isInheritedTail(List<Node.Entry> fields) {
        int generation = lineage.of(own.key().at());
        return CommandYaml.isOn(fields.get(0).value(), "optional")
                && fields.stream().allMatch(field -> lineage.of(field.key().at()) < generation);
    }

    private void warn(Node.Entry field, String message) {
        if (!lineage.isInherited(field.key().at())) {
            problems.warn(field.key().at(), message);
        }
    }

    private List<Node.Entry> list(String part) {
        return lists.getOrDefault(part, List.of());
    }

    private List<String> names() {
        return lists.values().stream()
                .flatMap(List::stream)
                .map(Node.Entry::name)
                .distinct()
                .toList();
    }

    private String lastName() {
        List<String> names = list("").isEmpty()
                ? names()
                : list("").stream().map(Node.Entry::name).toList();
        return names.isEmpty() ? "FIELD" : names.get(names.size() - 1);
    }

    private static int indexOf(List<Node.Entry> fields, String name) {
        return fields.stream().map(Node.Entry::name).toList().indexOf(name);
    }

    private static boolean sharesByte(Node.Entry field) {
        return CommandYaml.isOn(field.value(), "same-byte") || CommandYaml.isOn(field.value(), "packed");
    }

    private static Node.Mapping withFields(Node.Mapping owner, List<Node.Entry> fields) {
        Node.Entry entry = Objects.requireNonNull(owner.byName().get("fields"));
        return owner.with(entry.with(Node.Mapping.of(entry.value().at(), fields)));
    }
}
