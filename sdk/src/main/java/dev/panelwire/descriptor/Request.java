package dev.panelwire.descriptor;

import dev.panelwire.codec.DataReader;
import dev.panelwire.codec.DataWriter;
import dev.panelwire.codec.Origin;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A command with its values, ready to be sent to any display of its dialect. It is immutable and can be reused.
 * Values are checked when it is sent, since their ranges depend on the display.
 *
 * <p>Get one from a dialect's requests class or from {@link Operation#requestOf(Map)}, and give it to a client's {@code
 * send} or {@code sendAsync}. The methods here are the steps that a client takes, for those who move frames themselves.
 *
 * @param <R> what sending it returns
 */
public final class Request<R extends @Nullable Object> {
    /** What a reply from the right display is to a request. */
    public enum Match {
        /** Its report, acknowledgement or echo. */
        ANSWER,
        /** A status other than success, which does not say which request it refuses, or a refusal under its code. */
        REFUSAL,
        /** An echo under its code, but of other data. */
        WRONG_ECHO,
        /** Anything else. */
        OTHER
    }

    private enum ResultType {
        TYPED,
        NAMED,
        UNDECODED
    }

    /** The fields whose values are not checked, and those that the display lacks whatever its profile says. */
    private record Exemptions(Set<String> unchecked, Set<String> absent) {}

    private static final int ROOM_FOR_ABSENT_FIELDS = 64;

    private final Operation<Object, ?> operation;
    private final Object message;
    private final ResultType resultType;
    private final @Nullable Exemptions exemptions;

    @SuppressWarnings("unchecked") // Each factory takes the message of its operation.
    private Request(Operation<?, ?> operation, Object message, ResultType resultType, @Nullable Exemptions exemptions) {
        this.operation = (Operation<Object, ?>) operation;
        this.message = message;
        this.resultType = resultType;
        this.exemptions = exemptions;
    }

    static <Q, T extends @Nullable Object> Request<T> typed(Operation<Q, T> operation, Q message) {
        return new Request<>(operation, message, ResultType.TYPED, null);
    }

    static <Q> Request<Map<String, Object>> named(
            Operation<Q, ?> operation, Q message, Set<String> unchecked, Set<String> absent) {
        boolean plain = unchecked.isEmpty() && absent.isEmpty();
        return new Request<>(
                operation,
                message,
                ResultType.NAMED,
                plain ? null : new Exemptions(Set.copyOf(unchecked), Set.copyOf(absent)));
    }

    /** Returns this request with the answer's frame as its result, even if that is too short to be decoded. */
    public Request<Frame> undecoded() {
        return new Request<>(operation, message, ResultType.UNDECODED, exemptions);
    }

    /** Returns the get or set that this is a request for. */
    public Operation<?, ?> operation() {
        return operation;
    }

    /** Returns the set that must succeed just before this get, to choose what the display reports, if there is one. */
    public Optional<Request<?>> selector() {
        return operation.after().map(command -> {
            Map<String, Object> arguments = new HashMap<>(values(Profile.ANY));
            for (Field field : operation.layout().fields()) {
                field.fallback().ifPresent(fallback -> arguments.putIfAbsent(field.name(), fallback));
            }
            return operation.dialect().command(command).set().orElseThrow().requestOf(arguments);
        });
    }

    /** Returns whether it can cut the link or lose data, by its command or by a value. Such a request is sent once. */
    public boolean isDisruptive() {
        return operation.kind() != Operation.Kind.GET
                && operation.dialect().command(operation.command()).isDisruptive(values(Profile.ANY));
    }

    /**
     * Returns the frame for one address.
     *
     * @throws InvalidValueException if a value is out of range or missing
     * @throws UnsupportedException if the display lacks the command, a field or a value
     */
    public Frame toFrame(Profile profile, int id, int group) {
        operation.requireAvailable(profile);
        Origin origin = operation.layout().originOf(message);
        if (origin != null && origin.isFrom(profile, id)) {
            return new EditedReport(operation, origin, profile).toFrame(values(profile), id, group);
        }
        try {
            return write(profile, id, group, exemptions);
        } catch (InvalidValueException refused) {
            Set<String> absent = resultType == ResultType.TYPED ? lastIfPerhapsAbsent(profile) : Set.of();
            if (absent.isEmpty()) {
                throw refused;
            }
            return write(profile, id, group, new Exemptions(Set.of(), absent));
        }
    }

    // A typed call is one frame, so it cannot ask a display of unknown platform whether it has the field.
    private Set<String> lastIfPerhapsAbsent(Profile profile) {
        List<Field> fields = operation.layout().fields();
        if (fields.isEmpty() || !profile.platforms().isEmpty()) {
            return Set.of();
        }
        Field last = fields.get(fields.size() - 1);
        boolean leftOut = !values(profile).containsKey(last.name());
        return leftOut && operation.dialect().hasPlatformWithout(last, profile) ? Set.of(last.name()) : Set.of();
    }

    private Frame write(Profile profile, int id, int group, @Nullable Exemptions exempt) {
        DataWriter out = new DataWriter(operation.command(), profile, operation.firstCode());
        if (exempt != null) {
            out.exempt(exempt.unchecked(), exempt.absent());
        }
        operation.layout().write(message, out);
        Frame frame = out.toFrame(id, group, operation.mode());
        if (exempt != null && !exempt.unchecked().isEmpty()) {
            checkFit(exempt, frame, profile, out);
        }
        if (operation.looksLikeItsGet(frame)) {
            throw out.invalid("the value", "cannot be set, since the display would take its bytes for a get");
        }
        return operation.wrap(Direction.REQUEST, frame);
    }

    /**
     * Returns whether this means the same to a display of a dialect: its own, or one that inherits the command
     * unchanged and still has these values.
     *
     * @throws InvalidValueException if a value is out of range or missing
     */
    public boolean isValidIn(Dialect dialect, Profile profile) {
        if (operation.dialect().equals(dialect)) {
            return true;
        }
        if (!dialect.inheritsUnchanged(operation.dialect(), operation.command())) {
            return false;
        }
        Frame frame = toFrame(profile, 1, 0);
        try {
            return dialect.command(operation.command()).operations().stream()
                    .filter(own -> own.kind() == operation.kind())
                    .map(own -> own.requestOf(values(profile)).toFrame(profile, 1, 0))
                    .anyMatch(own -> own.code() == frame.code() && Arrays.equals(own.data(), frame.data()));
        } catch (InvalidValueException | UnsupportedException removedThere) {
            return false;
        }
    }

    /** Tells what a reply is to this request, which was sent as {@code sent}. Addresses are not compared. */
    public Match match(Frame sent, Frame reply, Profile profile) {
        if (operation.isSpelled()) {
            return operation.allowsModeOf(reply) ? operation.spelling().match(sent, reply) : Match.OTHER;
        }
        Dialect dialect = operation.dialect();
        boolean reported = operation.report().isPresent();
        if (operation.isRefusedInPlaceOfText(reply)) {
            return Match.REFUSAL;
        }
        if (operation.isReportedBy(reply)) {
            return repeatsArguments(sent, reply, profile) && !isTooLong(reply, profile) ? Match.ANSWER : Match.OTHER;
        }
        boolean underItsCode = dialect.framing().isReplyTo(sent.code(), reply) && operation.allowsModeOf(reply);
        if (reply.isRefusal()) {
            return underItsCode ? Match.REFUSAL : Match.OTHER;
        }
        if (dialect.echoesSets()) {
            if (reported || !underItsCode || !operation.hasSubCommand(reply)) {
                return Match.OTHER;
            }
            return !operation.hasExactEcho() || isEcho(sent, reply) ? Match.ANSWER : Match.WRONG_ECHO;
        }
        if (reply.dataLength() == 0
                || (reply.code() != dialect.statusCode() && reply.code() != operation.statusCode())) {
            return Match.OTHER;
        }
        if (!dialect.isAck(reply.dataAt(0))) {
            return Match.REFUSAL;
        }
        return reported ? Match.OTHER : Match.ANSWER;
    }

    /** Returns the status of a {@link Match#REFUSAL}. */
    public Choice statusOf(Frame sent, Frame refusal) {
        Dialect dialect = operation.dialect();
        return operation.isSpelled()
                ? dialect.statusNamed(operation.spelling().statusOf(refusal).orElse(Dialect.BARE_REFUSAL))
                : dialect.statusOf(refusal);
    }

    /** Returns why a reply is {@link Match#OTHER}, in the form {@code it is a report of volume}, if that is known. */
    public Optional<String> whyNot(Frame sent, Frame reply) {
        Dialect dialect = operation.dialect();
        if (dialect.isNotice(reply)) {
            return Optional.of("it is a notice");
        }
        Optional<String> other =
                operation.isSpelled() ? operation.spelling().otherSubject(sent, reply) : Optional.empty();
        if (other.isPresent()) {
            return Optional.of("it is about another " + other.get());
        }
        try {
            Meaning meaning = Interpreter.of(dialect, Profile.ANY).decode(Direction.REPLY, reply);
            String kind = meaning.action() == Meaning.Action.ECHO ? "an echo" : "a report";
            return Optional.of(
                    "it is " + meaning.status().map("the status "::concat).orElse(kind)
                            + meaning.command().map(" of "::concat).orElse(""));
        } catch (MalformedFrameException unknown) {
            return operation.isSpelled() && operation.isAnswered()
                    ? Optional.of("it fits none of " + operation.spelling().forms(MessageRole.ANSWER))
                    : Optional.empty();
        }
    }

    /**
     * Returns the result that an {@link Match#ANSWER} holds.
     *
     * @throws MalformedFrameException if a report lacks a required field
     */
    @SuppressWarnings({"unchecked", "NullAway"}) // The way in which a request is made fixes R, which may be Void.
    public R read(Frame answer, Profile profile) {
        if (resultType == ResultType.UNDECODED) {
            return (R) answer;
        }
        if (resultType == ResultType.NAMED) {
            return (R) readValues(answer, profile);
        }
        Layout<?> report = operation.reportLayout();
        return report == null
                ? null
                : (R) operation.readReport(
                        operation.unwrap(Direction.REPLY, answer), profile, (in, form) -> report.read(in));
    }

    /**
     * Returns the result where the address gives no reply: null for {@link Void}, or no named values.
     *
     * @throws UnsupportedException if the result is a typed report
     */
    @SuppressWarnings({"unchecked", "NullAway"}) // R is Void where there is no report.
    public R readNothing() {
        if (resultType == ResultType.UNDECODED
                || (resultType == ResultType.TYPED && operation.report().isPresent())) {
            throw new UnsupportedException("The result of " + this
                    + " is a report, which no broadcast brings. Address one display by its id.");
        }
        return (R) (resultType == ResultType.NAMED ? Map.of() : null);
    }

    /** Returns the code of the frame that the display sends after its answer, if it sends one. */
    public OptionalInt followUpCode(Profile profile) {
        Optional<String> command = operation.isFollowed() ? operation.followedBy(values(profile)) : Optional.empty();
        return command.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(operation
                        .dialect()
                        .command(command.get())
                        .reporting()
                        .orElseThrow()
                        .reportCode());
    }

    private Map<String, Object> values(Profile profile) {
        return operation.layout().toValues(message, profile);
    }

    /** Returns the values as they went out, with the fallbacks of fields that were left out. */
    private Map<String, Object> sentValues(Frame sent, Profile profile) {
        return operation.layout().readValues(new DataReader(operation.command(), profile, sent), profile);
    }

    private DataReader reader(Frame reply, Profile profile) {
        return new DataReader(operation.command(), profile, operation.unwrap(Direction.REPLY, reply));
    }

    private Map<String, Object> readValues(Frame reply, Profile profile) {
        Layout<?> report = operation.reportLayout();
        return report == null
                ? Map.of()
                : operation.readReport(operation.unwrap(Direction.REPLY, reply), profile, report::readValues);
    }

    // An absent field moves those after it, so a frame is read as by a platform that only its reports tell.
    private Profile without(Set<String> absent, Profile profile) {
        return operation.dialect().platforms().stream()
                .filter(platform -> !absent.isEmpty() && platform.models().isEmpty())
                .map(platform -> profile.withPlatforms(List.of(platform.name())))
                .filter(other -> operation.layout().fields().stream()
                        .allMatch(field -> absent.contains(field.name())
                                != field.availability().includes(other)))
                .findFirst()
                .orElse(profile);
    }

    /** Refuses an unchecked value that its bytes cannot hold, and that the display would take for another. */
    private void checkFit(Exemptions exempt, Frame frame, Profile profile, DataWriter out) {
        // The reader expects the absent fields too.
        int room = exempt.absent().isEmpty() ? 0 : ROOM_FOR_ABSENT_FIELDS;
        Map<String, Object> sent = sentValues(
                frame.withData(Arrays.copyOf(frame.data(), frame.dataLength() + room)),
                without(exempt.absent(), profile));
        values(profile).forEach((field, value) -> {
            if (exempt.unchecked().contains(field)
                    && !value.equals(sent.get(field))
                    && !Field.KEEP.equals(sent.get(field))) {
                throw out.invalid(field, "is " + value + ", which its bytes cannot hold");
            }
        });
    }

    // Where commands share what a reply carries of their codes, more data is more likely another's than newer firmware.
    private boolean isTooLong(Frame reply, Profile profile) {
        if (reply.code() == operation.reportCode() || operation.codes().contains(reply.code())) {
            return false;
        }
        DataReader in = reader(reply, profile);
        try {
            operation.report().orElseThrow().read(in);
        } catch (MalformedFrameException leftForReadToReport) {
            return false;
        }
        return in.hasMore();
    }

    // Where a set is answered like a get, the fields that only a report has follow the echo.
    private boolean isEcho(Frame sent, Frame reply) {
        if (reply.dataLength() <= sent.dataLength()) {
            return Arrays.equals(sent.data(), reply.data());
        }
        return Arrays.equals(sent.data(), Arrays.copyOf(reply.data(), sent.dataLength()))
                && operation
                        .dialect()
                        .command(operation.command())
                        .get()
                        .filter(get -> get.isReportedBy(reply))
                        .flatMap(Operation::report)
                        .filter(report -> report.fields().size()
                                > operation.layout().fields().size())
                        .isPresent();
    }

    // A report about another window or page is a stale one.
    private boolean repeatsArguments(Frame sent, Frame reply, Profile profile) {
        if (operation.kind() != Operation.Kind.GET || operation().layout() instanceof FixedLayout) {
            return true;
        }
        Map<String, Object> reported;
        try {
            reported = readValues(reply, profile);
        } catch (MalformedFrameException leftForReadToReport) {
            return true;
        }
        return sentValues(operation.unwrap(Direction.REQUEST, sent), profile).entrySet().stream()
                .allMatch(argument ->
                        argument.getValue().equals(reported.getOrDefault(argument.getKey(), argument.getValue())));
    }

    /** Returns the request in the form {@code set power}. */
    @Override
    public String toString() {
        return operation.toString();
    }
}
