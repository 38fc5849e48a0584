package dev.panelwire.descriptor;

import dev.panelwire.codec.DataReader;
import dev.panelwire.codec.DataWriter;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts between the frames of one kind of display and what they mean, for both sides. It is thread-safe. */
public final class Interpreter {
    private final Dialect dialect;
    private final Profile profile;
    private final List<Operation<?, ?>> operations = new ArrayList<>();

    private Interpreter(Dialect dialect, Profile profile) {
        this.dialect = dialect;
        this.profile = profile;
        dialect.commands().forEach(command -> operations.addAll(command.operations()));
    }

    /** Returns the interpreter for displays of a dialect and a profile. */
    public static Interpreter of(Dialect dialect, Profile profile) {
        return new Interpreter(dialect, profile);
    }

    /** Returns the operation that a request's code and mode stand for. A frame with no mode prefers the get. */
    public Optional<Operation<?, ?>> operationOf(Frame request) {
        for (Operation<?, ?> operation : operations) {
            if (operation.hasCode(request.code()) && operation.allowsModeOf(request)) {
                return Optional.of(operation);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns what a frame says. Values are not checked against their ranges, and a report may have extra bytes.
     *
     * @throws MalformedFrameException if the code is unknown or the data does not fit it
     */
    public Meaning decode(Direction direction, Frame frame) {
        if (direction == Direction.REPLY) {
            return decodeReply(frame);
        }
        Operation<?, ?> operation = operationOf(frame).orElseThrow(() -> unknown("request", frame));
        boolean get = operation.kind() == Operation.Kind.GET;
        return read(get ? Meaning.Action.GET : Meaning.Action.SET, operation, operation.layout(), frame);
    }

    /**
     * Returns the frame that says something. A request's values are checked as a client checks them.
     *
     * @throws InvalidValueException if a value is wrong or missing
     * @throws UnsupportedException if the display has no such frame
     */
    public Frame encode(Meaning meaning, int id, int group) {
        if (meaning.action() == Meaning.Action.STATUS) {
            return encodeStatus(meaning, id, group);
        }
        Command command = dialect.command(meaning.command().orElseThrow());
        Optional<Operation<?, ?>> found = switch (meaning.action()) {
            case GET -> command.get();
            case REPORT -> command.reporting();
            case ECHO -> command.set().filter(this::isEchoed);
            default -> command.set();
        };
        Operation<?, ?> operation = found.orElseThrow(() -> new UnsupportedException(
                command + " has no " + meaning.action().name().toLowerCase(Locale.ROOT) + " in " + dialect + "."));
        if (meaning.action() != Meaning.Action.REPORT) {
            return operation.requestOf(meaning.values()).toFrame(profile, id, group);
        }
        DataWriter out = new DataWriter(command.name(), profile, operation.reportCode());
        write(operation.report().orElseThrow(), command.name(), meaning.values(), out);
        return out.toFrame(id, group, operation.mode());
    }

    private Meaning decodeReply(Frame frame) {
        if (!dialect.statuses().isEmpty() && frame.code() == dialect.statusCode()) {
            return status(frame, null);
        }
        Optional<Operation<?, ?>> echoed = operationOf(frame).filter(this::isEchoed);
        if (echoed.isPresent()) {
            return read(Meaning.Action.ECHO, echoed.get(), echoed.get().layout(), frame);
        }
        for (Operation<?, ?> operation : operations) {
            if (operation.isReportedBy(frame)) {
                return read(Meaning.Action.REPORT, operation, operation.report().orElseThrow(), frame);
            }
            if (!dialect.statuses().isEmpty() && operation.statusCode() == frame.code()) {
                return status(frame, operation.command());
            }
        }
        throw unknown("reply", frame);
    }

    private Meaning status(Frame frame, @Nullable String command) {
        int code = new DataReader("status", profile, frame).get("the status");
        return Meaning.ofStatus(dialect.status(code).name(), command);
    }

    private Frame encodeStatus(Meaning meaning, int id, int group) {
        if (dialect.statuses().isEmpty()) {
            throw new UnsupportedException(dialect + " has no statuses. It answers a set with its echo.");
        }
        Field field = Field.builder("status", Field.Kind.ENUM)
                .choices(dialect.statuses())
                .build();
        int status = (Integer) Objects.requireNonNull(
                FieldValues.toPart(field, meaning.status().orElseThrow()));
        int code = meaning.command()
                .flatMap(command -> dialect.command(command).set())
                .map(Operation::statusCode)
                .orElse(dialect.statusCode());
        DataWriter out = new DataWriter("status", profile, code);
        out.put(out.checked("the code", status, 0, 0xFF));
        return out.toFrame(id, group, Frame.Mode.WRITE);
    }

    private boolean isEchoed(Operation<?, ?> operation) {
        return dialect.statuses().isEmpty() && operation.report().isEmpty();
    }

    private <M> Meaning read(Meaning.Action action, Operation<?, ?> operation, Layout<M> layout, Frame frame) {
        DataReader in = new DataReader(operation.command(), profile, frame);
        M message = layout.read(in);
        if (action != Meaning.Action.REPORT && in.hasMore()) {
            throw in.malformed("the frame has more data than the command takes");
        }
        return Meaning.of(action, operation.command(), layout.toValues(message, profile));
    }

    private static <M> void write(Layout<M> layout, String command, Map<String, Object> values, DataWriter out) {
        layout.write(layout.fromValues(command, values), out);
    }

    private MalformedFrameException unknown(String what, Frame frame) {
        return new MalformedFrameException(dialect + " has no " + what + " with the code " + Hex.code(frame.code())
                + ". Check the dialect and the direction.");
    }
}
