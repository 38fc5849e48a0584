package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.wire.FrameFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The layout of a built-in framing, as one table for each kind of frame that differs. */
record FrameView(Dialect dialect, FrameFormat format, Medium medium) {
    record FrameTable(String heading, List<PartRow> parts) {}

    record PartRow(String position, String name, String content) {}

    List<FrameTable> tables() {
        List<FrameTable> tables = new ArrayList<>();
        boolean symmetric = format.reply().equals(format.request());
        tables.add(table(symmetric ? "Requests and replies" : "Requests", format.request()));
        if (!format.broadcast().equals(format.request())) {
            tables.add(table("Requests to all displays", format.broadcast()));
        }
        if (!symmetric) {
            tables.add(table("Replies", format.reply()));
        }
        return tables;
    }

    /** Returns the format of a display whose group is off, if the dialect has that mode. */
    static Optional<FrameFormat> withoutGroup(Dialect dialect) {
        return dialect.groupOff() != null && dialect.framing().equals("sicp")
                ? FrameFormat.of("sicp-no-group")
                : Optional.empty();
    }

    @Nullable
    String groupOff() {
        return withoutGroup(dialect).isEmpty()
                ? null
                : Markdown.join(
                        "A display whose group is off speaks without the group byte.",
                        medium.limit(Objects.requireNonNull(dialect.groupOff())));
    }

    private FrameTable table(String heading, List<FrameFormat.Part> parts) {
        List<PartRow> rows = new ArrayList<>();
        boolean afterData = false;
        for (FrameFormat.Part part : parts) {
            int fromEnd = parts.size() - rows.size() - 1;
            String position = String.valueOf(rows.size() + 1);
            if (afterData) {
                position = fromEnd == 0 ? "last" : "last − " + fromEnd;
            } else if (part.role() == FrameFormat.Role.DATA) {
                position += "…";
                afterData = true;
            }
            rows.add(new PartRow(position, part.name(), content(part, parts)));
        }
        return new FrameTable(heading, rows);
    }

    private String content(FrameFormat.Part part, List<FrameFormat.Part> parts) {
        boolean toAll = parts.equals(format.broadcast()) && !parts.equals(format.request());
        boolean groupIsAddress = format.defaultGroup() != 0;
        return switch (part.role()) {
            case CONSTANT -> "Always " + Markdown.code(part.value()) + ".";
            case LENGTH -> "The number of data bytes plus " + part.value() + ".";
            case ID ->
                toAll
                        ? "Always `0x00`."
                        : "The display's id, from 1." + (groupIsAddress ? "" : " A request to 0 goes to all displays.");
            case GROUP -> {
                if (groupIsAddress) {
                    yield toAll ? "Always `0x00`." : "The display's group, from 1.";
                }
                yield "0 to address a display by its id, otherwise the group that is addressed.";
            }
            case MODE -> "`0x00` for a get and its report, otherwise " + Markdown.code(part.value()) + ".";
            case CODE -> "The command's " + Markdown.link("code", Page.CODES) + ".";
            case DATA -> "The command's fields, up to " + format.maxData() + " bytes. Its page counts them from 1.";
            case XOR -> "The XOR of all the bytes before it.";
            case INVERTED_SUM -> "The sum of all the bytes before it, with each bit inverted; the low byte is sent.";
        };
    }
}
