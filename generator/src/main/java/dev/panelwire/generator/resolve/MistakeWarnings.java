package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Suggestions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of what is valid in a dialect's own files, but reads as something else to the person who wrote it. */
final class MistakeWarnings {
    private final Inheritance merged;
    private final Problems problems;

    MistakeWarnings(Inheritance merged, Problems problems) {
        this.merged = merged;
        this.problems = problems;
    }

    void warn(Dialect dialect, Set<String> usedEnums) {
        DecimalWarnings decimals = new DecimalWarnings(merged, dialect, problems);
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
            } else if (dialect.messages() == null) {
                decimals.warnOfEnum(type);
            }
        }
        if (dialect.messages() == null) {
            decimals.warn();
        }
        warnIfNoSetCanFail(dialect);
    }

    private void warnIfNoSetCanFail(Dialect dialect) {
        Messages messages = dialect.messages();
        boolean refuses = dialect.format() == null
                || dialect.format().marksRefusals()
                || !dialect.statuses().isEmpty()
                || (messages != null && !messages.templates("refusal").isEmpty());
        List<Operation> answered = dialect.commands().stream()
                .flatMap(command ->
                        Stream.ofNullable(command.set()).filter(set -> set.answered() && !command.isReported(set)))
                .toList();
        if (!refuses
                && !answered.isEmpty()
                && answered.stream().noneMatch(MistakeWarnings::canFail)
                && !merged.lineage.isInherited(answered.get(0).at())) {
            problems.warn(
                    answered.get(0).at(),
                    "No set of this dialect can fail: it has no refusal, and no answer has to repeat a value. Describe how the"
                            + " display refuses, under 'statuses' or in the framing.");
        }
    }

    private static boolean canFail(Operation set) {
        Spelling spelling = set.spelling();
        return spelling == null
                ? set.exactEcho()
                : !spelling.templates(Spelling.Role.REFUSAL).isEmpty()
                        || (set.exactEcho()
                                && spelling.templates(Spelling.Role.ANSWER).stream()
                                        .anyMatch(ack -> !ack.names().isEmpty()));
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

    private static Node code(Node value) {
        return value.get("code").orElse(value);
    }

    private boolean isOwn(Node node) {
        return !merged.lineage.isInherited(node.at());
    }
}
