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
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A command with its values, ready to be sent to any display of its dialect. It is immutable and can be reused.
 * Values are checked when it is sent, since their ranges depend on the display.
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

    record Content<Q, T extends @Nullable Object>(
            Operation<Q, T> operation, Q message, Set<String> unchecked, Set<String> absent) {
        Content(Operation<Q, T> operation, Q message) {
            this(operation, message, Set.of(), Set.of());
        }

        void write(DataWriter out) {
            out.follow(unchecked, absent);
            operation.layout().write(message, out);
        }

        /** Refuses an unchecked value that its bytes cannot hold, and that the display would take for another. */
        void checkFit(Frame frame, Profile profile, DataWriter out) {
            // The reader expects the absent fields too.
            byte[] data =
                    Arrays.copyOf(frame.data(), frame.dataLength() + (absent.isEmpty() ? 0 : ROOM_FOR_ABSENT_FIELDS));
            Map<String, Object> sent =
                    sentValues(Frame.of(frame.id(), frame.group(), frame.mode(), frame.code(), data), profile);
            values(profile).forEach((field, value) -> {
                if (unchecked.contains(field)
                        && !value.equals(sent.get(field))
                        && !Field.KEEP.equals(sent.get(field))) {
                    throw out.invalid(field, "is " + value + ", which its bytes cannot hold");
                }
            });
        }

        Map<String, Object> values(Profile profile) {
            return operation.layout().toValues(message, profile);
        }

        /** Returns the values as they went out, with the fallbacks of fields that were left out. */
        Map<String, Object> sentValues(Frame sent, Profile profile) {
            return operation.layout().readValues(new DataReader(operation.command(), profile, sent), profile);
        }

        @SuppressWarnings("NullAway") // T is Void where there is no report.
        T read(Frame reply, Profile profile) {
            Layout<T> report = operation.report().orElse(null);
            return report == null ? null : report.read(reader(reply, profile));
        }

        @Nullable
        Origin origin() {
            return operation.layout().originOf(message);
        }

        DataReader reader(Frame reply, Profile profile) {
            return new DataReader(operation.command(), profile, operation.unwrap(Direction.REPLY, reply));
        }

        Map<String, Object> readValues(Frame reply, Profile profile) {
            Layout<T> report = operation.report().orElse(null);
            return report == null ? Map.of() : report.toValues(read(reply, profile), profile);
        }
    }

    private enum Form {
        TYPED,
        NAMED,
        UNDECODED
    }

    private static final int ROOM_FOR_ABSENT_FIELDS = 64;

    private final Content<?, ?> content;
    private final Form form;

    Request(Content<?, R> content) {
        this(content, Form.TYPED);
    }

    private Request(Content<?, ?> content, Form form) {
        this.content = content;
        this.form = form;
    }

    static Request<Map<String, Object>> named(Content<?, ?> content) {
        return new Request<>(content, Form.NAMED);
    }

    /** Returns this request with the answer's frame as its result, even if that is too short to be decoded. */
    public Request<Frame> undecoded() {
        return new Request<>(content, Form.UNDECODED);
    }

    /** Returns the get or set that this is a request for. */
    public Operation<?, ?> operation() {
        return content.operation();
    }

    /**
     * Returns the frame for one address.
     *
     * @throws InvalidValueException if a value is out of range or missing
     * @throws UnsupportedException if the display lacks the command, a field or a value
     */
    public Frame toFrame(Profile profile, int id, int group) {
        Operation<?, ?> operation = operation();
        if (!operation.availability().includes(profile)) {
            throw new UnsupportedException(operation.availability().explainAbsence(operation.command(), profile));
        }
        Origin origin = content.origin();
        if (origin != null && origin.isFrom(profile, id)) {
            return new EditedReport(operation, origin, profile).toFrame(content.values(profile), id, group);
        }
        DataWriter out = new DataWriter(operation.command(), profile, operation.firstCode());
        content.write(out);
        Frame frame = out.toFrame(id, group, operation.mode());
        if (!content.unchecked().isEmpty()) {
            content.checkFit(frame, profile, out);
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
        Operation<?, ?> operation = operation();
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
                    .map(own -> own.requestOf(content.values(profile)).toFrame(profile, 1, 0))
                    .anyMatch(own -> own.code() == frame.code() && Arrays.equals(own.data(), frame.data()));
        } catch (InvalidValueException | UnsupportedException removedThere) {
            return false;
        }
    }

    /** Tells what a reply is to this request, which was sent as {@code sent}. Addresses are not compared. */
    public Match match(Frame sent, Frame reply, Profile profile) {
        Operation<?, ?> operation = operation();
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

    /**
     * Returns the result that an {@link Match#ANSWER} holds.
     *
     * @throws MalformedFrameException if a report lacks a required field
     */
    @SuppressWarnings("unchecked") // The way in which a request is made fixes R.
    public R read(Frame answer, Profile profile) {
        if (form == Form.UNDECODED) {
            return (R) answer;
        }
        return (R) (form == Form.NAMED ? content.readValues(answer, profile) : content.read(answer, profile));
    }

    /**
     * Returns the result where the address gives no reply: null for {@link Void}, or no named values.
     *
     * @throws UnsupportedException if the result is a typed report
     */
    @SuppressWarnings({"unchecked", "NullAway"}) // R is Void where there is no report.
    public R readNothing() {
        if (form == Form.UNDECODED
                || (form == Form.TYPED && operation().report().isPresent())) {
            throw new UnsupportedException("The result of " + this
                    + " is a report, which no broadcast brings. Address one display by its id.");
        }
        return (R) (form == Form.NAMED ? Map.of() : null);
    }

    /** Returns the code of the frame that the display sends after its answer, if it sends one. */
    public OptionalInt followUpCode(Profile profile) {
        Operation<?, ?> operation = operation();
        Optional<String> command =
                operation.isFollowed() ? operation.followedBy(content.values(profile)) : Optional.empty();
        return command.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(operation
                        .dialect()
                        .command(command.get())
                        .reporting()
                        .orElseThrow()
                        .reportCode());
    }

    // Where commands share what a reply carries of their codes, more data is more likely another's than newer firmware.
    private boolean isTooLong(Frame reply, Profile profile) {
        if (reply.code() == operation().reportCode() || operation().codes().contains(reply.code())) {
            return false;
        }
        DataReader in = content.reader(reply, profile);
        try {
            operation().report().orElseThrow().read(in);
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
        Operation<?, ?> set = operation();
        return Arrays.equals(sent.data(), Arrays.copyOf(reply.data(), sent.dataLength()))
                && set.dialect()
                        .command(set.command())
                        .get()
                        .filter(get -> get.isReportedBy(reply))
                        .flatMap(Operation::report)
                        .filter(report ->
                                report.fields().size() > set.layout().fields().size())
                        .isPresent();
    }

    // A report about another window or page is a stale one.
    private boolean repeatsArguments(Frame sent, Frame reply, Profile profile) {
        if (operation().kind() != Operation.Kind.GET || operation().layout() instanceof FixedLayout) {
            return true;
        }
        Map<String, Object> reported;
        try {
            reported = content.readValues(reply, profile);
        } catch (MalformedFrameException leftForReadToReport) {
            return true;
        }
        return content.sentValues(operation().unwrap(Direction.REQUEST, sent), profile).entrySet().stream()
                .allMatch(argument ->
                        argument.getValue().equals(reported.getOrDefault(argument.getKey(), argument.getValue())));
    }

    /** Returns the request in the form {@code set power}. */
    @Override
    public String toString() {
        return operation().toString();
    }
}
