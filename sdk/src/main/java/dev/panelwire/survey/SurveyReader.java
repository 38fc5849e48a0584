package dev.panelwire.survey;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Turns the YAML of a survey into one. The frames are the facts, and what they mean is worked out anew. */
final class SurveyReader {
    private static final List<String> KEYS = List.of(
            "format",
            "dialect",
            "model",
            "firmware",
            "platforms",
            "protocol",
            "group-off",
            "source",
            "notes",
            "captures");
    private static final List<String> CAPTURE_KEYS =
            List.of("request", "reply", "ms", "masked", "note", "get", "outcome", "means");

    private SurveyReader() {}

    static Survey read(String name, String yaml, DialectSet dialects) {
        YamlNode root = YamlParser.parse(name, yaml);
        // Checked first, since a newer format's keys, or another kind of file's, would otherwise be the error.
        checkFormat(root);
        Map<String, YamlNode> keys = root.entries(KEYS);
        DisplayType type = typeOf(root, keys, dialects);
        YamlNode list = required(root, keys, "captures");
        if (list.items().isEmpty() || list.items().size() > Survey.MOST_CAPTURES) {
            throw list.error("a survey holds 1 to " + Survey.MOST_CAPTURES + " captures.");
        }
        List<Capture> captures = new ArrayList<>();
        Set<Frame> requests = new HashSet<>();
        for (YamlNode item : list.items()) {
            Capture capture = capture(item, type);
            Frame request = type.framing().decode(Direction.REQUEST, capture.request());
            if (!requests.add(Frame.of(0, 0, request.mode(), request.code(), request.data()))) {
                throw item.error("an earlier capture has the same get. Keep one of them.");
            }
            captures.add(capture);
        }
        return new Survey(
                type,
                new Survey.Description(
                        text(keys, "model"), text(keys, "firmware"), text(keys, "source"), texts(keys, "notes")),
                captures);
    }

    private static void checkFormat(YamlNode root) {
        Map<String, YamlNode> keys = root.mapping() == null ? Map.of() : root.mapping();
        YamlNode format = keys.get("format");
        if (format != null && number(format) > Survey.FORMAT) {
            throw format.error("format " + number(format) + " is newer than this version, which reads format "
                    + Survey.FORMAT + ". Upgrade Panelwire.");
        }
        if (format == null || number(format) < 1 || !keys.containsKey("captures")) {
            throw root.error("this is not a survey, which has 'format: " + Survey.FORMAT + "' and 'captures:'.");
        }
    }

    private static DisplayType typeOf(YamlNode root, Map<String, YamlNode> keys, DialectSet dialects) {
        YamlNode name = required(root, keys, "dialect");
        String dialectName = name.text();
        Dialect dialect = at(name, () -> dialects.named(dialectName));
        List<String> platforms = texts(keys, "platforms");
        String protocol = text(keys, "protocol");
        at(keys.getOrDefault("platforms", root), () -> dialect.profile(platforms, null));
        Profile profile = at(
                keys.getOrDefault("protocol", root),
                () -> dialect.profile(platforms, protocol.isEmpty() ? null : protocol));
        Framing framing = flag(keys, "group-off")
                ? at(keys.getOrDefault("group-off", root), () -> dialect.framingWithGroupOff(profile))
                : dialect.framing();
        return new DisplayType(dialect, profile, framing);
    }

    private static Capture capture(YamlNode node, DisplayType type) {
        Map<String, YamlNode> keys = node.entries(CAPTURE_KEYS);
        YamlNode reply = keys.get("reply");
        YamlNode millis = keys.get("ms");
        Capture.Stored stored = new Capture.Stored(
                frame(required(node, keys, "request"), Direction.REQUEST, type),
                reply == null ? null : frame(reply, Direction.REPLY, type),
                millis == null ? null : Duration.ofMillis(number(millis)),
                flag(keys, "masked"),
                text(keys, "note"));
        return at(node, () -> new Capture(type, stored));
    }

    private static byte[] frame(YamlNode node, Direction direction, DisplayType type) {
        boolean isText = node.mapping() != null;
        String text = (isText ? required(node, node.entries(List.of("text")), "text") : node).text();
        if (isText && !StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
            throw node.error("a frame's text is Latin-1, with one character for each byte.");
        }
        byte[] bytes = isText ? text.getBytes(StandardCharsets.ISO_8859_1) : at(node, () -> Hex.parse(text));
        try {
            type.framing().decode(direction, bytes);
            return bytes;
        } catch (MalformedFrameException | InvalidValueException malformed) {
            throw node.error("this is no " + direction.name().toLowerCase(Locale.ROOT) + " of " + type.dialect() + ". "
                    + malformed.getMessage());
        }
    }

    private static YamlNode required(YamlNode map, Map<String, YamlNode> keys, String key) {
        YamlNode value = keys.get(key);
        if (value == null) {
            throw map.error("'" + key + "' is missing or empty.");
        }
        return value;
    }

    private static String text(Map<String, YamlNode> keys, String key) {
        YamlNode value = keys.get(key);
        return value == null ? "" : value.text();
    }

    private static List<String> texts(Map<String, YamlNode> keys, String key) {
        YamlNode value = keys.get(key);
        return value == null
                ? List.of()
                : value.items().stream().map(YamlNode::text).collect(Collectors.toList());
    }

    private static boolean flag(Map<String, YamlNode> keys, String key) {
        YamlNode value = keys.get(key);
        if (value != null && !value.text().matches("(?i)true|false")) {
            throw value.error(key + " is true or false, not " + YamlNode.excerpt(value.text()) + ".");
        }
        return value != null && value.text().equalsIgnoreCase("true");
    }

    private static int number(YamlNode node) {
        if (!node.text().matches("[0-9]{1,7}")) {
            throw node.error(YamlNode.excerpt(node.text()) + " is not a whole number from 0 to 9999999.");
        }
        return Integer.parseInt(node.text());
    }

    /** Gives an error of the SDK the place in the file that caused it. */
    private static <T> T at(YamlNode node, Supplier<T> step) {
        try {
            return step.get();
        } catch (PanelwireException wrong) {
            throw node.error(String.valueOf(wrong.getMessage()).replaceAll("\\p{C}", "?"));
        }
    }
}
