package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Keeps, for each part of a dialect, the last generation that changed what its frames mean. */
final class WireChangeTracker {
    private static final String[] BESIDE_FRAMES =
            "doc examples errata replace disruptive transient placement resets busy needs disturbs in-standby"
                    .split(" ");

    private final Map<String, Integer> commands = new HashMap<>();
    private final Map<String, Integer> enums = new HashMap<>();
    private int framing;

    static boolean alterFrames(Node inherited, Node command) {
        return !frames(inherited).equals(frames(command));
    }

    void noteHeader(Node inherited, Node header, int generation) {
        if (!replies(inherited).equals(replies(header))) {
            framing = generation;
        }
    }

    void noteCommand(String name, int generation) {
        commands.merge(name, generation, Math::max);
    }

    void noteEnum(String name, int generation) {
        enums.put(name, generation);
    }

    /** Returns the oldest generation that has the same frames and statuses. */
    int ofFraming() {
        return framing;
    }

    /** Returns the oldest generation that has a command as it is now, enum values that were added or removed aside. */
    int of(Node.Entry command) {
        return CommandYaml.enums(command.value()).stream()
                .map(name -> enums.getOrDefault(name, 0))
                .reduce(Math.max(framing, commands.getOrDefault(command.name(), 0)), Math::max);
    }

    private static Map<String, Object> frames(Node command) {
        return command.mapping().without(BESIDE_FRAMES).entries().stream()
                .collect(Collectors.toMap(
                        Node.Entry::name, entry -> entry.value().content()));
    }

    private static List<Optional<Object>> replies(Node header) {
        Optional<Node> ack = header.get("statuses").flatMap(statuses -> statuses.get("ack"));
        return List.of(
                header.get("framing").map(Node::content),
                header.get("messages").map(Node::content),
                header.get("status-code").map(OverrideWarnings::code),
                ack.map(OverrideWarnings::code));
    }
}
