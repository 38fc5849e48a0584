package dev.panelwire.serve.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A site's topics and ids. Others build on them, so they are kept from one release to the next.
 *
 * @param discoveryPrefix Home Assistant's prefix, or null for no discovery
 */
record Topics(String prefix, @Nullable String discoveryPrefix) {
    static final String ONLINE = "online";
    static final String OFFLINE = "offline";

    /** No display has one of these as its level, so it meets neither the server's topic nor a site whose prefix holds this one. */
    private static final Set<String> OWN_WORDS = Set.of("server", "set", "result", "availability");

    private static final int LONGEST_NAME = 100;

    String serverAvailability() {
        return prefix + "/server/availability";
    }

    String state(String display) {
        return prefix + "/" + level(display);
    }

    String availability(String display) {
        return state(display) + "/availability";
    }

    String command(String display, String feature) {
        return state(display) + "/set/" + feature;
    }

    List<String> commandFilters() {
        return List.of(prefix + "/+/set", prefix + "/+/set/+");
    }

    Optional<String> birth() {
        return Optional.ofNullable(discoveryPrefix).map(root -> root + "/status");
    }

    Optional<String> discovery(String display) {
        return Optional.ofNullable(discoveryPrefix)
                .map(root -> root + "/device/" + siteId() + "/" + id(display) + "/config");
    }

    String siteId() {
        return "panelwire-" + id(prefix);
    }

    /** A single underscore starts each escape, so two of them can part the pieces of an id. */
    String deviceId(String display) {
        return siteId() + "__" + id(display);
    }

    /** Returns a display's name as one level of a topic. */
    static String level(String name) {
        return OWN_WORDS.contains(name)
                ? escape(name.substring(0, 1), "%", unused -> false) + name.substring(1)
                : escape(name, "%", Topics::fitsTopic);
    }

    private static String id(String text) {
        return escape(text, "_", point -> point == '-' || (point < 0x80 && Character.isLetterOrDigit(point)));
    }

    // A broker drops a client that sends a control character, or what Unicode calls a noncharacter.
    private static boolean fitsTopic(int point) {
        boolean noncharacter = (point & 0xFFFE) == 0xFFFE || (point >= 0xFDD0 && point <= 0xFDEF);
        return "%/+#$".indexOf(point) < 0 && !Character.isISOControl(point) && !noncharacter;
    }

    private static String escape(String text, String mark, IntPredicate stays) {
        HexFormat hex = HexFormat.of().withUpperCase().withPrefix(mark);
        StringBuilder escaped = new StringBuilder();
        text.codePoints().limit(LONGEST_NAME).forEach(point -> {
            String character = Character.toString(point);
            escaped.append(stays.test(point) ? character : hex.formatHex(character.getBytes(UTF_8)));
        });
        if (text.codePoints().count() > LONGEST_NAME) {
            escaped.append(mark).append('-').append(UUID.nameUUIDFromBytes(text.getBytes(UTF_8)));
        }
        return escaped.toString();
    }
}
