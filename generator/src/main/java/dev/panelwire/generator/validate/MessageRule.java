package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Slot;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.generator.model.Spelling.Role;
import dev.panelwire.generator.model.Template;
import dev.panelwire.generator.wire.MessageEncoder;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Rejection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each message can be written into a frame and read back as just what it was: one command, one role, and its values. */
final class MessageRule {
    private static final int MOST_SHAPES = 1000;
    private static final String ANY_VALUE = "\uFFFF";

    private record Use(Command command, Operation operation) {}

    private final FrameFormat format;
    private final Messages messages;
    private final Map<String, Use> requests = new HashMap<>();

    MessageRule(FrameFormat format, Messages messages) {
        this.format = format;
        this.messages = messages;
    }

    /** Checks a command, and that none of those checked before has one of its requests. */
    void check(Command command) {
        for (Operation operation : command.operations()) {
            Spelling spelling = Objects.requireNonNull(operation.spelling());
            checkAbsence(spelling.request());
            checkAbsence(spelling.report());
            spelling.templates().forEach((role, templates) -> {
                boolean carriesReport = role == Role.NOTICE || (role == Role.ANSWER && command.isReported(operation));
                List<Slot> slots = carriesReport ? spelling.report() : spelling.request();
                templates.forEach(
                        template -> checkTemplate(template, slots, spelling.separators(), role == Role.REQUEST));
            });
            checkUnique(new Use(command, operation), spelling);
        }
        checkNotices(command);
    }

    // The codec's bytes go to the slots in order, so a gap among them would shift the rest.
    private static void checkAbsence(List<Slot> slots) {
        for (int i = 1; i < slots.size(); i++) {
            Field earlier = slots.get(i - 1).field();
            Field later = slots.get(i).field();
            boolean goesWithIt = (earlier.when() == null || Objects.equals(conditionOf(earlier), conditionOf(later)))
                    && (earlier.availability().isAlways()
                            || earlier.availability().equals(later.availability()));
            if (!goesWithIt) {
                throw new Rejection(
                        later.at(),
                        later.name() + " comes after " + earlier.name()
                                + ", which some messages lack. With 'messages', list"
                                + " such a field last, or make it two commands. Its slot may stand anywhere.");
            }
        }
    }

    private static List<Object> conditionOf(Field field) {
        return field.when() == null
                ? List.of()
                : List.of(field.when().field(), field.when().values());
    }

    private void checkTemplate(Template template, List<Slot> slots, List<String> separators, boolean isRequest) {
        boolean separated = !separators.isEmpty() && !separators.get(0).isEmpty();
        Slot open = null;
        for (Template.Piece piece : template.pieces()) {
            if (!(piece instanceof Template.Slots group)) {
                open = piece instanceof Template.Literal ? null : open;
                continue;
            }
            for (String name : group.names()) {
                Slot slot = slots.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow();
                boolean free = group.width() == 0 && isFree(slot);
                boolean apart = separated && !name.equals(group.names().get(0));
                if (free && ((open != null && !apart) || (slot.isList() && !separated))) {
                    throw new Rejection(
                            template.at(),
                            "Nothing shows where " + (open == null ? "an item of " + name : open.name())
                                    + " ends. Give 'separator' under 'messages', or a width, like {" + name + ":03}.");
                }
                open = free ? slot : apart ? null : open;
                textsOf(slot).forEach(text -> checkValue(template, group, slot, text, isRequest));
            }
        }
        checkCarried(template, template.literals(), isRequest);
        if (template.start().length() < messages.codeBytes()) {
            throw new Rejection(
                    template.at(),
                    "The first " + messages.codeBytes()
                            + " bytes of a message are the framing's 'code' part, so they cannot be a slot.");
        }
    }

    private void checkValue(Template template, Template.Slots group, Slot slot, String text, boolean isRequest) {
        if (group.width() > 0 && text.length() > group.width()) {
            throw new Rejection(
                    slot.field().at(),
                    template.at(),
                    "'" + Hex.text(text.chars().boxed().toList()) + "' of " + slot.name() + " is wider than the "
                            + group.width() + " characters of its slot. Mend one of them.");
        }
        checkCarried(template, text, isRequest);
    }

    private void checkCarried(Template template, String text, boolean isRequest) {
        FramePart.Line line = format.lines(isRequest).orElse(null);
        int lost = text.chars()
                .filter(next -> line != null
                        && (next == 0
                                || line.ends().contains(next)
                                || line.ignored().contains(next)))
                .findFirst()
                .orElse(-1);
        if (lost >= 0) {
            throw new Rejection(
                    template.at(),
                    "The message holds '" + Hex.text(List.of(lost))
                            + "', which ends a line or is dropped from it. A template is what lies inside the framing, so leave that out.");
        }
    }

    private static boolean isFree(Slot slot) {
        return switch (slot.kind()) {
            case NUMBER, TEXT, IPV4 -> !slot.field().written().quoted();
            case BYTES, HEX -> slot.size() == Slot.REST;
            case WORDS, MAC, UNSENT -> false;
        };
    }

    /** Returns the text of each named value of a slot, and of the ends of its ranges. */
    private static Stream<String> textsOf(Slot slot) {
        if (slot.kind() != Slot.Kind.NUMBER && slot.kind() != Slot.Kind.WORDS) {
            return Stream.empty();
        }
        Stream<Integer> ends = slot.field().kind() instanceof FieldKind.Numeric number
                ? number.scales().stream()
                        .flatMap(scale -> Stream.of(scale.toWire(scale.min()), scale.toWire(scale.max())))
                : Stream.empty();
        Stream<Integer> codes = slot.field().kind().choices().stream()
                .flatMap(type -> type.values().stream())
                .map(EnumType.Value::code);
        return Stream.concat(ends, codes).map(wire -> MessageEncoder.textOf(slot, wire));
    }

    private void checkUnique(Use use, Spelling spelling) {
        for (String shape : shapesOf(spelling.templates(Role.REQUEST).get(0), spelling.request())) {
            Use other = requests.putIfAbsent(shape, use);
            if (other != null && !other.equals(use)) {
                Location there = other.operation().codes().get(0).at();
                throw new Rejection(
                        use.operation().codes().get(0).at(),
                        there,
                        "Duplicate request: the " + (other.operation().kind() == Operation.Kind.GET ? "get" : "set")
                                + " of " + other.command().name() + " is written just so, at " + there
                                + ". A display could not tell them apart, so mend a code or a template.");
            }
        }
    }

    private void checkNotices(Command command) {
        Spelling get = command.get() == null ? null : command.get().spelling();
        for (Template notice : get == null ? List.<Template>of() : get.templates(Role.NOTICE)) {
            boolean alike = notice.literals().isEmpty()
                    || command.operations().stream()
                            .flatMap(operation ->
                                    Objects.requireNonNull(operation.spelling()).templates(Role.ANSWER).stream())
                            .anyMatch(answer -> answer.literals().equals(notice.literals()));
            if (alike) {
                throw new Rejection(
                        notice.at(),
                        "This notice looks like an answer of " + command.name()
                                + ", so it could be taken for one. Only a notice with bytes of its own can be described.");
            }
        }
    }

    /** Returns the messages of a template, with each value of its enums and with one mark for any other value. */
    private Set<String> shapesOf(Template template, List<Slot> slots) {
        Set<String> shapes = Set.of("");
        for (Template.Piece piece : template.pieces()) {
            if (piece instanceof Template.Literal literal) {
                shapes = joined(shapes, List.of(literal.text()));
            } else if (piece instanceof Template.Slots group) {
                for (Slot slot : slots.stream()
                        .filter(each -> group.names().contains(each.name()))
                        .toList()) {
                    List<String> words = slot.field().kind() instanceof FieldKind.Enumerated choice
                            ? choice.type().values().stream()
                                    .filter(value -> !value.reportOnly())
                                    .map(value -> MessageEncoder.textOf(slot, value.code()))
                                    .toList()
                            : List.of();
                    shapes = joined(
                            shapes,
                            words.isEmpty() || shapes.size() * words.size() > MOST_SHAPES ? List.of(ANY_VALUE) : words);
                }
            }
        }
        return shapes;
    }

    private Set<String> joined(Set<String> starts, List<String> ends) {
        return starts.stream()
                .flatMap(start ->
                        ends.stream().map(end -> start + (messages.ignoreCase() ? end.toLowerCase(Locale.ROOT) : end)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
