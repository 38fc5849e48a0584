package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.generator.model.Template;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the pages say of a dialect's message templates. All of it is Markdown. */
record MessageView(Messages messages) {
    /** One kind of message that any command can have. */
    record Row(String role, String templates) {}

    List<Row> rows() {
        return Stream.of("get", "set", "report", "ack", "refusal", "notice", "working")
                .filter(key -> !messages.templates(key).isEmpty())
                .map(key -> new Row(
                        key.equals("working") ? "Still working" : Markdown.capitalized(key),
                        shown(messages.templates(key))))
                .toList();
    }

    /** Returns how the templates are to be read, in sentences. */
    String remarks() {
        return Markdown.join(
                messages.codeBytes() > 0
                        ? "A message is a frame's code followed by its data."
                        : "A frame's data is a message.",
                "In these templates `{code}` is the command's code, `{values}` its fields, and any other name that field.",
                "After a colon come a fill and a width. What is in `[ ]` may be there, `{*}` is any text, and `{~00}` is sent"
                        + " as shown but not read. Of several templates the first is sent.",
                switch (messages.form()) {
                    case TEXT -> "Numbers are decimal.";
                    case HEX -> "Each byte of a field is written as two hex digits.";
                    case BYTE -> "";
                },
                separator(messages.separators()),
                messages.ignoreCase() ? "Letters are read in either case." : "");
    }

    /** Returns the replies that say a status. */
    String status(String name) {
        return messages.statusReplies().stream()
                .filter(reply -> reply.status().equals(name))
                .map(reply -> shown(reply.templates())
                        + (reply.to() == FrameForm.Mode.UNMARKED
                                ? ""
                                : reply.to() == FrameForm.Mode.READ ? " to a get" : " to a set"))
                .collect(Collectors.joining("; "));
    }

    /** Returns how a get or a set is written and answered, in sentences. */
    String remarks(Operation operation, Spelling spelling) {
        return Markdown.join(
                sentence("The message is ", spelling, Spelling.Role.REQUEST),
                spelling.separators().equals(messages.separators()) ? "" : separator(spelling.separators()),
                operation.answered() ? sentence("The display answers with ", spelling, Spelling.Role.ANSWER) : "",
                sentence("It refuses with ", spelling, Spelling.Role.REFUSAL),
                sentence("It tells a change unasked with ", spelling, Spelling.Role.NOTICE));
    }

    private String sentence(String start, Spelling spelling, Spelling.Role role) {
        return spelling.templates(role).isEmpty() ? "" : start + shown(spelling.templates(role)) + ".";
    }

    private static String separator(List<String> separators) {
        return separators.isEmpty() || separators.get(0).isEmpty()
                ? ""
                : "Between values comes " + Markdown.literal(separators.get(0).replace(' ', '␣')) + ".";
    }

    private String shown(List<Template> templates) {
        return templates.stream().map(this::shown).collect(Collectors.joining(" or "));
    }

    private String shown(Template whole) {
        Template template =
                whole.replacing(slots -> slots.names().isEmpty() && slots.width() == 0 ? List.of() : List.of(slots));
        if (template.pieces().isEmpty()) {
            return "an empty message";
        }
        if (messages.form() != Field.Form.BYTE) {
            return Markdown.literal(template.text().replace(' ', '␣'));
        }
        return Markdown.literal(template.pieces().stream()
                .map(piece -> piece instanceof Template.Literal literal
                        ? literal.text().chars().mapToObj(Hex::code).collect(Collectors.joining(" "))
                        : new Template(template.at(), List.of(piece)).text())
                .collect(Collectors.joining(" ")));
    }
}
