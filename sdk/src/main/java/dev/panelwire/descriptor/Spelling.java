package dev.panelwire.descriptor;

import dev.panelwire.descriptor.MessageForms.Fit;
import dev.panelwire.descriptor.Request.Match;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The messages of one get or set in a dialect that has templates: how it is written, answered and refused. */
final class Spelling {
    private final OperationBuilder<?> parts;
    private final Messages messages;
    private final boolean reported;
    private final MessageForms request;
    private final MessageForms answer;
    private final MessageForms notice;
    private final List<Messages.Refusal> refusals;
    private final List<Template> constantAcks;

    Spelling(OperationBuilder<?> parts, Messages messages, Frame.Mode mode, boolean reported) {
        this.parts = parts;
        this.messages = messages;
        this.reported = reported;
        request = forms(MessageRole.REQUEST, parts.requestSlots);
        answer = forms(MessageRole.ANSWER, reported ? parts.reportSlots : parts.requestSlots);
        notice = forms(MessageRole.NOTICE, parts.reportSlots);
        List<Template> own = forms(MessageRole.REFUSAL, parts.requestSlots).templates();
        refusals = messages.refusals(mode, parts.spelledCode, parts.requestSlots, own);
        constantAcks = messages.general(MessageRole.ANSWER, parts.spelledCode, parts.requestSlots).stream()
                .filter(ack -> !ack.names(Template.VALUES))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Returns the templates of the request, the answer or the notice. */
    MessageForms forms(MessageRole role) {
        return role == MessageRole.REQUEST ? request : role == MessageRole.ANSWER ? answer : notice;
    }

    /**
     * Returns the frame on the wire for a frame that holds a codec's bytes.
     *
     * @throws InvalidValueException if a value cannot be written
     */
    Frame write(MessageRole role, Frame fields) {
        return messages.frameOf(forms(role).write(Messages.textOf(fields.data())), fields);
    }

    /**
     * Undoes {@link #write}.
     *
     * @throws MalformedFrameException if the message or one of its values cannot be read
     */
    Frame read(MessageRole role, Frame frame) {
        return frame.withData(Messages.bytesOf(forms(role).read(messages.messageOf(frame))));
    }

    /** Returns whether a frame is this request, with values of the right kinds. */
    boolean isRequest(Frame frame) {
        return request.strictly(messages.messageOf(frame)).findAny().isPresent();
    }

    Match match(Frame sent, Frame reply) {
        if (messages.isNotice(reply) || messages.isWorking(reply)) {
            return Match.OTHER;
        }
        if (statusOf(reply).isPresent()) {
            return Match.REFUSAL;
        }
        String message = messages.messageOf(reply);
        List<Fit> strict = answersIn(message);
        if (strict.stream().anyMatch(fit -> (!reported && !parts.exactEcho) || agrees(sent, fit))) {
            return Match.ANSWER;
        }
        if (!reported) {
            return answer.fit(message).isPresent() ? Match.WRONG_ECHO : Match.OTHER;
        }
        // A report with an unreadable value is the answer all the same, so that reading it can name the value.
        boolean unreadable = strict.isEmpty()
                && !isConstantAck(message)
                && answer.loosely(message).anyMatch(fit -> agrees(sent, fit));
        return unreadable ? Match.ANSWER : Match.OTHER;
    }

    /** Returns the ways in which a message is a readable answer. A report that names nothing is never a bare ack. */
    List<Fit> answersIn(String message) {
        return answer.strictly(message)
                .filter(fit -> !reported || fit.template().literals() > 0 || !isConstantAck(message))
                .collect(Collectors.toList());
    }

    /** Returns whether an ack has every field of its set, and there are some. */
    boolean isEcho(Fit ack) {
        return !request.slots().isEmpty()
                && request.slots().stream().allMatch(slot -> ack.template().names(slot.name));
    }

    Optional<String> statusOf(Frame reply) {
        return Messages.statusIn(refusals, messages.messageOf(reply));
    }

    Frame refusal(String status, Frame refused) {
        return messages.refusal(refusals, status, valuesIn(refused), refused);
    }

    Frame ack(Frame set) {
        if (reported || answer.templates().isEmpty()) {
            throw new UnsupportedException(parts.command + " has no ack in " + parts.dialect + ".");
        }
        return messages.frameOf(answer.templates().get(0).write(valuesIn(set)), set);
    }

    /** Returns the field by which a reply is the answer to another such request, if it is. */
    Optional<String> otherSubject(Frame sent, Frame reply) {
        return answersIn(messages.messageOf(reply)).stream().findFirst().flatMap(fit -> differenceOf(sent, fit));
    }

    /** Returns the first field of a request that an answer repeats with another value. */
    private Optional<String> differenceOf(Frame sent, Fit answered) {
        return request.fit(messages.messageOf(sent))
                .flatMap(asked -> asked.values().keySet().stream()
                        .filter(name -> answered.values().containsKey(name)
                                && parts.layout.field(name).isPresent()
                                && !request.spellingIn(asked, name).equals(answer.spellingIn(answered, name)))
                        .findFirst());
    }

    private boolean agrees(Frame sent, Fit answered) {
        return differenceOf(sent, answered).isEmpty();
    }

    private boolean isConstantAck(String message) {
        return constantAcks.stream().anyMatch(ack -> ack.match(message) != null);
    }

    private Map<String, Template.Value> valuesIn(Frame sent) {
        return request.fit(messages.messageOf(sent)).map(Fit::values).orElse(Map.of());
    }

    private MessageForms forms(MessageRole role, List<Slot> slots) {
        List<Template> templates = parts.templates.getOrDefault(role, List.of()).stream()
                .map(text -> messages.template(text, null, slots, parts.separators))
                .collect(Collectors.toUnmodifiableList());
        return new MessageForms(parts.command, templates, slots);
    }
}
