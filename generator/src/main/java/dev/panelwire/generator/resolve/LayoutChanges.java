package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds where a child keeps an inherited field's name but gives it other bytes without writing them: by another order,
 * or by another enum.
 */
record LayoutChanges(Map<String, Layer.DeclaredEnum> enumsBefore, Map<String, Layer.DeclaredEnum> enumsAfter) {
    /** Returns a phrase for each. */
    Set<String> between(Node inherited, Node result) {
        Set<String> changes = new LinkedHashSet<>();
        List<Collection<Node.Entry>> before = CommandYaml.layouts(inherited);
        List<Collection<Node.Entry>> after = CommandYaml.layouts(result);
        for (int role = 0; role < before.size(); role++) {
            List<String> oldOrder = namesIn(before.get(role), after.get(role));
            List<String> newOrder = namesIn(after.get(role), before.get(role));
            if (!oldOrder.equals(newOrder)) {
                changes.add("puts the bytes in the order " + String.join(", ", newOrder) + ", not "
                        + String.join(", ", oldOrder));
            }
            Node now = Node.Mapping.of(result.at(), after.get(role));
            for (Node.Entry field : before.get(role)) {
                List<String> recoded = now.get(field.name())
                        .map(kept -> recoded(field.value(), kept))
                        .orElse(List.of());
                if (!recoded.isEmpty()) {
                    changes.add("gives " + field.name() + " other codes for " + Suggestions.listed(recoded));
                }
            }
        }
        return changes;
    }

    private List<String> recoded(Node inherited, Node own) {
        Layer.DeclaredEnum old = enumOf(inherited, enumsBefore).orElse(null);
        Layer.DeclaredEnum chosen = enumOf(own, enumsAfter).orElse(null);
        if (old == null
                || chosen == null
                || old.entry().name().equals(chosen.entry().name())
                || chosen.inline()) {
            return List.of();
        }
        return OverrideWarnings.recoded(old.entry().value(), chosen.entry().value()).stream()
                .map(Node.Entry::name)
                .toList();
    }

    private static Optional<Layer.DeclaredEnum> enumOf(Node field, Map<String, Layer.DeclaredEnum> enums) {
        return field.get("enum").filter(Node.Scalar.class::isInstance).map(name -> enums.get(name.text()));
    }

    private static List<String> namesIn(Collection<Node.Entry> fields, Collection<Node.Entry> also) {
        List<String> names =
                new ArrayList<>(fields.stream().map(Node.Entry::name).toList());
        names.retainAll(new LinkedHashSet<>(also.stream().map(Node.Entry::name).toList()));
        return names;
    }
}
