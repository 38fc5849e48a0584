package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.problem.Problems;
import dev.panelwire.generator.wire.FrameFormat;
import java.util.HashMap;
import java.util.Map;

/**
 * A request code has one meaning, and is not the code of a status. A get and a set may share a code only where the
 * framing says which of them a frame is, as a user's own framing may.
 */
final class UniqueCodeRule {
    private record Use(Command command, Operation.Code code) {}

    private UniqueCodeRule() {}

    static void check(Dialect dialect, Problems problems) {
        boolean marksMode =
                FrameFormat.of(dialect.framing()).map(FrameFormat::marksMode).orElse(true);
        Map<Integer, Use> gets = new HashMap<>();
        Map<Integer, Use> sets = marksMode ? new HashMap<>() : gets;
        for (Command command : dialect.commands()) {
            if (command.get() == null
                    && command.report() != null
                    && isStatus(dialect, command.report().code())) {
                problems.add(command.at(), "The report has the code of a status reply. Use another.");
            }
            for (Operation operation : command.operations()) {
                for (Operation.Code code : operation.codes()) {
                    Use use = new Use(command, code);
                    Use other = (operation.kind() == Operation.Kind.GET ? gets : sets).putIfAbsent(code.value(), use);
                    if (other != null) {
                        report(dialect, other, use, problems);
                    } else if (isStatus(dialect, code.value())) {
                        problems.add(
                                code.at(), Hex.code(code.value()) + " is the code of a status reply. Use another.");
                    }
                }
            }
        }
    }

    private static boolean isStatus(Dialect dialect, int code) {
        return !dialect.statuses().isEmpty() && code == dialect.statusCode();
    }

    // The error goes to the dialect's own file, not to its parent's.
    private static void report(Dialect dialect, Use first, Use second, Problems problems) {
        String folder = dialect.at().file().replaceFirst("[^/\\\\]*$", "");
        boolean swap = first.code().at().file().startsWith(folder)
                && !second.code().at().file().startsWith(folder);
        Use blamed = swap ? first : second;
        Use other = swap ? second : first;
        String name = other.command().name();
        problems.add(
                blamed.code().at(),
                other.code().at(),
                "Duplicate code " + Hex.code(blamed.code().value()) + ": " + name + " has it too, at "
                        + other.code().at()
                        + (name.equals(blamed.command().name())
                                ? ". A display could not tell the two apart, so use another code."
                                : ". Use another code, or remove that command."));
    }
}
