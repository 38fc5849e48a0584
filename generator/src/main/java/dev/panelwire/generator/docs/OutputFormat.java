package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The few pieces that the HTML shows otherwise than plain Markdown can. Each takes Markdown and gives Markdown. */
enum OutputFormat {
    MARKDOWN,
    HTML;

    private static final int DIAGRAM_WIDTH = 100;

    /** Returns lines for one cell of a table. */
    String lines(List<String> lines) {
        Stream<String> filled = lines.stream().filter(line -> !line.isEmpty());
        return this == MARKDOWN
                ? filled.collect(Collectors.joining("<br>"))
                : filled.map(line -> "<span class=\"line\">" + line + "</span>").collect(Collectors.joining());
    }

    /**
     * Returns one of several alternatives. The HTML hides those that the reader's display does not use.
     *
     * @param outranking where another alternative is used instead
     */
    String variant(Availability where, List<Availability> outranking, String markdown) {
        List<Availability> cases =
                Stream.concat(Stream.of(where), outranking.stream()).toList();
        return where.isAlways() && outranking.isEmpty() ? markdown : marked("variant", "cases", cases, markdown);
    }

    /** Returns a remark that the HTML shows only to a reader who gave a version and no platform. */
    String forVersionAlone(String markdown) {
        return this == MARKDOWN ? "" : "<span class=\"for-version\">" + markdown + "</span>";
    }

    /** Returns where something exists, or nothing if that is everywhere. The HTML marks what the reader's display lacks. */
    String limit(Availability where) {
        return where.isAlways()
                ? ""
                : marked("limit", "where", where, "*" + Markdown.capitalized(where.toString()) + ".*");
    }

    /** Returns a frame for a cell of a table. */
    String frame(List<Segment> segments) {
        return this == MARKDOWN
                ? Markdown.name(whole(segments))
                : "<span class=\"frame\">" + boxes(segments) + "</span>";
    }

    /** Returns a frame as a block, with a name for each part. */
    String diagram(List<Segment> segments) {
        if (this == HTML) {
            return "<div class=\"frame\">" + boxes(segments) + "</div>";
        }
        List<String> rows = new ArrayList<>();
        StringBuilder labels = new StringBuilder();
        StringBuilder bytes = new StringBuilder();
        for (Segment segment : segments) {
            int width = Math.max(segment.label().length(), segment.shown().length());
            if (!labels.isEmpty() && labels.length() + width > DIAGRAM_WIDTH) {
                rows.add(drain(labels, bytes));
            }
            labels.append(segment.label())
                    .append(" ".repeat(width + 2 - segment.label().length()));
            bytes.append(segment.shown())
                    .append(" ".repeat(width + 2 - segment.shown().length()));
        }
        rows.add(drain(labels, bytes));
        return "```text\n" + String.join("\n\n", rows) + "\n```";
    }

    private static String whole(List<Segment> segments) {
        List<Integer> bytes =
                segments.stream().flatMap(segment -> segment.bytes().stream()).toList();
        return segments.stream().anyMatch(Segment::isText) ? Hex.text(bytes) : Hex.bytes(bytes);
    }

    private static String drain(StringBuilder labels, StringBuilder bytes) {
        String row = labels.toString().strip() + "\n" + bytes.toString().strip();
        labels.setLength(0);
        bytes.setLength(0);
        return row;
    }

    private static String boxes(List<Segment> segments) {
        return segments.stream()
                .map(segment -> "<span data-role=\"" + segment.role() + "\" data-label=\"" + segment.label() + "\">"
                        + Markdown.entities(segment.shown()) + "</span>")
                .collect(Collectors.joining(" "));
    }

    private String marked(String style, String key, Object data, String markdown) {
        if (this == MARKDOWN) {
            return markdown;
        }
        return "<span class=\"" + style + "\" data-" + key + "=\"" + HtmlReference.escape(ScriptData.json(data)) + "\">"
                + markdown + "</span>";
    }
}
