package dev.panelwire.descriptor;

import dev.panelwire.codec.DataReader;
import dev.panelwire.descriptor.Meaning.Action;
import dev.panelwire.descriptor.MessageForms.Fit;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of an {@link Interpreter} that finds a frame's command by message templates, and not by its code. */
final class MessageInterpreter {
    private static final String ACK = "ack";
    private static final String WORKING = "working";

    private final Dialect dialect;
    private final Messages messages;
    private final Profile profile;
    private final List<Operation<?, ?>> operations;

    MessageInterpreter(Dialect dialect, Profile profile, List<Operation<?, ?>> operations) {
        this.dialect = dialect;
        this.profile = profile;
        this.operations = operations;
        messages = dialect.messages();
    }

    /** Returns a get that fits, else a set, else whatever fits but for its values. */
    Optional<Operation<?, ?>> operationOf(Frame request) {
        Predicate<Operation<?, ?>> isGet = operation -> operation.kind() == Operation.Kind.GET;
        return closest(isGet, MessageRole.REQUEST, request, MessageForms::strictly)
                .or(() -> closest(isGet.negate(), MessageRole.REQUEST, request, MessageForms::strictly))
                .or(() -> closest(any -> true, MessageRole.REQUEST, request, MessageForms::loosely));
    }

    Optional<Meaning> notice(Frame reply) {
        if (!messages.isNotice(reply)) {
            return Optional.empty();
        }
        return closest(any -> true, MessageRole.NOTICE, reply, MessageForms::strictly)
                .or(() -> closest(any -> true, MessageRole.NOTICE, reply, MessageForms::loosely))
                .map(get -> read(get, MessageRole.NOTICE, reply));
    }

    /** Returns what a reply says to a request, or nothing if it is not to that request. */
    Optional<Meaning> replyTo(Operation<?, ?> operation, Frame request, Frame reply) {
        return switch (operation.spelling().match(request, reply)) {
            case REFUSAL ->
                operation.spelling().statusOf(reply).map(status -> Meaning.ofStatus(status, operation.command()));
            case ANSWER, WRONG_ECHO -> Optional.of(answerOf(operation, reply));
            case OTHER -> Optional.empty();
        };
    }

    /** Returns all that a reply could say. */
    List<Meaning> replies(Frame reply) {
        if (messages.isWorking(reply)) {
            return List.of(Meaning.ofStatus(WORKING, null));
        }
        if (messages.isNotice(reply)) {
            return List.of(notice(reply).orElseThrow(() -> unknown("notice", reply)));
        }
        List<Meaning> meanings = new ArrayList<>();
        for (Operation<?, ?> operation : operations) {
            operation
                    .spelling()
                    .statusOf(reply)
                    .ifPresent(status -> meanings.add(Meaning.ofStatus(status, operation.command())));
        }
        if (meanings.isEmpty()) {
            meanings.addAll(answers(reply));
        }
        if (meanings.isEmpty()) {
            meanings.add(messages.statusOf(reply)
                    .map(status -> Meaning.ofStatus(status, null))
                    .or(() -> closest(any -> true, MessageRole.ANSWER, reply, MessageForms::loosely)
                            .map(operation -> answerOf(operation, reply)))
                    .orElseThrow(() -> unknown("reply", reply)));
        }
        return withStatusesMerged(meanings);
    }

    Frame refusal(String status, Frame request) {
        return operationOf(request)
                .map(operation -> operation.spelling().refusal(known(status), request))
                .orElseGet(() -> messages.refusal(known(status), request));
    }

    Frame encodeStatus(Meaning meaning, int id, int group) {
        String status = meaning.status().orElseThrow();
        Command command = meaning.command().map(dialect::command).orElse(null);
        Frame blank = Frame.of(id, group, Frame.Mode.WRITE, 0, new byte[0]);
        if (status.equals(WORKING)) {
            return messages.constant(MessageRole.WORKING, blank);
        }
        if (command == null) {
            return status.equals(ACK)
                    ? messages.constant(MessageRole.ANSWER, blank)
                    : messages.refusal(known(status), blank);
        }
        Operation<?, ?> first = command.operations().get(0);
        return status.equals(ACK)
                ? command.set().orElse(first).spelling().ack(blank)
                : first.spelling().refusal(known(status), Frame.of(id, group, first.mode(), 0, new byte[0]));
    }

    MalformedFrameException unknown(String what, Frame frame) {
        return new MalformedFrameException(dialect + " has no " + what + " like "
                + Messages.shown(messages.messageOf(frame)) + ". Check the dialect and the direction.");
    }

    private String known(String typedStatus) {
        return typedStatus.equals(Dialect.BARE_REFUSAL)
                ? typedStatus
                : dialect.status(dialect.codeOfStatus(typedStatus)).name();
    }

    private List<Meaning> answers(Frame reply) {
        String message = messages.messageOf(reply);
        List<Meaning> ofGets = new ArrayList<>();
        List<Meaning> ofSets = new ArrayList<>();
        for (Operation<?, ?> operation : operations) {
            if (!operation.spelling().answersIn(message).isEmpty()) {
                (operation.kind() == Operation.Kind.GET ? ofGets : ofSets).add(answerOf(operation, reply));
            }
        }
        // An echo, or the report of a step, says no more than the report that it looks like.
        ofSets.removeIf(meaning -> !ofGets.isEmpty() && meaning.action() != Action.STATUS);
        ofGets.addAll(ofSets);
        return ofGets;
    }

    // A status that would do for several commands names none.
    private static List<Meaning> withStatusesMerged(List<Meaning> meanings) {
        return meanings.stream()
                .map(meaning -> meaning.status()
                        .filter(status -> meanings.stream()
                                .anyMatch(other -> other.status().equals(meaning.status()) && !other.equals(meaning)))
                        .map(status -> Meaning.ofStatus(status, null))
                        .orElse(meaning))
                .distinct()
                .collect(Collectors.toUnmodifiableList());
    }

    private Meaning answerOf(Operation<?, ?> operation, Frame reply) {
        Spelling spelling = operation.spelling();
        boolean bare = operation.report().isEmpty()
                && spelling.answersIn(messages.messageOf(reply)).stream().anyMatch(ack -> !spelling.isEcho(ack));
        return bare ? Meaning.ofStatus(ACK, operation.command()) : read(operation, MessageRole.ANSWER, reply);
    }

    private Meaning read(Operation<?, ?> operation, MessageRole role, Frame reply) {
        Layout<?> report = operation.reportLayout();
        DataReader in = new DataReader(
                operation.command(), profile, operation.spelling().read(role, reply));
        return report == null
                ? Meaning.of(
                        Action.ECHO, operation.command(), operation.layout().readValues(in, profile))
                : Meaning.of(Action.REPORT, operation.command(), report.readValues(in, profile));
    }

    /** Returns the operation that fits with the most literal characters. */
    private Optional<Operation<?, ?>> closest(
            Predicate<Operation<?, ?>> wanted,
            MessageRole role,
            Frame frame,
            BiFunction<MessageForms, String, Stream<Fit>> fits) {
        String message = messages.messageOf(frame);
        Operation<?, ?> closest = null;
        int most = -1;
        for (Operation<?, ?> operation : operations) {
            if (wanted.test(operation) && operation.allowsModeOf(frame)) {
                int literals = fits.apply(operation.spelling().forms(role), message)
                        .mapToInt(fit -> fit.template().literals())
                        .max()
                        .orElse(-1);
                closest = literals > most ? operation : closest;
                most = Math.max(most, literals);
            }
        }
        return Optional.ofNullable(closest);
    }
}
