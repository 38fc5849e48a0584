package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a child's signs on top of those of its nearest ancestor that has any. */
final class SignOverlay {
    private SignOverlay() {}

    /** Returns the inherited signs in their order, as far as the child does not replace them, and then the child's. */
    static List<Node> merge(List<Node> inherited, List<Node> own) {
        // A list that starts as the parent's does is complete, so its displays may refuse what it leaves out.
        boolean complete = !inherited.isEmpty() && get(inherited.get(0)).equals(get(own.get(0)));
        List<Node> rest = new ArrayList<>(own);
        List<Node> merged = new ArrayList<>();
        for (Node sign : inherited) {
            List<Node> same =
                    own.stream().filter(other -> get(other).equals(get(sign))).toList();
            List<Node> replacing = same.stream()
                    .filter(other ->
                            isRemoval(other) || (other.entries().size() > 1 && isWeighted(other) == isWeighted(sign)))
                    .toList();
            if (!replacing.isEmpty()) {
                replacing.stream().filter(rest::remove).forEach(merged::add);
            } else if (!isRequired(sign)) {
                merged.add(sign);
            } else {
                same.stream().filter(other -> other.entries().size() == 1).forEach(rest::remove);
                merged.add(complete && same.isEmpty() ? optional(sign) : sign);
            }
        }
        merged.addAll(rest);
        return merged.stream().filter(sign -> !isRemoval(sign)).toList();
    }

    /** Returns whether every display that shows the inherited signs shows these too. */
    static boolean addNothing(List<Node> inherited, List<Node> signs) {
        Set<Object> known = inherited.stream()
                .filter(Node.Mapping.class::isInstance)
                .flatMap(sign -> Stream.of(sign.content(), optional(sign).content()))
                .collect(Collectors.toSet());
        return signs.stream().allMatch(sign -> known.contains(sign.content()));
    }

    /** Returns whether signs require nothing but a report, each of a command that passes a test. */
    static boolean askOnlyFor(List<Node> signs, Predicate<String> command) {
        return signs.stream()
                .allMatch(sign ->
                        sign.entries().size() == 1 && command.test(get(sign).split(" ", -1)[0]));
    }

    private static Node optional(Node sign) {
        return sign.mapping()
                .with(new Node.Entry(new Node.Scalar(sign.at(), "optional"), new Node.Scalar(sign.at(), "true")));
    }

    private static boolean isRemoval(Node sign) {
        return CommandYaml.isOn(sign, Inheritance.REMOVED);
    }

    private static boolean isWeighted(Node sign) {
        return sign.get("weight").isPresent();
    }

    private static boolean isRequired(Node sign) {
        return sign instanceof Node.Mapping && !isWeighted(sign) && !CommandYaml.isOn(sign, "optional");
    }

    private static String get(Node sign) {
        return sign.get("get")
                .map(get -> get.content().toString())
                .orElse("")
                .strip()
                .replaceAll("\\s+", " ");
    }
}
