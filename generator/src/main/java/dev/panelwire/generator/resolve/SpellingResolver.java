package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Slot;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.generator.model.Spelling.Role;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.generator.model.Template;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the messages of one command's operations, from its own templates and the dialect's. */
final class SpellingResolver {
    private final Messages messages;
    private final CheckedMapping command;
    private final CheckedMapping own;
    private final boolean inBytes;

    SpellingResolver(Messages messages, CheckedMapping command, Problems problems) {
        this.messages = messages;
        this.command = command;
        own = CheckedMapping.of(
                command.get("messages").orElse(new Node.Scalar(command.at(), "")), Keys.COMMAND_MESSAGES, problems);
        inBytes = messages.form() == Field.Form.BYTE;
        if (!own.isClean()) {
            throw Rejection.alreadyReported();
        }
    }

    /** Returns an operation with its messages. The report is null unless it answers this operation. */
    Operation spell(Operation operation, @Nullable Layout report) {
        boolean isGet = operation.kind() == Operation.Kind.GET;
        Operation.Code given = operation.codes().get(0);
        Template code = TemplateParser.parse(new Node.Scalar(given.at(), given.text()), inBytes);
        List<Slot> request = slotsOf(operation.layout(), operation.after() != null);
        List<Slot> reported = report == null ? List.of() : slotsOf(report, false);
        List<Slot> sent =
                request.stream().filter(slot -> slot.kind() != Slot.Kind.UNSENT).toList();
        requireKnown(code, namesOf(sent));
        Map<Role, List<Template>> templates = new EnumMap<>(Role.class);
        templates.put(Role.REQUEST, expand(isGet ? "get" : "set", code, sent, true));
        if (report != null) {
            templates.put(Role.ANSWER, expand("report", code, reported, true));
        } else if (operation.answered()) {
            templates.put(Role.ANSWER, expand("ack", code, sent, false));
        }
        if (own.has("refusal")) {
            templates.put(Role.REFUSAL, expand("refusal", code, sent, false));
        }
        if (own.has("notice") || command.flag("notice", false)) {
            if (!command.has("get")) {
                throw new Rejection(
                        command.keyAt("notice"),
                        "A notice carries the report of a get, and this command has none. Add one.");
            }
            if (isGet) {
                templates.put(Role.NOTICE, expand("notice", code, reported, true));
            }
        }
        return operation.spelled(new Spelling(
                code,
                MessagesResolver.separators(own, inBytes, messages.separators()),
                request,
                reported,
                Collections.unmodifiableMap(templates)));
    }

    /**
     * Returns the templates under a key that fit some slots, with the code and the fields filled in.
     *
     * @param whole whether a template has to carry every field
     */
    private List<Template> expand(String key, Template code, List<Slot> slots, boolean whole) {
        List<Template> given =
                own.get(key).map(node -> TemplateParser.parseAll(node, inBytes)).orElse(messages.templates(key));
        List<Template> fitting = new ArrayList<>();
        List<Template> idle = new ArrayList<>();
        Rejection firstMisfit = null;
        for (Template template : given) {
            Template coded = template.replacing(slot -> slot.is(Template.CODE) ? code.pieces() : List.of(slot));
            List<String> rest = new ArrayList<>(namesOf(slots));
            rest.removeAll(coded.names().stream()
                    .filter(name -> !name.equals(Template.VALUES))
                    .toList());
            Rejection misfit = misfit(
                    key, code, new Template(own.has(key) ? template.at() : code.at(), coded.pieces()), slots, whole);
            if (misfit != null && own.has(key)) {
                throw misfit;
            }
            firstMisfit = firstMisfit == null ? misfit : firstMisfit;
            if (misfit == null) {
                // With no value to carry, a template that has no room for any says it better.
                (rest.isEmpty() && coded.names().contains(Template.VALUES) ? idle : fitting)
                        .add(new Template(
                                own.has(key) ? template.at() : code.at(),
                                filled(coded, rest).pieces()));
            }
        }
        fitting.addAll(idle);
        if (fitting.isEmpty()) {
            throw firstMisfit != null
                    ? firstMisfit
                    : new Rejection(
                            code.at(),
                            "Say what the " + key + " looks like, under 'messages' here or in dialect.yaml"
                                    + (key.equals("ack")
                                            ? ", like ack: OK. If no answer comes, add answered: false."
                                            : ", like " + key + ": '{code}={values}'."));
        }
        return List.copyOf(fitting);
    }

    private static Template filled(Template template, List<String> rest) {
        return template.replacing(slot -> List.of(
                slot.is(Template.VALUES) ? new Template.Slots(rest, slot.fill(), slot.left(), slot.width()) : slot));
    }

    private static @Nullable Rejection misfit(
            String key, Template code, Template template, List<Slot> slots, boolean whole) {
        List<String> named = template.names();
        List<String> known = namesOf(slots);
        for (String name : named) {
            if (named.indexOf(name) != named.lastIndexOf(name)) {
                return new Rejection(
                        template.at(),
                        "The " + key + " has the slot {" + name + "} twice. Write the second as {*} or {~0}.");
            }
            if (!name.equals(Template.VALUES) && !known.contains(name)) {
                return new Rejection(
                        template.at(),
                        code.names().contains(name)
                                ? "The " + key + " repeats {" + name
                                        + "} of the code, so it needs that field too. Add it to 'fields'."
                                : "In the " + key + ": "
                                        + Suggestions.unknown(
                                                "slot",
                                                name,
                                                Stream.concat(known.stream(), Stream.of(Template.CODE, Template.VALUES))
                                                        .toList()));
            }
        }
        return slots.stream()
                .filter(slot ->
                        whole && !slot.optional() && !named.contains(slot.name()) && !named.contains(Template.VALUES))
                .findFirst()
                .map(slot -> new Rejection(
                        template.at(),
                        "The " + key + " has no slot for " + slot.name() + ". Add {" + slot.name()
                                + "} or {values} to its template."))
                .orElse(null);
    }

    private static void requireKnown(Template code, List<String> fields) {
        for (String name : code.names()) {
            if (!fields.contains(name)) {
                throw new Rejection(code.at(), "In the code: " + Suggestions.unknown("field", name, fields));
            }
        }
    }

    private static List<String> namesOf(List<Slot> slots) {
        return slots.stream().map(Slot::name).toList();
    }

    private static List<Slot> slotsOf(Layout layout, boolean unsent) {
        return layout.fields().stream()
                .filter(field -> field.sharing() == Storage.Sharing.NONE)
                .map(field -> new Slot(
                        field, unsent ? Slot.Kind.UNSENT : kindOf(field), sizeOf(field.kind()), field.mayBeAbsent()))
                .toList();
    }

    private static Slot.Kind kindOf(Field field) {
        if (field.written().form() != Field.Form.TEXT) {
            return field.written().form() == Field.Form.HEX ? Slot.Kind.HEX : Slot.Kind.BYTES;
        }
        if (field.kind() instanceof FieldKind.Address address) {
            return address.mac() ? Slot.Kind.MAC : Slot.Kind.IPV4;
        }
        if (field.kind() instanceof FieldKind.Text) {
            return Slot.Kind.TEXT;
        }
        return field.kind().choices().filter(EnumType::hasWords).isPresent() ? Slot.Kind.WORDS : Slot.Kind.NUMBER;
    }

    private static int sizeOf(FieldKind kind) {
        return kind.counted() ? Slot.COUNTED : kind.runsToEnd() ? Slot.REST : kind.maxBytes();
    }
}
