package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.wire.FrameContent;
import dev.panelwire.generator.wire.Payload;
import dev.panelwire.generator.wire.PayloadEncoder;
import dev.panelwire.generator.wire.WireFrame;
import dev.panelwire.yaml.Rejection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An example's values encode to its frame, letter case and leading zeros aside. A {@code decode-only} frame need only
 * be well formed, and under a user's own class the frame need only contain the code and the data.
 */
final class ExampleRule {
    private ExampleRule() {}

    /** Checks an example of a command, or of a status if there is no command. */
    static void check(Dialect dialect, @Nullable Command command, Example example) {
        FrameFormat format = dialect.format();
        boolean decodeOnly = !example.decodeOnly().isEmpty();
        if (format == null) {
            if (!decodeOnly) {
                checkContained(example, content(dialect, command, example));
            }
            return;
        }
        if (dialect.messages() != null && !decodeOnly && !example.action().isRequest()) {
            new MessageExampleRule(format, dialect.messages(), example).checkReply(command);
            return;
        }
        List<WireFrame> candidates =
                WireFrame.candidates(format, example.action().isRequest(), example.frame());
        List<WireFrame> right;
        if (decodeOnly) {
            boolean read =
                    command != null && command.get() != null && example.action().role() != Layout.Role.SET;
            right = candidates.stream()
                    .filter(frame -> frame.form().allows(read) || frame.form().refusal())
                    .map(WireFrame::mended)
                    .toList();
        } else if (isRefusal(dialect, example)) {
            right = refusals(candidates, command, statusData(dialect, example));
        } else {
            right = List.of(holding(candidates, content(dialect, command, example)));
        }
        WireFrame same = right.stream()
                .filter(frame -> frame.bytes().equals(example.frame()))
                .findFirst()
                .orElseThrow(() -> new Rejection(
                        example.at(),
                        "The example's frame is " + format.frameText(example.frame()) + ", but "
                                + (decodeOnly
                                        ? "a well-formed frame with its data is "
                                        : "its values " + example.values() + " give ")
                                + format.frameText(right.get(0).bytes()) + ". Mend the frame or the values."));
        checkId(example, format.addresses(), same.address().id());
    }

    private static boolean isRefusal(Dialect dialect, Example example) {
        return example.action() == Example.Action.STATUS
                && dialect.format() != null
                && dialect.format().marksRefusals()
                && dialect.echoesSets();
    }

    private static WireFrame holding(List<WireFrame> candidates, FrameContent content) {
        int code = content.payload().code();
        WireFrame frame = candidates.stream()
                .filter(each -> !each.form().refusal()
                        && each.form().allows(content.read())
                        && each.form().allows(code))
                .findFirst()
                .orElseThrow();
        return frame.holding(frame.address(), code, content.data());
    }

    // The status is the last byte. What comes before it has no meaning in the spec.
    private static List<WireFrame> refusals(
            List<WireFrame> candidates, @Nullable Command command, List<Integer> status) {
        List<WireFrame> right = candidates.stream()
                .filter(frame -> frame.form().refusal())
                .flatMap(frame -> {
                    List<Integer> data = frame.data();
                    List<Integer> before = data.subList(0, status.isEmpty() ? 0 : Math.max(0, data.size() - 1));
                    List<Integer> all =
                            Stream.concat(before.stream(), status.stream()).toList();
                    Stream<Integer> codes = command == null
                            ? Stream.of(frame.code())
                            : command.operations().stream()
                                    .filter(each -> frame.form().allows(each.kind() == Operation.Kind.GET))
                                    .flatMap(each -> each.codes().stream().map(Operation.Code::value));
                    return codes.filter(code -> frame.form().allows(code))
                            .map(code -> frame.holding(frame.address(), code, all));
                })
                .toList();
        return right.isEmpty() ? List.of(candidates.get(0).holding(new WireFrame.Address(1, 0), 0, status)) : right;
    }

    private static void checkId(Example example, FrameFormat.Addresses ids, int id) {
        if (example.action().isRequest() && id != ids.broadcast() && (id < ids.minId() || id > ids.maxId())) {
            throw new Rejection(
                    example.at(),
                    "The example's frame is for the id " + id + ", but the framing has " + ids.minId() + ".."
                            + ids.maxId() + ". Mend the frame or 'ids'.");
        }
    }

    private static void checkContained(Example example, FrameContent content) {
        int code = content.payload().code();
        if (!example.frame().contains(code) || Collections.indexOfSubList(example.frame(), content.data()) < 0) {
            throw new Rejection(
                    example.at(),
                    "The example's frame is " + Hex.bytes(example.frame()) + ", but its values "
                            + example.values() + " give the code " + Hex.code(code) + " and the data "
                            + Hex.bytes(content.data()) + ". Mend the frame or the values.");
        }
    }

    private static FrameContent content(Dialect dialect, @Nullable Command command, Example example) {
        if (command == null || example.action() == Example.Action.STATUS) {
            if (dialect.echoesSets() || dialect.statusCode() == Dialect.UNREADABLE_CODE) {
                throw Rejection.alreadyReported();
            }
            Operation set = command == null ? null : command.set();
            int code = set == null || set.statusUnder() == null ? dialect.statusCode() : set.statusUnder();
            boolean read = command != null && command.get() != null;
            return FrameContent.bare(false, read, false, new Payload(code, statusData(dialect, example)));
        }
        if (example.action() == Example.Action.ECHO && !dialect.echoesSets()) {
            throw new Rejection(
                    example.at(), "This dialect answers a set with a status, not an echo. Remove the example.");
        }
        Layout.Role role = example.action().role();
        Payload payload = PayloadEncoder.encode(example.at(), command, role, example.values(), example.profile());
        return FrameContent.of(dialect.format(), command, role, example.action().isRequest(), payload);
    }

    private static List<Integer> statusData(Dialect dialect, Example example) {
        String name = String.valueOf(example.values().get("status"));
        return name.matches("0x[0-9A-F]{2}")
                ? List.of(Integer.decode(name))
                : dialect.statuses().stream()
                        .filter(status -> status.name().equals(name))
                        .map(EnumType.Value::code)
                        .toList();
    }
}
