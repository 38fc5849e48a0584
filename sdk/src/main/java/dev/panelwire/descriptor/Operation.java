package dev.panelwire.descriptor;

import dev.panelwire.codec.DataReader;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Availability;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The get or the set of a command: its codes, its fields and how it is answered. {@link #layout} and {@link #report}
 * list the fields, and {@link #requestOf(Map)} makes a request from their values.
 *
 * @param <Q> the class of the request's message
 * @param <R> the class of the report, or {@link Void} where a status or an echo answers
 */
public final class Operation<Q, R extends @Nullable Object> {
    /** What an operation does. */
    public enum Kind {
        /** It reads. */
        GET,
        /** It stores values, and is safe to repeat. */
        SET,
        /** It steps, presses or resets, and is not safe to repeat. */
        DO
    }

    private static final byte[] NOTHING = {};

    private final OperationBuilder<Q> parts;
    private final @Nullable Layout<R> report;
    private final int reportCode;
    // Every request asks for these.
    private final byte[] getMark;
    private final boolean everywhere;
    private volatile @Nullable Spelling spelling;

    Operation(OperationBuilder<Q> parts, @Nullable Layout<R> report, int reportCode) {
        this.parts = parts;
        this.report = report;
        this.reportCode = reportCode;
        getMark = parts.dialect.getData();
        everywhere = parts.availability.isAlways();
    }

    /** For generated code: starts to describe an operation. */
    public static <Q> OperationBuilder<Q> builder(
            Dialect dialect, String command, Kind kind, Layout<Q> layout, int... codes) {
        return new OperationBuilder<>(dialect, command, kind, layout, codes.clone());
    }

    /** Returns the dialect. */
    public Dialect dialect() {
        return parts.dialect;
    }

    /** Returns the command's name. */
    public String command() {
        return parts.command;
    }

    /** Returns what the operation does. */
    public Kind kind() {
        return parts.kind;
    }

    /** Returns every request code, the usual one first. */
    public List<Integer> codes() {
        return Arrays.stream(parts.codes).boxed().collect(Collectors.toUnmodifiableList());
    }

    /** Returns the usual code as the manual writes it: {@code 0x18}, {@code ka} or {@code AUDIO.VOLUME}. */
    public String codeText() {
        String code = parts.spelledCode;
        if (code == null) {
            return parts.dialect.framing().formatCode(firstCode());
        }
        if (code.matches("[ -~]*")) {
            return code;
        }
        List<String> words = new ArrayList<>();
        Matcher slotOrByte = Pattern.compile("(?s)\\{[^}]*\\}|\\\\?(.)").matcher(code);
        while (slotOrByte.find()) {
            String one = slotOrByte.group(1);
            words.add(one == null ? slotOrByte.group() : Hex.code(one.charAt(0)));
        }
        return String.join(" ", words);
    }

    /** Returns whether a display answers it. A set that is not answered succeeds when it is written. */
    public boolean isAnswered() {
        return parts.answered;
    }

    /** Returns the command whose set a client sends before this get, with the get's arguments. */
    public Optional<String> after() {
        return Optional.ofNullable(parts.after);
    }

    /** Returns the byte that leads the data of the request and of its answer, if the code has sub-commands. */
    public OptionalInt subCommand() {
        return parts.subCommand < 0 ? OptionalInt.empty() : OptionalInt.of(parts.subCommand);
    }

    /** Returns the request's layout. */
    public Layout<Q> layout() {
        return parts.layout;
    }

    /** Returns the layout of the report that answers, if one does. */
    public Optional<Layout<R>> report() {
        return Optional.ofNullable(report);
    }

    /** Returns where the command exists. */
    public Availability availability() {
        return parts.availability;
    }

    /** Returns whether the request may go to several displays at once, with no reply. */
    public boolean canBroadcast() {
        return parts.kind != Kind.GET && parts.broadcast;
    }

    /** Returns the command whose report follows the reply, unasked, when a request has these values. */
    public Optional<String> followedBy(Map<String, ?> values) {
        boolean applies = parts.followCondition == null || parts.followCondition.holds(values);
        return applies ? Optional.ofNullable(parts.followedBy) : Optional.empty();
    }

    /** For generated code: returns the request for a typed message. */
    public Request<R> request(Q message) {
        return Request.typed(this, Objects.requireNonNull(message));
    }

    /**
     * Returns the request for named values. Its result is the report's named values, or an empty map.
     *
     * @throws InvalidValueException if a field is unknown or missing, or a value is of the wrong kind
     */
    public Request<Map<String, Object>> requestOf(Map<String, ?> values) {
        return requestOf(values, Set.of(), Set.of());
    }

    /**
     * Returns the request for named values, for a display whose reports have departed from the spec.
     *
     * @param unchecked the fields whose values the display has reported. They must fit their bytes, but need not be in
     *     range or available
     * @param absent fields that only some displays have, and that this one lacks whatever its profile says
     * @throws InvalidValueException if a field is unknown or missing, or a value is of the wrong kind
     */
    public Request<Map<String, Object>> requestOf(Map<String, ?> values, Set<String> unchecked, Set<String> absent) {
        Q message = parts.layout.fromValues(parts.command, values);
        return Request.named(this, message, unchecked, absent);
    }

    /**
     * Checks that a display has the command.
     *
     * @throws UnsupportedException if it has not
     */
    void requireAvailable(Profile profile) {
        if (!everywhere && !parts.availability.includes(profile)) {
            throw new UnsupportedException(parts.availability.explainAbsence(parts.command, profile));
        }
    }

    @Nullable
    Layout<R> reportLayout() {
        return report;
    }

    boolean hasNotice() {
        return !parts.templates.getOrDefault(MessageRole.NOTICE, List.of()).isEmpty();
    }

    boolean isSpelled() {
        return parts.spelledCode != null;
    }

    Spelling spelling() {
        Spelling known = spelling;
        if (known == null) {
            known = new Spelling(parts, parts.dialect.messages(), mode(), report != null);
            spelling = known;
        }
        return known;
    }

    int firstCode() {
        return parts.codes[0];
    }

    int reportCode() {
        return reportCode;
    }

    int statusCode() {
        return parts.statusCode < 0 ? parts.dialect.statusCode() : parts.statusCode;
    }

    boolean isFollowed() {
        return parts.followedBy != null;
    }

    Frame.Mode mode() {
        return parts.kind == Kind.GET ? Frame.Mode.READ : Frame.Mode.WRITE;
    }

    boolean allowsModeOf(Frame frame) {
        return frame.mode() == Frame.Mode.UNMARKED || frame.mode() == mode();
    }

    /** Returns whether an echo must repeat the set's data. If not, any answer under its code is success. */
    public boolean hasExactEcho() {
        return parts.exactEcho;
    }

    /**
     * Reads the fields of a report. Where nothing but its reports tells a display's platform, one that is too short is
     * read in the layout of the platform that it fits exactly.
     */
    <T> T readReport(Frame fields, Profile profile, BiFunction<DataReader, Profile, T> read) {
        try {
            return read.apply(new DataReader(parts.command, profile, fields), profile);
        } catch (MalformedFrameException malformed) {
            if (!profile.platforms().isEmpty()
                    || parts.dialect.portable("platform").isPresent()) {
                throw malformed;
            }
            Profile fitting = parts.dialect.platforms().stream()
                    .filter(platform -> platform.models().isEmpty())
                    .map(platform -> profile.withPlatforms(List.of(platform.name())))
                    .filter(other -> isWholeReport(fields, other))
                    .findFirst()
                    .orElseThrow(() -> malformed);
            return read.apply(new DataReader(parts.command, fitting, fields), fitting);
        }
    }

    private boolean isWholeReport(Frame fields, Profile profile) {
        DataReader in = new DataReader(parts.command, profile, fields);
        try {
            Objects.requireNonNull(report).read(in);
            return !in.hasMore();
        } catch (MalformedFrameException otherLayout) {
            return false;
        }
    }

    /** Returns whether a request has one of the codes, and the sub-command. */
    boolean isNamedBy(Frame request) {
        for (int own : parts.codes) {
            if (own == request.code()) {
                return allowsModeOf(request) && hasSubCommand(request);
            }
        }
        return false;
    }

    /** Returns whether a reply fits one of the codes. */
    boolean hasCodeOf(Frame reply) {
        for (int own : parts.codes) {
            if (parts.dialect.framing().isReplyTo(own, reply)) {
                return allowsModeOf(reply);
            }
        }
        return false;
    }

    boolean hasSubCommand(Frame frame) {
        return parts.subCommand < 0 || (frame.dataLength() > 0 && frame.dataAt(0) == parts.subCommand);
    }

    /** Returns whether a reply has a status in place of the report's text, as some displays refuse a label. */
    boolean isRefusedInPlaceOfText(Frame reply) {
        return report != null
                && reply.dataLength() == 1
                && reply.dataAt(0) > 0
                && reply.dataAt(0) < ' '
                && parts.subCommand < 0
                && !parts.dialect.echoesSets()
                && !parts.dialect.isAck(reply.dataAt(0))
                && hasCodeOf(reply)
                && report.fields().size() == 1
                && report.fields().get(0).kind() == Field.Kind.TEXT;
    }

    boolean isReportedBy(Frame reply) {
        return report != null
                && !reply.isRefusal()
                && allowsModeOf(reply)
                && (parts.dialect.framing().isReplyTo(reportCode, reply)
                        || (parts.kind == Kind.GET && hasCodeOf(reply)))
                && hasSubCommand(reply);
    }

    /** Returns a frame of fields alone with what surrounds them: a template, or the sub-command and a get's mark. */
    Frame wrap(Direction direction, Frame fields) {
        if (isSpelled()) {
            return spelling().write(roleOf(direction), fields);
        }
        byte[] end = endOfData(direction);
        return parts.subCommand < 0 && end.length == 0 ? fields : wrap(fields, end);
    }

    private Frame wrap(Frame fields, byte[] end) {
        int start = parts.subCommand < 0 ? 0 : 1;
        byte[] data = new byte[start + fields.dataLength() + end.length];
        data[0] = (byte) parts.subCommand;
        System.arraycopy(fields.data(), 0, data, start, fields.dataLength());
        System.arraycopy(end, 0, data, data.length - end.length, end.length);
        return fields.withData(data);
    }

    /**
     * Undoes {@link #wrap}.
     *
     * @throws MalformedFrameException if a get lacks its mark, or a message cannot be read
     */
    Frame unwrap(Direction direction, Frame frame) {
        if (isSpelled()) {
            return spelling().read(roleOf(direction), frame);
        }
        byte[] end = endOfData(direction);
        return parts.subCommand < 0 && end.length == 0 ? frame : unwrap(frame, end);
    }

    private Frame unwrap(Frame frame, byte[] end) {
        int from = parts.subCommand < 0 ? 0 : 1;
        byte[] data = frame.data();
        int to = data.length - end.length;
        if (to < from || !Arrays.equals(Arrays.copyOfRange(data, to, data.length), end)) {
            throw new MalformedFrameException(parts.command + ": the data of a get ends in " + Hex.format(end) + ".");
        }
        return frame.withData(Arrays.copyOfRange(data, from, to));
    }

    /** Returns whether the fields of a set are just what marks a get under the same code. */
    boolean looksLikeItsGet(Frame fields) {
        if (isSpelled()) {
            return parts.kind != Kind.GET
                    && parts.dialect
                            .command(parts.command)
                            .get()
                            .filter(get -> get.spelling().isRequest(wrap(Direction.REQUEST, fields)))
                            .isPresent();
        }
        return getMark.length > 0
                && parts.kind != Kind.GET
                && Arrays.equals(fields.data(), getMark)
                && parts.dialect.commands().stream()
                        .flatMap(command -> command.get().stream())
                        .anyMatch(get -> get.codes().contains(fields.code())
                                && get.subCommand().equals(subCommand()));
    }

    private static MessageRole roleOf(Direction direction) {
        return direction == Direction.REQUEST ? MessageRole.REQUEST : MessageRole.ANSWER;
    }

    private byte[] endOfData(Direction direction) {
        return direction == Direction.REQUEST && parts.kind == Kind.GET ? getMark : NOTHING;
    }

    @Override
    public String toString() {
        return (parts.kind == Kind.GET ? "get " : "set ") + parts.command;
    }
}
