package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Checksum;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Hex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The layout of a described framing, as one table for each kind of frame that differs. */
record FrameView(Dialect dialect, FrameFormat format, OutputFormat output) {
    record FrameTable(String heading, List<PartRow> parts) {}

    record PartRow(String position, String name, String content) {}

    List<FrameTable> tables() {
        if (format.tables().stream()
                .allMatch(form -> form.parts().equals(format.request().parts()))) {
            return List.of(table("Requests and replies", format.request()));
        }
        return format.tables().stream()
                .sorted(Comparator.comparing(form -> !form.isRequest()))
                .map(form -> table(heading(form), form))
                .toList();
    }

    /** Returns the format of a display whose group is off, if the dialect has that mode. */
    static @Nullable FrameFormat withoutGroup(Dialect dialect) {
        return dialect.groupOff() == null || dialect.format() == null
                ? null
                : dialect.format().withoutGroup();
    }

    /** Returns what the tables do not show, in sentences. */
    String remarks() {
        List<Integer> getData = format.getData();
        return Markdown.join(
                format.name().isEmpty() ? Markdown.text(format.doc()) : "",
                format.isText()
                        ? "Frames are shown as text: `\\r` is a carriage return, and `␣` in a diagram a space."
                        : "",
                getData == null || !getData.isEmpty() ? "" : "A get differs from a set in having no values.",
                getData == null || getData.isEmpty()
                        ? ""
                        : "The data of a get ends in " + Markdown.code(getData.get(0)) + ".",
                dialect.commands().stream()
                                .flatMap(command -> command.operations().stream())
                                .anyMatch(operation -> operation.subCommand() != null)
                        ? "A byte that is written after a code is a sub-command. It leads the data of the request and of its answer, before the fields."
                        : "",
                lines(),
                format.escapes().isEmpty()
                        ? ""
                        : "Between the first part and the last, "
                                + format.escapes().stream()
                                        .map(escape -> Markdown.code(escape.plain()) + " is sent as "
                                                + Markdown.code(escape.lead()) + " " + Markdown.code(escape.second()))
                                        .collect(Collectors.joining(", "))
                                + ". Lengths and checksums are of the bytes before that.",
                format.addresses().broadcastAnswered() ? "Displays answer a request to all of them." : "",
                withoutGroup(dialect) == null
                        ? ""
                        : Markdown.join(
                                "A display whose group is off speaks without the group byte.",
                                output.limit(Objects.requireNonNull(dialect.groupOff()))));
    }

    private String lines() {
        return format.lines(false)
                .map(line -> "A reply is a line, which "
                        + line.ends().stream().map(end -> literal(List.of(end))).collect(Collectors.joining(" or "))
                        + " ends" + (line.quote() < 0 ? "." : ", but for text in quotes."))
                .orElse("");
    }

    private String heading(FrameForm form) {
        String replies = form.refusal() ? "Refusals" : "Replies";
        String mode = switch (form.mode()) {
            case READ -> form.isRequest() ? "that get" : "to a get";
            case WRITE -> form.isRequest() ? "that set" : "to a set";
            case UNMARKED -> "";
        };
        String codes = form.codes().stream().map(format::codeText).collect(Collectors.joining(", "));
        return Markdown.join(
                form.isRequest() ? "Requests" : replies,
                form.broadcast() ? "to all displays" : mode,
                codes.isEmpty() ? "" : "for " + codes);
    }

    // Positions count from the start while widths are fixed, and from the end after the data.
    private FrameTable table(String heading, FrameForm form) {
        List<PartRow> rows = new ArrayList<>();
        int next = 1;
        int rest = form.parts().stream().mapToInt(FramePart::width).sum();
        boolean afterData = false;
        for (FramePart part : form.parts()) {
            rest -= part.width();
            boolean varies = part.role() == FramePart.Role.DATA
                    || part.notation().varies()
                    || (!part.otherBytes().isEmpty() && part.otherBytes().size() != part.width());
            String position = next + (varies ? "…" : part.width() > 1 ? "–" + (next + part.width() - 1) : "");
            if (afterData) {
                position = (part.width() > 1 ? "to " : "") + (rest == 0 ? "last" : "last − " + rest);
            } else if (next == 0) {
                position = "next";
            }
            rows.add(new PartRow(position, part.name(), Markdown.join(content(part, form), notation(part))));
            afterData |= part.role() == FramePart.Role.DATA;
            next = varies || next == 0 ? 0 : next + part.width();
        }
        return new FrameTable(heading, rows);
    }

    private String content(FramePart part, FrameForm form) {
        return switch (part.role()) {
            case CONSTANT -> "Always " + literal(part.bytes()) + ".";
            case RESERVED -> "Not read. The simulator sends " + literal(part.bytes()) + ".";
            case MODE ->
                marker(
                        part,
                        form.mode() != FrameForm.Mode.UNMARKED,
                        form.mode() == FrameForm.Mode.WRITE,
                        " for a get and its report, otherwise ");
            case RESULT -> marker(part, form.refusal(), true, " for an answer, and for a refusal ");
            case ID -> id(form);
            case GROUP -> group(form);
            case CODE ->
                dialect.messages() != null
                        ? "The start of the " + Markdown.link("message", "#messages") + "."
                        : (isPartial(part, form) ? "The end of the command's " : "The command's ")
                                + Markdown.link("code", Page.CODES) + ".";
            case DATA ->
                (dialect.messages() == null
                                ? "The command's fields, "
                                : "The " + Markdown.link("message", "#messages") + ", ")
                        + (part.size().from() == 0
                                ? "up to "
                                : part.size().from() < part.size().to()
                                        ? part.size().from() + " to "
                                        : "")
                        + part.size().to()
                        + (part.size().to() == 1 ? " byte." : " bytes.")
                        + (dialect.messages() == null ? " Its page counts them from 1." : "");
            case LENGTH ->
                "The number of bytes " + range(part, form)
                        + (part.offset() == 0
                                ? ""
                                : (part.offset() < 0 ? ", minus " : ", plus ") + Math.abs(part.offset()))
                        + ".";
            case CHECKSUM -> checksum(Objects.requireNonNull(part.checksum()), "the bytes " + range(part, form));
        };
    }

    private static String checksum(Checksum checksum, String bytes) {
        if (checksum instanceof Checksum.Crc crc) {
            return "The CRC-" + crc.width() + " of " + bytes + ", with the polynomial " + Markdown.code(crc.poly())
                    + " and the start value " + Markdown.code(crc.init()) + (crc.reflect() ? ", reflected" : "")
                    + (crc.xorOut() == 0 ? "" : ", then XORed with " + Markdown.code(crc.xorOut()))
                    + (crc.littleEndian() ? ", with its two bytes swapped." : ".");
        }
        return switch ((Checksum.Plain) checksum) {
            case XOR -> "The XOR of " + bytes + ".";
            case SUM -> "The low byte of the sum of " + bytes + ".";
            case INVERTED_SUM -> "The low byte of the sum of " + bytes + ", with each bit inverted.";
            case NEGATED_SUM -> "The byte that brings the sum of " + bytes + " to a multiple of 256.";
        };
    }

    private boolean isPartial(FramePart code, FrameForm form) {
        int room = code.notation().capacity();
        return form.codes().isEmpty()
                ? room
                        < format.request()
                                .part(FramePart.Role.CODE)
                                .orElseThrow()
                                .notation()
                                .capacity()
                : form.codes().stream().anyMatch(whole -> whole > room);
    }

    private String marker(FramePart part, boolean decided, boolean other, String between) {
        return decided
                ? "Always " + literal(part.chosen(other).bytes()) + "."
                : literal(part.bytes()) + between + literal(part.otherBytes()) + ".";
    }

    private String id(FrameForm form) {
        FrameFormat.Addresses ids = format.addresses();
        if (form.broadcast()) {
            return "Always " + Markdown.code(ids.broadcastOnWire()) + ".";
        }
        boolean saysAll = form.isRequest()
                && ids.broadcast() >= 0
                && format.tables().stream().noneMatch(FrameForm::broadcast);
        return "The display's id, " + ids.minId() + " to " + ids.maxId()
                + (ids.offset() == 0 ? "." : ", plus " + Markdown.code(ids.offset()) + ".")
                + (saysAll
                        ? " A request to " + ids.broadcast() + " goes to all displays"
                                + (ids.broadcastOnWire() == ids.broadcast() + ids.offset()
                                        ? "."
                                        : ", and is sent as " + Markdown.code(ids.broadcastOnWire()) + ".")
                        : "");
    }

    private String group(FrameForm form) {
        if (format.addresses().defaultGroup() == 0) {
            return "0 to address a display by its id, otherwise the group that is addressed.";
        }
        return form.broadcast() ? "Always `0x00`." : "The display's group, from 1.";
    }

    private static String range(FramePart part, FrameForm form) {
        String first = form.parts().get(part.covered().from()).name();
        String last = form.parts().get(part.covered().to()).name();
        return first.equals(last) ? "of the " + first : "from the " + first + " to the " + last;
    }

    private String notation(FramePart part) {
        FramePart.Notation notation = part.notation();
        String each = part.role() == FramePart.Role.DATA ? "Each is " : "It is ";
        String width = String.valueOf(notation.padded());
        width += notation.padded() < notation.most() ? " to " + notation.most() : "";
        String written = switch (notation.digit()) {
            case BYTE -> notation.most() == 1 ? "" : each + width + " bytes, the high one first.";
            case TEXT -> each + width + (notation.most() == 1 ? " character." : " characters.");
            case UPPER_HEX, LOWER_HEX -> each + width + " hex digits.";
            case DECIMAL -> each + width + " decimal digits.";
        };
        boolean separated = part.role() == FramePart.Role.DATA && !part.bytes().isEmpty();
        return Markdown.join(
                written,
                notation.fewest() < notation.padded() ? "Leading zeros may be missing." : "",
                separated ? "Before each comes " + literal(part.bytes()) + "." : "");
    }

    private String literal(List<Integer> bytes) {
        return format.isText()
                ? Markdown.name(Hex.text(bytes).replace(' ', '␣'))
                : bytes.stream().map(Markdown::code).collect(Collectors.joining(" "));
    }
}
