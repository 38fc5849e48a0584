package dev.panelwire.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads one YAML file into nodes. It works from the parser's events, since SnakeYAML's composer misses duplicate keys
 * and gives no place for a limit that is passed.
 */
public final class YamlReader {
    /** The size of the largest file that is read. */
    public static final int MAX_BYTES = 1 << 20;

    private static final int MAX_DEPTH = 20;
    private static final int MAX_ALIASES = 50;
    private static final int MAX_NODES = 500_000;
    private static final int MAX_TEXT = 10_000;
    private static final Pattern WIDE_SPACE = Pattern.compile("( *+|[ -]*+[\\w.-]++:)[\\p{Zs}&&[^ ]]");

    private static final Pattern RESERVED_START = Pattern.compile("found character '([%@`])");

    private record Anchored(Node node, int size, int levels) {}

    private final String file;
    private final String text;
    private final String[] lines;
    private final Parser parser;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int nodes;
    private int deepest;

    private YamlReader(String file, String text, Problems problems) {
        this.file = file;
        this.text = text;
        this.lines = text.split("[\n\u0085\u2028\u2029]", -1);
        this.parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
        this.problems = problems;
    }

    /**
     * Reads a file, which errors call by {@code name}.
     *
     * @throws Rejection if it cannot be read, is not YAML or passes a limit
     */
    public static Node read(Path path, String name, Problems problems) {
        try (InputStream in = Files.newInputStream(path)) {
            return read(in.readNBytes(MAX_BYTES + 1), name, problems);
        } catch (NoSuchFileException missing) {
            throw new Rejection(Location.of(name), "There is no such file.");
        } catch (IOException failure) {
            throw new Rejection(Location.of(name), "The file cannot be read (" + failure + ").");
        }
    }

    private static Node read(byte[] bytes, String name, Problems problems) {
        if (bytes.length > MAX_BYTES) {
            throw new Rejection(Location.of(name), "The file is larger than the limit of 1 MiB. Split it.");
        }
        return new YamlReader(name, TextDecoder.decode(name, bytes), problems).document();
    }

    private Node document() {
        try {
            refuseWideSpaces();
            Node root = new Node.Scalar(new Location(file, 1, 1, lines[0]), "");
            parser.getEvent();
            while (parser.getEvent().is(Event.ID.DocumentStart)) {
                Node next = node(1);
                if (!root.isEmpty() && !next.isEmpty()) {
                    throw new Rejection(next.at(), "A second YAML document starts here. Give it a file of its own.");
                }
                root = next.isEmpty() ? root : next;
                parser.getEvent();
            }
            return root;
        } catch (MarkedYAMLException failure) {
            throw syntaxError(failure);
        } catch (ReaderException failure) {
            throw forbiddenCharacter(failure.getCodePoint());
        } catch (YAMLException | IllegalArgumentException failure) {
            throw new Rejection(Location.of(file), "The file is not valid YAML (" + failure.getMessage() + ").");
        }
    }

    // Text copied from a web page often has no-break spaces before or after a key.
    private void refuseWideSpaces() {
        for (int i = 0; i < lines.length; i++) {
            Matcher space = WIDE_SPACE.matcher(lines[i]);
            if (space.lookingAt()) {
                throw new Rejection(
                        new Location(file, i + 1, space.end(), lines[i]),
                        "This is a no-break or wide space, which YAML takes for a letter. Use a plain space.");
            }
        }
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Location at = locate(event.getStartMark());
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), at, depth);
        }
        int before = nodes;
        int deepestOutside = deepest;
        deepest = depth;
        count(1, depth, at);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            if (scalar.getValue().length() > MAX_TEXT) {
                throw new Rejection(at, "This text is longer than the limit of " + MAX_TEXT + " characters.");
            }
            if (scalar.getTag() != null && !scalar.getTag().startsWith(Tag.PREFIX)) {
                problems.add(at, "YAML reads a leading ! as a tag, and drops that word. Put the text in quotes.");
            }
            node = new Node.Scalar(at, scalar.getValue());
        } else {
            node = event.is(Event.ID.SequenceStart) ? sequence(at, depth) : mapping(at, depth);
            parser.getEvent();
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, nodes - before, deepest - depth));
        }
        deepest = Math.max(deepest, deepestOutside);
        return node;
    }

    private Node sequence(Location at, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(at, List.copyOf(items));
    }

    private Node mapping(Location at, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            if (key.is("<<")) {
                throw new Rejection(key.at(), "Merge keys are not read. Write the keys out, or alias the whole value.");
            }
            Node.Entry entry = new Node.Entry(new Node.Scalar(key.at(), key.text()), node(depth + 1));
            Node.Entry first = entries.putIfAbsent(entry.name(), entry);
            if (first != null) {
                problems.add(
                        key.at(),
                        "Duplicate key '" + entry.name() + "', first given on line "
                                + first.key().at().line() + ". Remove or rename one.");
            }
        }
        return new Node.Mapping(at, Collections.unmodifiableMap(entries));
    }

    private Node alias(String name, Location at, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new Rejection(
                    at,
                    "The alias *" + name + " has no finished anchor before it: it is undefined, or"
                            + " refers to itself. Put text that starts with * in quotes.");
        }
        if (++aliases > MAX_ALIASES) {
            throw new Rejection(at, "The file has more than the limit of " + MAX_ALIASES + " aliases.");
        }
        count(anchored.size(), depth + anchored.levels(), at);
        return anchored.node();
    }

    private void count(int more, int depth, Location at) {
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw new Rejection(at, "This is nested deeper than the limit of " + MAX_DEPTH + " levels.");
        }
        nodes += more;
        if (nodes > MAX_NODES) {
            throw new Rejection(at, "With its aliases expanded, the file passes the limit of " + MAX_NODES + " nodes.");
        }
    }

    private Rejection syntaxError(MarkedYAMLException failure) {
        Location at = locate(failure.getProblemMark());
        String problem = String.valueOf(failure.getProblem());
        if (problem.contains("TAB") || at.lineText().matches(" *\t.*")) {
            return new Rejection(at, "YAML does not allow a tab here. Use spaces.");
        }
        Matcher reserved = RESERVED_START.matcher(problem);
        if (reserved.find()) {
            return new Rejection(
                    at,
                    "In YAML a value cannot start with " + reserved.group(1) + ". Put it in quotes, like '"
                            + reserved.group(1) + "'.");
        }
        // The parser may notice only on the next line.
        for (int line = at.line(); line >= Math.max(1, at.line() - 1); line--) {
            String lineText = lines[Math.min(line, lines.length) - 1];
            Optional<String> cause = MissingSpace.in(lineText);
            if (cause.isPresent()) {
                return new Rejection(new Location(file, line, lineText.indexOf(':') + 1, lineText), cause.get());
            }
        }
        String advice = problem.contains("mapping values")
                ? "Check the indentation, and put text that holds ': ' in quotes."
                : "Check the indentation, brackets and quotes.";
        Mark opened = failure.getContextMark();
        String since = opened == null || opened.getLine() + 1 == at.line()
                ? ""
                : " (" + failure.getContext() + " from line " + (opened.getLine() + 1) + ")";
        return new Rejection(at, "This is not valid YAML: " + problem + since + ". " + advice);
    }

    private Rejection forbiddenCharacter(int character) {
        String before = text.substring(0, Math.max(0, text.indexOf(character)));
        int line = (int) before.chars().filter(next -> next == '\n').count();
        return new Rejection(
                new Location(file, line + 1, before.length() - before.lastIndexOf('\n'), lines[line]),
                String.format(Locale.ROOT, "YAML does not allow the control character U+%04X. Remove it.", character));
    }

    private Location locate(Mark mark) {
        return new Location(
                file, mark.getLine() + 1, mark.getColumn() + 1, lines[Math.min(mark.getLine(), lines.length - 1)]);
    }
}
