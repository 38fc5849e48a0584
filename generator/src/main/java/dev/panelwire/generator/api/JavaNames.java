package dev.panelwire.generator.api;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Converts the names of a spec to those of Java. A name depends on nothing but the spec's own. */
public final class JavaNames {
    /** The constant of a generated enum for a code that the spec does not list. */
    public static final String UNRECOGNIZED = "UNRECOGNIZED";

    /** The methods that a generated client has whatever its commands. */
    public static final List<String> CLIENT_METHODS =
            List.of("on", "send", "sendAsync", "sendRaw", "dialect", "framing", "profile", "link", "id", "group");

    private JavaNames() {}

    /** Returns {@code PictureFormat} for {@code picture-format}, and {@code Sicp188} for {@code sicp-1.88}. */
    public static String type(String name) {
        return words(name)
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
    }

    /** Returns {@code blackLevel} for {@code black-level}. */
    public static String member(String name) {
        String type = type(name);
        return type.isEmpty() ? type : type.substring(0, 1).toLowerCase(Locale.ROOT) + type.substring(1);
    }

    /** Returns {@code HDMI_1} for {@code hdmi-1}, and {@code FORMAT_16_9} for {@code 16:9} in {@code picture-format}. */
    public static String constant(String type, String name) {
        String prefix = "";
        if (Character.isDigit(name.charAt(0))) {
            prefix =
                    words(type)
                                    .filter(word -> Character.isLetter(word.charAt(0)))
                                    .reduce("", (earlier, later) -> later) + "_";
        }
        return (prefix + words(name).collect(Collectors.joining("_"))).toUpperCase(Locale.ROOT);
    }

    /** Returns the last part of a dialect's package. */
    public static String packageSegment(String dialect) {
        return words(dialect).collect(Collectors.joining());
    }

    /** Returns the class that makes a dialect's requests. */
    public static String requestsClass(String dialect) {
        return type(dialect) + "Requests";
    }

    /** Returns the class of a dialect's descriptor. */
    public static String descriptorClass(String dialect) {
        return type(dialect) + "Dialect";
    }

    /** Returns the client, the requests class and the descriptor. */
    public static List<String> dialectClasses(String dialect) {
        return List.of(type(dialect), requestsClass(dialect), descriptorClass(dialect));
    }

    /** Returns the class that holds a command's codecs. */
    public static String codecClass(Command command) {
        return type(command.name()) + "Codec";
    }

    /** Returns the client's method for a get, a set or a do. */
    public static String method(Command command, Operation operation) {
        return switch (operation.kind()) {
            case GET -> "get" + type(command.name());
            case SET -> "set" + type(command.name());
            case DO -> member(command.name());
        };
    }

    private static Stream<String> words(String name) {
        return Arrays.stream(name.split("[-.:]")).filter(word -> !word.isEmpty());
    }
}
