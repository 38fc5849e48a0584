package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The data that answers a set in a dialect with echoes. It is not always the set's own. */
final class SetAnswers {
    private static final int LONGEST_ANSWER = 64;

    private SetAnswers() {}

    /** Returns the command whose report answers a set that is not echoed: the one that is read under the same code. */
    static Optional<Command> reportFor(Operation<?, ?> set, DisplayConfig config) {
        return set.hasExactEcho()
                        || !config.dialect().echoesSets()
                        || config.dialect().hasMessages()
                ? Optional.empty()
                : config.commands().stream()
                        .filter(command -> isReadUnderCodeOf(set, command))
                        .findFirst();
    }

    /** Returns a set's data, and after it what only the report has. */
    static byte[] echo(
            Frame request, Operation<?, ?> set, Map<String, Object> values, DisplayConfig config, Memory memory) {
        byte[] echo = request.data();
        Command command = config.dialect().command(set.command());
        if (!isReadUnderCodeOf(set, command)
                || Memory.fieldsOf(command).size() <= set.layout().fields().size()) {
            return echo;
        }
        Map<String, Object> reported = new HashMap<>(memory.read(command, Map.of()));
        values.forEach(reported::replace);
        try {
            byte[] report = config.interpreter()
                    .encode(Meaning.of(Meaning.Action.REPORT, command.name(), reported), request.id(), request.group())
                    .data();
            return Arrays.mismatch(report, echo) == echo.length ? report : echo;
        } catch (InvalidValueException laidOutOtherwise) {
            return echo;
        }
    }

    /** Returns the values of the report that answers a set, or none if an ack does. */
    static Map<String, Object> reported(
            Operation<?, ?> set, Map<String, Object> values, DisplayConfig config, Memory memory) {
        Command command = config.dialect().command(set.command());
        Map<String, Object> reported = new HashMap<>();
        set.report().ifPresent(report -> {
            Map<String, Object> page =
                    GetArguments.addressedBy(values, command, config.profile()).get(0);
            reported.putAll(memory.read(command, page));
            reported.keySet().removeIf(name -> report.field(name).isEmpty());
        });
        return reported;
    }

    /** Returns an answer that need not repeat its set, with as much data as the framing's replies can have. */
    static Frame fitted(Frame echo, Framing framing) {
        Frame answer = echo;
        for (int length = 0; length <= LONGEST_ANSWER; length++) {
            try {
                framing.encode(Direction.REPLY, answer);
                return answer;
            } catch (InvalidValueException otherLength) {
                byte[] data = Arrays.copyOf(echo.data(), length);
                Arrays.fill(data, Math.min(length, echo.dataLength()), length, (byte) (framing.isText() ? '0' : 0));
                answer = echo.withData(data);
            }
        }
        return echo;
    }

    private static boolean isReadUnderCodeOf(Operation<?, ?> set, Command command) {
        return command.get()
                .filter(get -> get.codes().equals(set.codes())
                        && get.subCommand().equals(set.subCommand())
                        && get.layout().fields().isEmpty())
                .isPresent();
    }
}
