package dev.panelwire.survey;

import dev.panelwire.error.InvalidValueException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads one YAML document of maps, lists and scalars, in block or flow style. It is here because the SDK takes no YAML
 * library. Anchors, aliases and tags are refused.
 */
final class YamlParser {
    private static final int DEEPEST = 8;

    private final YamlScanner in;

    private YamlParser(YamlScanner in) {
        this.in = in;
    }

    static YamlNode parse(String name, String text) {
        YamlParser parser = new YamlParser(new YamlScanner(name, text));
        parser.skipMarker("---");
        YamlNode root = parser.block(-1, 0);
        parser.skipMarker("...");
        if (parser.in.peek() != YamlScanner.END) {
            throw parser.in.error(
                    parser.in.isAtDocumentMarker()
                            ? "a second document starts here. A file holds one survey."
                            : "this does not belong to what is before it. Check the indentation.");
        }
        return root;
    }

    private void skipMarker(String marker) {
        in.skipToContent();
        if (in.column() == 0 && in.isAt(marker)) {
            marker.chars().forEach(each -> in.next());
            in.skipToContent();
        }
    }

    /** Reads the value that comes next, which is empty unless it is indented beyond its parent. */
    private YamlNode block(int parentColumn, int depth) {
        String at = in.at();
        if (!hasContent() || in.column() <= parentColumn) {
            return YamlNode.ofText(at, "");
        }
        requireDepth(depth);
        int column = in.column();
        if (in.isAt("-")) {
            return sequence(column, depth);
        }
        YamlNode first = value(parentColumn, depth);
        in.skipSpaces();
        return in.isAt(":") ? mapping(first, column, depth) : first;
    }

    private YamlNode sequence(int column, int depth) {
        String at = in.at();
        List<YamlNode> items = new ArrayList<>();
        while (hasContent() && in.column() == column && in.isAt("-")) {
            in.next();
            items.add(block(column, depth + 1));
        }
        return new YamlNode(at, null, items, null);
    }

    private YamlNode mapping(YamlNode firstKey, int column, int depth) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        YamlNode key = firstKey;
        while (true) {
            in.skipSpaces();
            if (!in.isAt(":")) {
                throw key.error("expected a key, then a colon and a space.");
            }
            in.next();
            put(entries, key, valueOf(key, column, depth + 1));
            if (!hasContent() || in.column() < column) {
                return new YamlNode(firstKey.at(), null, null, entries);
            }
            if (in.column() > column || in.isAt("-")) {
                throw in.error("this does not belong to what is before it. Check the indentation and the quotes.");
            }
            key = value(Integer.MAX_VALUE, depth + 1);
        }
    }

    private YamlNode valueOf(YamlNode key, int column, int depth) {
        int keyLine = in.line();
        if (!hasContent()) {
            return YamlNode.ofText(key.at(), "");
        }
        if (in.line() == keyLine) {
            YamlNode value = value(column, depth);
            if (in.isAt(":")) {
                throw in.error("a colon follows a value. Check the indentation, or put text with a colon in quotes.");
            }
            return value;
        }
        if (in.column() == column && in.isAt("-")) {
            return sequence(column, depth);
        }
        return in.column() > column ? block(column, depth) : YamlNode.ofText(key.at(), "");
    }

    private YamlNode value(int parentColumn, int depth) {
        if (in.peek() == '|' || in.peek() == '>') {
            return YamlNode.ofText(in.at(), in.block(parentColumn));
        }
        return flow(parentColumn, depth, false);
    }

    private YamlNode flow(int parentColumn, int depth, boolean nested) {
        requireDepth(depth);
        String at = in.at();
        char first = in.peek();
        if (first == '[' || first == '{') {
            return collection(depth);
        }
        if (first == '"' || first == '\'') {
            return YamlNode.ofText(at, in.quoted());
        }
        if (first == '`') {
            throw in.error("this looks like the fence of a Markdown block. Remove the lines of backticks.");
        }
        if ("&*!%".indexOf(first) >= 0) {
            throw in.error("a survey has no anchors, aliases, tags or directives. Put text that starts with " + first
                    + " in quotes.");
        }
        return YamlNode.ofText(at, in.plain(parentColumn, nested));
    }

    private YamlNode collection(int depth) {
        String at = in.at();
        char close = in.next() == '[' ? ']' : '}';
        List<YamlNode> items = new ArrayList<>();
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (in.skipToContent(); in.peek() != close; in.skipToContent()) {
            YamlNode item = flowItem(depth);
            if (close == ']') {
                items.add(item);
            } else if (in.next() == ':') {
                put(entries, item, flowItem(depth));
            } else {
                throw item.error("expected a key, then a colon and a space.");
            }
            if (in.peek() != close && in.next() != ',') {
                throw new InvalidValueException(at + ": what opens here lacks a comma or its closing " + close + ".");
            }
        }
        in.next();
        return close == ']' ? new YamlNode(at, null, items, null) : new YamlNode(at, null, null, entries);
    }

    private YamlNode flowItem(int depth) {
        in.skipToContent();
        YamlNode item = flow(-1, depth + 1, true);
        in.skipToContent();
        return item;
    }

    private boolean hasContent() {
        int line = in.line();
        in.skipToContent();
        if (in.peek() == YamlScanner.END || in.isAtDocumentMarker()) {
            return false;
        }
        if (in.line() != line && in.isIndentedWithTab()) {
            throw in.error("this line is indented with a tab. Use spaces.");
        }
        return true;
    }

    private void requireDepth(int depth) {
        if (depth > DEEPEST) {
            throw in.error("this is nested deeper than the limit of " + DEEPEST + " levels.");
        }
    }

    private static void put(Map<String, YamlNode> entries, YamlNode key, YamlNode value) {
        if (entries.put(key.text(), value) != null) {
            throw key.error(YamlNode.excerpt(key.text()) + " is given twice.");
        }
    }
}
