package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.yaml.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request code, with its sub-command, has one meaning, and is not the code of a status. A get and a set may share a code only where the
 * framing says which of them a frame is, as a user's own framing may.
 */
final class UniqueCodeRule {
    private record Use(Command command, Operation operation, Operation.Code code) {}

    private UniqueCodeRule() {}

    static void check(Dialect dialect, Problems problems) {
        boolean marksGets = dialect.format() == null || dialect.format().marksGets();
        Map<String, Use> gets = new HashMap<>();
        Map<String, Use> sets = marksGets ? new HashMap<>() : gets;
        for (Command command : dialect.commands()) {
            if (command.get() == null
                    && command.report() != null
                    && isStatus(dialect, command.report().code())) {
                problems.add(command.at(), "The report has the code of a status reply. Use another.");
            }
            for (Operation operation : command.operations()) {
                for (Operation.Code code : operation.codes()) {
                    Use use = new Use(command, operation, code);
                    Use other = (operation.kind() == Operation.Kind.GET ? gets : sets).putIfAbsent(code.text(), use);
                    if (other != null) {
                        report(dialect, other, use, problems);
                    } else if (isStatus(dialect, code.value())) {
                        problems.add(code.at(), code.text() + " is the code of a status reply. Use another.");
                    }
                }
            }
        }
        if (dialect.format() != null && List.of().equals(dialect.format().getData())) {
            sets.forEach((code, set) -> checkHasData(set, gets.get(code), problems));
        }
    }

    private static void checkHasData(Use set, @Nullable Use get, Problems problems) {
        if (get != null && bytesOf(set) == bytesOf(get)) {
            problems.add(
                    set.code().at(),
                    get.code().at(),
                    "This set has as many data bytes as the get of "
                            + get.command().name() + " on its code, and nothing"
                            + " else tells them apart. Add a field, or use another code.");
        }
    }

    private static int bytesOf(Use use) {
        return use.operation().layout().fields().stream()
                .mapToInt(field -> field.kind().maxBytes())
                .sum();
    }

    private static boolean isStatus(Dialect dialect, int code) {
        return !dialect.echoesSets() && code == dialect.statusCode();
    }

    // The error goes to the dialect's own file, not to its parent's.
    private static void report(Dialect dialect, Use first, Use second, Problems problems) {
        String folder = dialect.at().file().replaceFirst("[^/\\\\]*$", "");
        boolean swap = first.code().at().file().startsWith(folder)
                && !second.code().at().file().startsWith(folder);
        Use blamed = swap ? first : second;
        Use other = swap ? second : first;
        String name = other.command().name();
        boolean getAndSet = (first.operation().kind() == Operation.Kind.GET)
                != (second.operation().kind() == Operation.Kind.GET);
        if (getAndSet && name.equals(blamed.command().name())) {
            problems.add(
                    blamed.code().at(),
                    other.code().at(),
                    "The get and the set of " + name + " both have the code "
                            + blamed.code().text()
                            + ", and nothing in the framing tells them apart. Use another code, or describe a framing"
                            + " with 'get-data' or a part like mode: {get: 0x00, set: 0x01}.");
            return;
        }
        problems.add(
                blamed.code().at(),
                other.code().at(),
                "Duplicate code " + blamed.code().text() + ": " + name + " has it too, at "
                        + other.code().at()
                        + (name.equals(blamed.command().name())
                                ? ". A display could not tell the two apart, so use another code."
                                : ". Use another code, or remove that command."));
    }
}
