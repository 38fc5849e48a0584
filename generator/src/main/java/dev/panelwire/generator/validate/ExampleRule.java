package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.problem.Rejection;
import dev.panelwire.generator.wire.FrameFormat;
import dev.panelwire.generator.wire.Payload;
import dev.panelwire.generator.wire.PayloadEncoder;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An example's values encode to its frame. A {@code decode-only} frame need only be well formed, and under a user's
 * own framing the frame need only contain the code and the data.
 */
final class ExampleRule {
    private ExampleRule() {}

    /** Checks an example of a command, or of a status if there is no command. */
    static void check(Dialect dialect, @Nullable Command command, Example example) {
        FrameFormat format = FrameFormat.of(dialect.framing()).orElse(null);
        boolean decodeOnly = !example.decodeOnly().isEmpty();
        if (format == null) {
            if (!decodeOnly) {
                checkContained(example, payload(dialect, command, example));
            }
            return;
        }
        boolean isRequest = example.action().isRequest();
        boolean isRead =
                command != null && command.get() != null && example.action().role() != Layout.Role.SET;
        Payload payload =
                decodeOnly ? format.payloadOf(isRequest, example.frame()) : payload(dialect, command, example);
        List<Integer> encoded = format.encode(isRequest, isRead, format.addressOf(example.frame()), payload);
        if (!encoded.equals(example.frame())) {
            throw new Rejection(
                    example.at(),
                    "The example's frame is " + Hex.bytes(example.frame()) + ", but "
                            + (decodeOnly
                                    ? "a well-formed frame with its data is "
                                    : "its values " + example.values() + " give ")
                            + Hex.bytes(encoded) + ". Mend the frame or the values.");
        }
    }

    private static void checkContained(Example example, Payload payload) {
        if (!example.frame().contains(payload.code())
                || Collections.indexOfSubList(example.frame(), payload.data()) < 0) {
            throw new Rejection(
                    example.at(),
                    "The example's frame is " + Hex.bytes(example.frame()) + ", but its values "
                            + example.values() + " give the code " + Hex.code(payload.code()) + " and the data "
                            + Hex.bytes(payload.data()) + ". Mend the frame or the values.");
        }
    }

    private static Payload payload(Dialect dialect, @Nullable Command command, Example example) {
        if (command == null || example.action() == Example.Action.STATUS) {
            if (dialect.statuses().isEmpty() || dialect.statusCode() == Dialect.UNREADABLE_CODE) {
                throw Rejection.alreadyReported();
            }
            Operation set = command == null ? null : command.set();
            return new Payload(
                    set == null || set.statusUnder() == null ? dialect.statusCode() : set.statusUnder(),
                    dialect.statuses().stream()
                            .filter(status -> example.values().containsValue(status.name()))
                            .map(EnumType.Value::code)
                            .toList());
        }
        if (example.action() == Example.Action.ECHO && !dialect.statuses().isEmpty()) {
            throw new Rejection(
                    example.at(), "This dialect answers a set with a status, not an echo. Remove the example.");
        }
        return PayloadEncoder.encode(
                example.at(), command, example.action().role(), example.values(), example.profile());
    }
}
