package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Template;
import dev.panelwire.generator.model.Template.Piece;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads templates: text with slots or, in a dialect of bytes, {@code 0x80 {state} 0x00}. */
final class TemplateParser {
    private static final int LONGEST = 200;
    private static final int MOST_ALTERNATIVES = 8;
    private static final Pattern SLOT =
            Pattern.compile("\\{([^:{}]+)(?::(?:(.)([<>])([1-9][0-9]{0,2})|0([1-9][0-9]{0,2})))?}");
    private static final Pattern CHARACTER =
            Pattern.compile("\\\\x(\\p{XDigit}{2})|\\\\([rn\\\\{}\\[\\]])|[ -~&&[^\\\\]]");
    private static final Pattern BYTE = Pattern.compile("0[xX](\\p{XDigit}{2})");

    private final Node node;
    private final String text;
    private final boolean inBytes;
    private int at;

    private TemplateParser(Node node, boolean inBytes) {
        this.node = node;
        this.inBytes = inBytes;
        text = node.text();
    }

    /** Reads a template, or a list of them. */
    static List<Template> parseAll(Node node, boolean inBytes) {
        List<Node> items = node instanceof Node.Sequence ? node.items() : List.of(node);
        if (items.isEmpty() || items.size() > MOST_ALTERNATIVES) {
            throw new Rejection(node.at(), "Give from 1 to " + MOST_ALTERNATIVES + " templates.");
        }
        return items.stream().map(item -> parse(item, inBytes)).toList();
    }

    static Template parse(Node node, boolean inBytes) {
        if (!(node instanceof Node.Scalar)) {
            throw new Rejection(
                    node.at(),
                    "YAML reads a leading { or [ as a map or a list. Put the template in single quotes, like '{code}={values}'.");
        }
        if (node.text().length() > LONGEST) {
            throw new Rejection(node.at(), "This template is longer than the limit of " + LONGEST + " characters.");
        }
        return new Template(node.at(), new TemplateParser(node, inBytes).piecesUpTo(""));
    }

    /** Reads text that has no slots, such as a separator or a word. */
    static String literal(Node node, boolean inBytes) {
        TemplateParser parser = new TemplateParser(node, inBytes);
        StringBuilder literal = new StringBuilder();
        while (parser.skipSpace()) {
            literal.append(parser.character());
        }
        return literal.toString();
    }

    private List<Piece> piecesUpTo(String close) {
        List<Piece> pieces = new ArrayList<>();
        while (skipSpace() && (close.isEmpty() || !text.startsWith(close, at))) {
            Piece piece = piece(close.isEmpty());
            if (piece instanceof Template.Literal next
                    && !pieces.isEmpty()
                    && pieces.get(pieces.size() - 1) instanceof Template.Literal last) {
                pieces.set(pieces.size() - 1, new Template.Literal(last.text() + next.text()));
            } else {
                pieces.add(piece);
            }
        }
        if (!close.isEmpty()) {
            expect(close, "A [ is never closed. For the character itself, write \\[.");
        }
        return List.copyOf(pieces);
    }

    private Piece piece(boolean outermost) {
        if (text.startsWith("{~", at)) {
            at += 2;
            StringBuilder sample = new StringBuilder();
            while (skipSpace() && text.charAt(at) != '}') {
                sample.append(character());
            }
            expect("}", "A {~ is never closed.");
            return new Template.Any(sample.toString());
        }
        char first = text.charAt(at);
        if (first != '{' && first != '[') {
            return new Template.Literal(String.valueOf(character()));
        }
        if (!outermost) {
            throw new Rejection(
                    node.at(), "What is tolerated in [ ] holds only text and {~...}. Give a second template instead.");
        }
        if (first == '[') {
            at++;
            return new Template.Tolerated(piecesUpTo("]"));
        }
        return slot();
    }

    private Piece slot() {
        Matcher slot = SLOT.matcher(text).region(at, text.length());
        if (!slot.lookingAt()) {
            throw new Rejection(
                    node.at(),
                    "There is no slot at character " + (at + 1)
                            + ". Write {level}, with zeros {level:03}, or with a fill"
                            + " {level: >3} or {name:#<16}. For the character itself, write \\{.");
        }
        at = slot.end();
        if (slot.group(1).equals("*")) {
            return new Template.Rest();
        }
        String width = slot.group(4) != null ? slot.group(4) : Objects.requireNonNullElse(slot.group(5), "0");
        return new Template.Slots(
                List.of(slot.group(1).strip()),
                slot.group(2) == null ? '0' : slot.group(2).charAt(0),
                "<".equals(slot.group(3)),
                Integer.parseInt(width));
    }

    private char character() {
        Matcher next = (inBytes ? BYTE : CHARACTER).matcher(text).region(at, text.length());
        if (!next.lookingAt()) {
            throw new Rejection(
                    node.at(),
                    "There is no byte at character " + (at + 1) + ". "
                            + (inBytes
                                    ? "Under as: byte, write each like 0x80."
                                    : "Write ASCII in single quotes, with \\r, \\n, \\\\ or \\x02 for other bytes."));
        }
        at = next.end();
        if (next.group(1) != null) {
            return (char) Integer.parseInt(next.group(1), 16);
        }
        char plain = next.group().charAt(next.group().length() - 1);
        return next.group(2) == null || "rn".indexOf(plain) < 0 ? plain : "\r\n".charAt("rn".indexOf(plain));
    }

    /** Passes what means nothing, and returns whether more follows. */
    private boolean skipSpace() {
        while (inBytes && text.startsWith(" ", at)) {
            at++;
        }
        return at < text.length();
    }

    private void expect(String close, String problem) {
        if (!text.startsWith(close, at)) {
            throw new Rejection(node.at(), problem);
        }
        at++;
    }
}
