package dev.panelwire.survey;

import dev.panelwire.error.InvalidValueException;
import java.util.StringJoiner;

/** Walks through the characters of YAML, and reads its scalars. */
final class YamlScanner {
    static final char END = '\0';
    private static final String ESCAPES = "0abtnvfre \"/\\N_LP\t";
    private static final String ESCAPED = "\0\007\b\t\n\013\f\r\033 \"/\\\u0085\u00A0\u2028\u2029\t";

    private final String name;
    private final String text;
    private int position;
    private int line = 1;
    private int lineStart;

    YamlScanner(String name, String text) {
        this.name = name;
        this.text = text.replaceFirst("\\A\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        if (text.indexOf(END) >= 0) {
            throw error("the file has a NUL character, so it is not text.");
        }
    }

    String at() {
        return name + ":" + line;
    }

    int line() {
        return line;
    }

    int column() {
        return position - lineStart;
    }

    char peek() {
        return charAt(position);
    }

    char next() {
        char next = peek();
        position = Math.min(position + 1, text.length());
        if (next == '\n') {
            line++;
            lineStart = position;
        }
        return next;
    }

    /** Returns whether a marker comes next, with a blank after it. */
    boolean isAt(String marker) {
        return text.startsWith(marker, position) && isBlank(charAt(position + marker.length()));
    }

    boolean isAtDocumentMarker() {
        return column() == 0 && (isAt("---") || isAt("..."));
    }

    void skipSpaces() {
        while (isSpace(peek())) {
            next();
        }
    }

    /** Passes over blanks, comments and line ends. */
    void skipToContent() {
        while (peek() == '#' || (isBlank(peek()) && peek() != END)) {
            if (peek() == '#') {
                restOfLine();
            } else {
                next();
            }
        }
    }

    boolean isIndentedWithTab() {
        int end = lineStart;
        while (charAt(end) == ' ') {
            end++;
        }
        return end < position && charAt(end) == '\t';
    }

    /** Reads a scalar without quotes. It goes on in the following lines that are indented beyond a column. */
    String plain(int parentColumn, boolean inFlow) {
        StringBuilder value = new StringBuilder();
        while (true) {
            int start = position;
            while (!endsPlain(inFlow)) {
                next();
            }
            value.append(text.substring(start, position).replace('\u00A0', ' ').strip());
            int ahead = position;
            while (isBlank(charAt(ahead)) && charAt(ahead) != END) {
                ahead++;
            }
            if (peek() != '\n'
                    || ahead - text.lastIndexOf('\n', ahead - 1) - 1 <= parentColumn
                    || (inFlow ? "#\0,]}" : "#\0").indexOf(charAt(ahead)) >= 0) {
                return value.toString();
            }
            value.append(fold());
        }
    }

    /** Reads a scalar in single or double quotes. */
    String quoted() {
        String start = at();
        char quote = next();
        StringBuilder value = new StringBuilder();
        while (true) {
            int blanks = position;
            skipSpaces();
            if (peek() == '\n') {
                value.append(fold());
                continue;
            }
            value.append(text, blanks, position);
            char next = next();
            if (next == END) {
                throw new InvalidValueException(start + ": the quote that opens here is never closed.");
            } else if (next == '\\' && quote == '"') {
                value.append(escape());
            } else if (next != quote) {
                value.append(next);
            } else if (quote == '\'' && peek() == quote) {
                value.append(next());
            } else {
                return value.toString();
            }
        }
    }

    /** Reads a scalar that starts with | or >, with no line end after its last line. */
    String block(int parentColumn) {
        String separator = next() == '|' ? "\n" : " ";
        restOfLine();
        StringJoiner lines = new StringJoiner(separator);
        while (peek() == '\n') {
            next();
            skipSpaces();
            if (peek() != '\n' && column() <= parentColumn) {
                break;
            }
            lines.add(restOfLine().strip());
        }
        return lines.toString().strip();
    }

    InvalidValueException error(String problem) {
        return new InvalidValueException(at() + ": " + problem);
    }

    private boolean endsPlain(boolean inFlow) {
        char next = peek();
        return next == END
                || next == '\n'
                || isAt(":")
                || (next == '#' && isBlank(charAt(position - 1)))
                || (inFlow && ",[]{}".indexOf(next) >= 0);
    }

    // One line end stands for a space, and each further one for itself.
    private String fold() {
        int first = line;
        while (isBlank(peek()) && peek() != END) {
            next();
        }
        return line - first == 1 ? " " : "\n".repeat(line - first - 1);
    }

    private String escape() {
        char kind = next();
        if (kind == '\n') {
            skipSpaces();
            return "";
        }
        if (ESCAPES.indexOf(kind) >= 0) {
            return String.valueOf(ESCAPED.charAt(ESCAPES.indexOf(kind)));
        }
        int length = kind == 'x' ? 2 : kind == 'u' ? 4 : kind == 'U' ? 8 : 0;
        String digits = text.substring(position, Math.min(position + length, text.length()));
        if (!digits.matches("\\p{XDigit}+") || Long.parseLong(digits, 16) > Character.MAX_CODE_POINT) {
            throw error("a backslash starts no valid escape. Write a backslash itself as \\\\.");
        }
        position += digits.length();
        return new String(Character.toChars(Integer.parseInt(digits, 16)));
    }

    private String restOfLine() {
        int start = position;
        while (peek() != '\n' && peek() != END) {
            next();
        }
        return text.substring(start, position);
    }

    private char charAt(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : END;
    }

    private static boolean isBlank(char character) {
        return isSpace(character) || character == '\n' || character == END;
    }

    // Text that was copied from a web page has no-break spaces.
    private static boolean isSpace(char character) {
        return character == ' ' || character == '\t' || character == '\u00A0';
    }
}
