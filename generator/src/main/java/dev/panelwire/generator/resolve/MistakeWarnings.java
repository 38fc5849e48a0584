package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.problem.Problems;
import dev.panelwire.generator.problem.Suggestions;
import dev.panelwire.generator.read.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of what is valid in a dialect's own files, but reads as something else to the person who wrote it. */
final class MistakeWarnings {
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}+");
    private static final Pattern DIFFERS_AS_HEX = Pattern.compile("0*[1-9][0-9]");
    private static final Pattern LEADING_ZERO = Pattern.compile("0[0-9]+");

    private final Inheritance merged;
    private final Problems problems;

    MistakeWarnings(Inheritance merged, Problems problems) {
        this.merged = merged;
        this.problems = problems;
    }

    void warn(Set<String> usedEnums) {
        List<Node.Entry> commands = merged.commands.values().stream()
                .map(Layer.DeclaredCommand::entry)
                .toList();
        Set<String> flags = commands.stream()
                .flatMap(command -> CommandYaml.fields(command.value()).stream())
                .flatMap(field -> field.value().get("flags").stream())
                .map(Node::text)
                .collect(Collectors.toSet());
        for (Layer.DeclaredEnum declared : merged.enums.values()) {
            Node.Entry type = declared.entry();
            if (!isOwn(type.key())) {
                continue;
            }
            if (!usedEnums.contains(type.name())) {
                unused(type, usedEnums);
            } else if (flags.contains(type.name())) {
                masks(type);
            } else {
                decimalValues(type.value());
            }
        }
        merged.header.get("statuses").ifPresent(this::decimalValues);
        List<Node> codes =
                commands.stream().flatMap(command -> codes(command.value())).toList();
        if (suggestHex(codes)) {
            // An example shows which reading is meant.
            commands.stream()
                    .filter(command ->
                            command.value().get("examples").filter(this::isOwn).isEmpty())
                    .flatMap(command -> codes(command.value()))
                    .forEach(this::decimal);
        }
    }

    private void unused(Node.Entry type, Set<String> used) {
        String name = type.name();
        Layer.DeclaredCommand command = merged.commands.get(name);
        Stream<String> ofCommand = command == null
                ? Stream.of()
                : CommandYaml.enums(command.entry().value()).stream();
        Optional<String> meant = Suggestions.nearest(name, used)
                .or(() -> ofCommand.findFirst())
                .or(() -> used.stream()
                        .filter(other -> other.endsWith("-" + name) || other.startsWith(name + "-"))
                        .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
        problems.warn(
                type.key().at(),
                "The enum '" + name + "' is unused: no field has it, so its values change nothing. "
                        + meant.map(other -> "Did you mean '" + other + "'?")
                                .orElse("Give it to a field, like {enum: " + name + "}, or remove it."));
    }

    private void masks(Node.Entry type) {
        List<Node> codes = type.value().entries().stream()
                .map(value -> code(value.value()))
                .toList();
        List<Integer> numbers = codes.stream().map(Scalars::code).toList();
        boolean inHex = codes.stream().allMatch(code -> code.text().startsWith("0"));
        boolean shortForm = type.value().entries().stream().allMatch(value -> value.value() instanceof Node.Scalar);
        if (numbers.stream().allMatch(number -> Integer.bitCount(number) == 1)
                && (inHex || (shortForm && numbers.size() > 2))) {
            problems.warn(
                    type.key().at(),
                    "These look like masks, but flags are bit numbers, so "
                            + codes.get(0).text() + " is sent as "
                            + Hex.code(1 << numbers.get(0)) + ". For masks, write the bits "
                            + numbers.stream()
                                    .map(mask -> String.valueOf(Integer.numberOfTrailingZeros(mask)))
                                    .collect(Collectors.joining(", "))
                            + ". If they are bit numbers, write them like {code: " + numbers.get(0) + "}.");
        }
    }

    private void decimalValues(Node values) {
        List<Node> codes =
                values.entries().stream().map(value -> code(value.value())).toList();
        if (suggestHex(codes)) {
            // A value that is named after its number means that number.
            values.entries().stream()
                    .filter(value -> !code(value.value()).is(value.name()))
                    .forEach(value -> decimal(code(value.value())));
        }
    }

    private static boolean suggestHex(List<Node> codes) {
        return codes.stream()
                .anyMatch(code -> HEX.matcher(code.text()).matches()
                        || LEADING_ZERO.matcher(code.text()).matches());
    }

    private void decimal(Node code) {
        if (isOwn(code) && DIFFERS_AS_HEX.matcher(code.text()).matches()) {
            int number = Scalars.code(code);
            problems.warn(
                    code.at(),
                    code.text() + " looks like hex, but is read as decimal and sent as " + Hex.code(number)
                            + ". Write 0x" + number + " if it is hex, and " + Hex.code(number) + " if not.");
        }
    }

    private static Stream<Node> codes(Node command) {
        return CommandYaml.PARTS.stream()
                .flatMap(key -> command.get(key).stream())
                .flatMap(part -> Stream.of(
                                Stream.of(code(part)),
                                part.get("also").stream().flatMap(also -> also.items().stream()),
                                part.get("codes").stream()
                                        .flatMap(codes -> codes.entries().stream())
                                        .map(Node.Entry::value))
                        .flatMap(codes -> codes))
                .filter(Node.Scalar.class::isInstance);
    }

    private static Node code(Node value) {
        return value.get("code").orElse(value);
    }

    private boolean isOwn(Node node) {
        return !merged.lineage.isInherited(node.at());
    }
}
