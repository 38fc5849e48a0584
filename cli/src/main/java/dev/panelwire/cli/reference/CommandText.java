package dev.panelwire.cli.reference;

import dev.panelwire.cli.terminal.Table;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.framing.Direction;
import java.util.ArrayList;
import java.util.List;

/** A command's description for people. */
final class CommandText {
    private final ProfileFilter filter;

    CommandText(ProfileFilter filter) {
        this.filter = filter;
    }

    static List<String> overview(List<Command> commands) {
        Table table = new Table();
        table.add("COMMAND", "TOPIC", "GET", "SET", "");
        for (Command command : commands) {
            table.add(
                    command.name(),
                    command.topic(),
                    command.get().map(CommandText::codes).orElse("-"),
                    command.set().map(CommandText::codes).orElse("-"),
                    command.doc().split("(?<=\\.) ", 2)[0]);
        }
        return table.lines();
    }

    List<String> explain(Command command) {
        List<String> lines = new ArrayList<>(List.of(command.name() + ": " + command.doc()));
        if (!command.availability().isAlways()) {
            lines.add("Availability: " + command.availability() + ".");
        }
        if (command.isDisruptive()) {
            lines.add("Its set is disruptive: it asks first, or needs --yes.");
        }
        if (command.hasNotice()) {
            lines.add("The display reports a change unasked.");
        }
        for (Operation<?, ?> operation : command.operations()) {
            lines.add("");
            lines.add(operation + " (" + codes(operation) + ")"
                    + (operation.kind() == Operation.Kind.DO ? ", which is never repeated" : "")
                    + (operation.isAnswered() ? "" : ", which gets no answer")
                    + operation
                            .after()
                            .map(", which sends a set of %s first"::formatted)
                            .orElse(""));
            lines.addAll(explain(operation.layout(), Direction.REQUEST));
            operation.report().ifPresent(report -> {
                lines.add("is answered with");
                lines.addAll(explain(report, Direction.REPLY));
            });
        }
        return lines;
    }

    private static String codes(Operation<?, ?> operation) {
        return String.join(",", CommandJson.codes(List.of(operation)));
    }

    private List<String> explain(Layout<?> layout, Direction direction) {
        Table table = new Table();
        for (Field field : filter.fields(layout)) {
            List<String> facts = new ArrayList<>(List.of(values(field, direction)));
            if (filter.isWhole()) {
                field.platformRanges().forEach((platform, range) -> facts.add(range + " on " + platform));
            }
            facts.addAll(presence(field, direction));
            table.add("  " + field.name(), String.join("; ", facts));
            if (!field.doc().isEmpty()) {
                table.add("", field.doc());
            }
        }
        return table.lines();
    }

    private String values(Field field, Direction direction) {
        String choices = String.join(", ", filter.choices(field, direction));
        return switch (field.kind()) {
            case NUMBER -> {
                Range range = field.range(filter.profile());
                yield (range + " " + field.unit()).strip()
                        + (range.step() == 1 ? "" : " in steps of " + range.step())
                        + (choices.isEmpty() ? "" : ", or " + choices);
            }
            case ENUM -> choices;
            case LIST -> "a list of " + field.range(filter.profile()) + " of " + choices;
            case FLAGS -> "any of " + choices;
            case TEXT -> "text of " + field.range(filter.profile()) + " characters";
            case IPV4 -> "an IPv4 address";
            case MAC -> "a MAC address";
            case DATE -> "a date like 2025-12-31";
        };
    }

    private List<String> presence(Field field, Direction direction) {
        List<String> facts = new ArrayList<>();
        if (direction == Direction.REQUEST && field.canKeep(filter.profile())) {
            facts.add("or " + Field.KEEP);
        }
        if (field.isOptional()) {
            facts.add("optional");
        }
        field.upTo().ifPresent(maximum -> facts.add("at most the reported " + maximum));
        field.fallback().ifPresent(value -> facts.add(value + " if left out"));
        field.condition().ifPresent(condition -> facts.add("only when " + condition));
        if (!field.availability().isAlways()) {
            facts.add(field.availability().toString());
        }
        return facts;
    }
}
