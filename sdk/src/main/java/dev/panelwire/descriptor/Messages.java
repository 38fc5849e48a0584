package dev.panelwire.descriptor;

import dev.panelwire.descriptor.Template.Value;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a dialect's templates say of a frame without knowing its command. A message is the frame's code, if the framing
 * has one, and then its data, as a string with one character for each byte.
 */
final class Messages {
    /** One way to refuse. */
    record Refusal(String status, Template template) {}

    private static final int MOST_SHOWN = 80;

    private final DialectBuilder facts;
    private final List<Template> notices;
    private final List<Template> working;

    Messages(DialectBuilder facts) {
        this.facts = facts;
        notices = general(MessageRole.NOTICE, null, List.of());
        working = general(MessageRole.WORKING, null, List.of());
    }

    static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String textOf(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Returns text from a display in quotes, fit for an error. */
    static String shown(String text) {
        StringBuilder shown = new StringBuilder("'");
        text.chars().limit(MOST_SHOWN).forEach(next -> {
            boolean plain = next >= ' ' && next <= '~';
            shown.append(plain ? String.valueOf((char) next) : "\\x" + Hex.format(new byte[] {(byte) next}));
        });
        return shown.append(text.length() > MOST_SHOWN ? "...'" : "'").toString();
    }

    String messageOf(Frame frame) {
        StringBuilder code = new StringBuilder();
        for (int i = facts.codeBytes - 1; i >= 0; i--) {
            code.append((char) (frame.code() >> (8 * i) & 0xFF));
        }
        return code + textOf(frame.data());
    }

    /** Returns the frame for a message, with the address and the mode of another. */
    Frame frameOf(String message, Frame like) {
        if (message.length() < facts.codeBytes) {
            throw new InvalidValueException("The message " + shown(message) + " is shorter than a frame's code.");
        }
        int code = message.chars().limit(facts.codeBytes).reduce(0, (value, next) -> value << 8 | next);
        return Frame.of(like.id(), like.group(), like.mode(), code, bytesOf(message.substring(facts.codeBytes)));
    }

    boolean isNotice(Frame reply) {
        return fitsAny(notices, reply);
    }

    boolean isWorking(Frame reply) {
        return fitsAny(working, reply);
    }

    boolean couldBeSet(Frame request) {
        String message = messageOf(request);
        return facts.setStarts.stream()
                .anyMatch(start -> message.regionMatches(facts.ignoreCase, 0, start, 0, start.length()));
    }

    /** Returns the status of a reply that would refuse some command. */
    Optional<String> statusOf(Frame reply) {
        return statusIn(refusals(Frame.Mode.UNMARKED, null, List.of(), List.of()), messageOf(reply));
    }

    static Optional<String> statusIn(List<Refusal> refusals, String message) {
        return refusals.stream()
                .filter(refusal -> refusal.template().matchLoosely(message) != null)
                .map(Refusal::status)
                .findFirst();
    }

    /**
     * Returns the dialect's ack or its "still working", with the address of a frame.
     *
     * @throws UnsupportedException if it has none that is the same for every command
     */
    Frame constant(MessageRole role, Frame like) {
        return general(role, null, List.of()).stream()
                .filter(template -> !template.names(Template.CODE) && !template.names(Template.VALUES))
                .findFirst()
                .map(template -> frameOf(template.write(Map.of()), like))
                .orElseThrow(() -> new UnsupportedException("The dialect has no such reply that names no command."));
    }

    /** Returns the refusal of a request that no command fits. Its code is whatever stands where codes do. */
    Frame refusal(String status, Frame request) {
        List<Template> requests = general(MessageRole.REQUEST, null, List.of());
        String message = messageOf(request);
        for (int i = 0; i < requests.size(); i++) {
            Map<String, Value> values = requests.get(i).match(message);
            if (values != null) {
                Frame.Mode mode = i == 0 ? Frame.Mode.READ : Frame.Mode.WRITE;
                return refusal(refusals(mode, null, List.of(), List.of()), status, values, request);
            }
        }
        Map<String, Value> whole = Map.of(Template.CODE, new Value(message, null));
        return refusal(refusals(Frame.Mode.UNMARKED, null, List.of(), List.of()), status, whole, request);
    }

    /** Writes a status, or else the refusal that has none. */
    Frame refusal(List<Refusal> refusals, String status, Map<String, Value> values, Frame request) {
        // Those with no status come last.
        return refusals.stream()
                .filter(refusal ->
                        refusal.status().equals(status) || refusal.status().equals(Dialect.BARE_REFUSAL))
                .findFirst()
                .map(refusal -> frameOf(refusal.template().write(values), request))
                .orElseThrow(() -> new InvalidValueException("No reply says '" + status + "' to this request."));
    }

    /**
     * Returns the ways to refuse a get, a set or, if unmarked, either.
     *
     * @param own a command's own refusals, which replace the dialect's and the statuses that have a code
     */
    List<Refusal> refusals(Frame.Mode mode, @Nullable String code, List<Slot> slots, List<Template> own) {
        List<Refusal> refusals = new ArrayList<>();
        for (DialectBuilder.StatusReply reply : facts.statusReplies) {
            boolean applies = mode == Frame.Mode.UNMARKED || reply.to() == Frame.Mode.UNMARKED || reply.to() == mode;
            if (applies && (own.isEmpty() || !reply.template().contains("{" + Template.CODE + "}"))) {
                refusals.add(new Refusal(reply.status(), template(reply.template(), code, slots, List.of())));
            }
        }
        for (Template template : own.isEmpty() ? general(MessageRole.REFUSAL, code, slots) : own) {
            refusals.add(new Refusal(Dialect.BARE_REFUSAL, template));
        }
        return refusals;
    }

    /** Returns the dialect's templates of a role, for one code or for any. */
    List<Template> general(MessageRole role, @Nullable String code, List<Slot> slots) {
        return facts.templates.getOrDefault(role, List.of()).stream()
                .map(text -> template(text, code, slots, List.of()))
                .collect(Collectors.toUnmodifiableList());
    }

    Template template(String text, @Nullable String code, List<Slot> slots, List<String> separators) {
        return new Template(text, code, slots, separators, facts.ignoreCase);
    }

    private boolean fitsAny(List<Template> templates, Frame reply) {
        return templates.stream().anyMatch(template -> template.match(messageOf(reply)) != null);
    }
}
