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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the frames of one kind of display and what they mean, for both sides. It is thread-safe.
 *
 * <pre>{@code
 * Frame frame = dialect.framing().decode(Direction.REPLY, bytes);
 * Meaning meaning = Interpreter.of(dialect, Profile.ANY).decode(Direction.REPLY, frame);
 * }</pre>
 */
public final class Interpreter {
    private final Dialect dialect;
    private final Profile profile;
    private final List<Operation<?, ?>> operations = new ArrayList<>();
    private final @Nullable MessageInterpreter spelled;

    private Interpreter(Dialect dialect, Profile profile) {
        this.dialect = dialect;
        this.profile = profile;
        dialect.commands().forEach(command -> operations.addAll(command.operations()));
        // Where a frame fits several, a sub-command goes before a first data byte, and an echo before a set's report.
        operations.sort(Comparator.comparing(
                        (Operation<?, ?> operation) -> !operation.subCommand().isPresent())
                .thenComparing(operation -> operation.kind() != Operation.Kind.GET
                        && operation.report().isPresent()));
        spelled = dialect.hasMessages() ? new MessageInterpreter(dialect, profile, operations) : null;
    }

    /** Returns the interpreter for displays of a dialect and a profile. */
    public static Interpreter of(Dialect dialect, Profile profile) {
        return new Interpreter(dialect, profile);
    }

    /**
     * Returns the operation that a request's code, sub-command and mode stand for. A frame with no mode is the get,
     * unless its data does not fit that and there is a set. In a dialect with message templates, it is the operation
     * whose template fits best.
     */
    public Optional<Operation<?, ?>> operationOf(Frame request) {
        if (spelled != null) {
            return spelled.operationOf(request);
        }
        Operation<?, ?> get = null;
        Operation<?, ?> set = null;
        for (Operation<?, ?> operation : operations) {
            if (operation.isNamedBy(request)) {
                get = get == null && operation.kind() == Operation.Kind.GET ? operation : get;
                boolean narrower = set == null
                        || (operation.subCommand().isPresent()
                                && set.subCommand().isEmpty());
                set = narrower && operation.kind() != Operation.Kind.GET ? operation : set;
            }
        }
        return Optional.ofNullable(get == null || (set != null && !fits(Meaning.Action.GET, get, request)) ? set : get);
    }

    /** Returns whether a request can cut the link or lose data, as far as the dialect knows its code and its values. */
    public boolean isDisruptive(Frame request) {
        Operation<?, ?> set = operationOf(request).orElse(null);
        if (set == null || set.kind() == Operation.Kind.GET) {
            return false;
        }
        Command command = dialect.command(set.command());
        // A display may act on a frame that has too many bytes or too few.
        try {
            Frame fields = set.unwrap(Direction.REQUEST, request);
            return command.isDisruptive(
                    set.layout().readValues(new DataReader(set.command(), profile, fields), profile));
        } catch (MalformedFrameException unreadable) {
            return command.isDisruptive()
                    || set.layout().fields().stream()
                            .flatMap(field -> field.choices().stream())
                            .anyMatch(Choice::isDisruptive);
        }
    }

    /**
     * Returns what a frame says. Values are not checked against their ranges, and a report may have extra bytes.
     *
     * @throws MalformedFrameException if the code is unknown, the data does not fit it, or a reply has too little of
     *     a code to tell its command
     */
    public Meaning decode(Direction direction, Frame frame) {
        List<Meaning> meanings = meanings(direction, frame);
        if (meanings.size() == 1) {
            return meanings.get(0);
        }
        if (frame.isRefusal()) {
            return Meaning.ofStatus(dialect.statusOf(frame).name(), null);
        }
        throw new MalformedFrameException("The reply does not tell its command. It could be: "
                + meanings.stream().map(Meaning::toString).collect(Collectors.joining("; ")) + ".");
    }

    /**
     * Returns all that a frame could say, which is one thing unless a reply fits several commands. An echo that looks
     * like its command's report counts as that report.
     *
     * @throws MalformedFrameException if the code is unknown or the data does not fit it
     */
    public List<Meaning> meanings(Direction direction, Frame frame) {
        if (direction == Direction.REPLY && spelled != null) {
            return spelled.replies(frame);
        }
        if (direction == Direction.REPLY) {
            return frame.isRefusal() ? refusals(frame) : answers(frame);
        }
        Operation<?, ?> operation = operationOf(frame).orElseThrow(() -> unknown("request", frame));
        boolean get = operation.kind() == Operation.Kind.GET;
        return List.of(read(get ? Meaning.Action.GET : Meaning.Action.SET, operation, frame));
    }

    /**
     * Returns what a reply says to a request. One that is not to that request is decoded on its own.
     *
     * @throws MalformedFrameException as {@link #decode} does
     */
    public Meaning decodeReply(Frame request, Frame reply) {
        Operation<?, ?> operation = operationOf(request).orElse(null);
        if (spelled != null) {
            Optional<Meaning> own = operation == null ? Optional.empty() : spelled.replyTo(operation, request, reply);
            return own.orElseGet(() -> decode(Direction.REPLY, reply));
        }
        if (operation != null
                && ((reply.isRefusal() && operation.hasCodeOf(reply)) || operation.isRefusedInPlaceOfText(reply))) {
            return Meaning.ofStatus(dialect.statusOf(reply).name(), operation.command());
        }
        Meaning.Action action = operation == null ? null : actionOf(operation, reply);
        return operation == null || action == null ? decode(Direction.REPLY, reply) : read(action, operation, reply);
    }

    /**
     * Returns the report in a reply that a display sends unasked, or nothing for any other reply, and for the
     * notice of an unknown command.
     *
     * @throws MalformedFrameException if its values cannot be read
     */
    public Optional<Meaning> notice(Frame reply) {
        return spelled == null ? Optional.empty() : spelled.notice(reply);
    }

    /** Returns the frame in which a display tells a report unasked, if it does so for that command. */
    public Optional<Frame> encodeNotice(Meaning report, int id, int group) {
        return dialect.command(report.command().orElseThrow())
                .get()
                .filter(Operation::hasNotice)
                .map(get -> get.spelling().write(MessageRole.NOTICE, fieldsOf(get, report.values(), id, group)));
    }

    /**
     * Returns the reply of a display that has carried out a request: the report with some values if one answers it, and
     * otherwise the ack or the echo.
     *
     * @throws MalformedFrameException if the dialect has no such request
     * @throws InvalidValueException if a value is wrong or missing
     */
    public Frame answer(Frame request, Map<String, ?> reportValues) {
        Operation<?, ?> operation = operationOf(request).orElseThrow(() -> unknown("request", request));
        if (operation.report().isPresent()) {
            return operation.wrap(Direction.REPLY, fieldsOf(operation, reportValues, request.id(), request.group()));
        }
        if (spelled != null) {
            return operation.spelling().ack(request);
        }
        return dialect.echoesSets()
                ? request
                : encodeStatus(Meaning.ofStatus("ack", operation.command()), request.id(), request.group());
    }

    /**
     * Returns the reply that refuses a request with a status, from the request's address.
     *
     * @throws InvalidValueException if the dialect has no such status
     */
    public Frame refusal(String status, Frame request) {
        if (spelled != null) {
            return spelled.refusal(status, request);
        }
        return dialect.echoesSets()
                ? request.withData(statusData(status)).asRefusal()
                : encodeStatus(Meaning.ofStatus(status, null), request.id(), request.group());
    }

    /**
     * Returns the frame that says something. A request's values are checked as a client checks them.
     *
     * @throws InvalidValueException if a value is wrong or missing
     * @throws UnsupportedException if the display has no such frame
     */
    public Frame encode(Meaning meaning, int id, int group) {
        if (meaning.action() == Meaning.Action.STATUS) {
            return spelled == null ? encodeStatus(meaning, id, group) : spelled.encodeStatus(meaning, id, group);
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
            Frame request = operation.requestOf(meaning.values()).toFrame(profile, id, group);
            return spelled != null && meaning.action() == Meaning.Action.ECHO
                    ? operation.spelling().ack(request)
                    : request;
        }
        return operation.wrap(Direction.REPLY, fieldsOf(operation, meaning.values(), id, group));
    }

    private Frame fieldsOf(Operation<?, ?> operation, Map<String, ?> reportValues, int id, int group) {
        DataWriter out = new DataWriter(operation.command(), profile, operation.reportCode());
        write(operation.report().orElseThrow(), operation.command(), reportValues, out);
        return out.toFrame(id, group, operation.mode());
    }

    private List<Meaning> answers(Frame frame) {
        if (!dialect.echoesSets() && frame.code() == dialect.statusCode()) {
            return List.of(status(frame, null));
        }
        Map<Operation<?, ?>, Meaning.Action> candidates = new LinkedHashMap<>();
        for (Operation<?, ?> operation : operations) {
            if (operation.isRefusedInPlaceOfText(frame)) {
                return List.of(status(frame, operation.command()));
            }
            Meaning.Action action = actionOf(operation, frame);
            if (action != null) {
                candidates.put(operation, action);
            } else if (candidates.isEmpty() && !dialect.echoesSets() && operation.statusCode() == frame.code()) {
                return List.of(status(frame, operation.command()));
            }
        }
        if (candidates.isEmpty()) {
            throw unknown("reply", frame);
        }
        // With its whole code, a frame has the first meaning that fits. With a part, any command's.
        Map<String, Meaning> byCommand = new LinkedHashMap<>();
        candidates.forEach((operation, action) -> {
            boolean whole =
                    operation.reportCode() == frame.code() || operation.codes().contains(frame.code());
            if (candidates.size() > 1 && (!whole || byCommand.isEmpty()) && fits(action, operation, frame)) {
                byCommand.putIfAbsent(operation.command(), read(action, operation, frame));
            }
        });
        Map.Entry<Operation<?, ?>, Meaning.Action> first =
                candidates.entrySet().iterator().next();
        return byCommand.isEmpty()
                ? List.of(read(first.getValue(), first.getKey(), frame))
                : List.copyOf(byCommand.values());
    }

    private List<Meaning> refusals(Frame frame) {
        String status = dialect.statusOf(frame).name();
        List<Meaning> meanings = operations.stream()
                .filter(operation -> operation.hasCodeOf(frame))
                .map(operation -> Meaning.ofStatus(status, operation.command()))
                .distinct()
                .collect(Collectors.toList());
        return meanings.isEmpty() ? List.of(Meaning.ofStatus(status, null)) : List.copyOf(meanings);
    }

    private Meaning.@Nullable Action actionOf(Operation<?, ?> operation, Frame reply) {
        if (operation.isReportedBy(reply)) {
            return Meaning.Action.REPORT;
        }
        return isEchoed(operation) && !reply.isRefusal() && operation.hasCodeOf(reply) && operation.hasSubCommand(reply)
                ? Meaning.Action.ECHO
                : null;
    }

    private Meaning status(Frame frame, @Nullable String command) {
        int code = new DataReader("status", profile, frame).get("the status");
        return Meaning.ofStatus(dialect.status(code).name(), command);
    }

    private Frame encodeStatus(Meaning meaning, int id, int group) {
        if (dialect.statuses().isEmpty()) {
            throw new UnsupportedException(dialect + " has no statuses. It answers a set with its echo.");
        }
        byte[] data = statusData(meaning.status().orElseThrow());
        if (dialect.echoesSets()) {
            Operation<?, ?> refused = dialect.command(meaning.command()
                            .orElseThrow(() -> new UnsupportedException(
                                    "A refusal in " + dialect + " names its command, so give one.")))
                    .operations()
                    .get(0);
            return Frame.of(id, group, refused.mode(), refused.firstCode(), data)
                    .asRefusal();
        }
        int code = meaning.command()
                .flatMap(command -> dialect.command(command).set())
                .map(Operation::statusCode)
                .orElse(dialect.statusCode());
        return Frame.of(id, group, Frame.Mode.WRITE, code, data);
    }

    private byte[] statusData(String name) {
        if (dialect.echoesSets()
                && name.equals(Dialect.BARE_REFUSAL)
                && dialect.statuses().stream().noneMatch(status -> status.name().equals(name))) {
            return new byte[0];
        }
        int status = dialect.codeOfStatus(name);
        return new byte[] {(byte) new DataWriter("status", profile, 0).checked("the code", status, 0, 0xFF)};
    }

    private boolean isEchoed(Operation<?, ?> operation) {
        return dialect.echoesSets() && operation.report().isEmpty();
    }

    /** Returns whether a frame's data is just what an action takes. */
    private boolean fits(Meaning.Action action, Operation<?, ?> operation, Frame frame) {
        try {
            DataReader in = new DataReader(operation.command(), profile, operation.unwrap(action.direction(), frame));
            layoutOf(action, operation).read(in);
            return !in.hasMore();
        } catch (MalformedFrameException otherData) {
            return false;
        }
    }

    private Meaning read(Meaning.Action action, Operation<?, ?> operation, Frame frame) {
        if (action == Meaning.Action.ECHO && !operation.hasExactEcho() && !fits(action, operation, frame)) {
            return Meaning.of(action, operation.command(), Map.of());
        }
        return read(action, operation, layoutOf(action, operation), operation.unwrap(action.direction(), frame));
    }

    private <M> Meaning read(Meaning.Action action, Operation<?, ?> operation, Layout<M> layout, Frame fields) {
        if (action == Meaning.Action.REPORT) {
            return Meaning.of(action, operation.command(), operation.readReport(fields, profile, layout::readValues));
        }
        DataReader in = new DataReader(operation.command(), profile, fields);
        M message = layout.read(in);
        if (in.hasMore()) {
            throw in.malformed("the frame has more data than the command takes");
        }
        return Meaning.of(action, operation.command(), layout.toValues(message, profile));
    }

    private static Layout<?> layoutOf(Meaning.Action action, Operation<?, ?> operation) {
        return action == Meaning.Action.REPORT ? operation.report().orElseThrow() : operation.layout();
    }

    private static <M> void write(Layout<M> layout, String command, Map<String, ?> values, DataWriter out) {
        layout.write(layout.fromValues(command, values), out);
    }

    private MalformedFrameException unknown(String what, Frame frame) {
        if (spelled != null) {
            return spelled.unknown(what, frame);
        }
        boolean divided = frame.dataLength() > 0
                && operations.stream().anyMatch(known -> known.subCommand().isPresent() && known.hasCodeOf(frame));
        return new MalformedFrameException(dialect + " has no " + what + " with the code "
                + dialect.framing().formatCode(frame.code())
                + (divided ? " and the sub-command " + Hex.code(frame.dataAt(0)) : "")
                + ". Check the dialect and the direction.");
    }
}
