package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problem;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes the smallest inherited part that an error is about out of a merged dialect. A child cannot know what its parent
 * will gain, so wherever the two disagree the older gives way, and the child is left as it was before that addition.
 */
final class Pruner {
    private static final String FIELD = "(?:(?:get|set|do|report)/)?fields/[^/]+";
    private static final Pattern BEHAVIOUR =
            Pattern.compile("resets(/.*)?|busy(/#)?(/blocks/#)?|(needs|disturbs|in-standby)(/[^/]+)?|" + FIELD
                    + "/(default|shows-in|steps)(/[^/]+)?|" + FIELD + "/needs|(" + FIELD
                    + "|rules(/#)?|(set|do)/followed-by)/when/[^/]+/#");
    private static final Pattern DETAIL =
            Pattern.compile("rules(/#)?|(set|do)/followed-by|get/also(/#)?|read-as(/.*)?|" + FIELD + "/step");
    private static final Pattern HEADER =
            Pattern.compile("(portable|platforms)/[^/]+|(fences|detect)(/#)?|group-off|standby-refuses-off");

    // A parent gains these in any release, and a child's frames are the same without them.
    private static final Pattern HEADER_BEHAVIOUR = Pattern.compile(
            "refusals/[^/]+|health/[^/]+/[^/]+|portable/(backlight|contrast|screen|clock|date|[^/]+/(#|values/[^/]+))");

    private final Inheritance merged;
    private final Lineage lineage;
    private final Problem cause;
    private final Location at;
    private final @Nullable Location winner;

    Pruner(Inheritance merged, Problem cause) {
        this.merged = merged;
        this.cause = cause;
        lineage = merged.lineage;
        Location other = cause.other();
        boolean otherIsOlder = other != null && lineage.of(other) < lineage.of(cause.at());
        at = other != null && otherIsOlder ? other : cause.at();
        winner = otherIsOlder ? cause.at() : other;
    }

    /** Returns what was taken out, or nothing if the error is not about a part that can go. */
    Optional<Omission> prune() {
        for (Layer.DeclaredEnum declared : merged.enums.values()) {
            // The name of an inline enum is also at its field, which goes once it finds the enum gone.
            Optional<NodePath> path = NodePath.find(declared.entry(), at);
            if (path.isPresent()) {
                return lineage.isInherited(at) ? inEnum(declared, path.get()) : Optional.empty();
            }
        }
        for (Layer.DeclaredCommand declared : merged.commands.values()) {
            Optional<NodePath> path = NodePath.find(declared.entry(), at);
            if (path.isPresent()) {
                return lineage.isInherited(at) ? inCommand(declared, path.get()) : ownExample(declared, path.get());
            }
        }
        return NodePath.find(new Node.Entry(new Node.Scalar(Location.of(""), ""), merged.header), at)
                .filter(path -> lineage.isInherited(at))
                .flatMap(this::inHeader);
    }

    private Optional<Omission> inEnum(Layer.DeclaredEnum declared, NodePath found) {
        String name = declared.entry().name();
        List<NodePath> outwards = found.outwards();
        if (outwards.isEmpty()) {
            merged.enums.remove(name);
            return omission(Omission.Kind.ENUM, name, List.of());
        }
        NodePath value = outwards.get(outwards.size() - 1);
        boolean sameEnum =
                winner == null || NodePath.find(declared.entry(), winner).isPresent();
        // What leaves no choice, as a field with no room for 'on' would, is a slip and no addition.
        if (!sameEnum && declared.entry().value().entries().size() <= 2) {
            return Optional.empty();
        }
        Node rest = value.remove();
        if (rest.entries().isEmpty()) {
            merged.enums.remove(name);
        } else {
            merged.enums.put(name, declared.with(rest));
        }
        return omission(Omission.Kind.ENUM, name, value.keys());
    }

    private Optional<Omission> inCommand(Layer.DeclaredCommand declared, NodePath found) {
        String name = declared.entry().name();
        if (found.toString().matches(FIELD)
                && winner == null
                && found.node().get("default").orElse(null) instanceof Node.Mapping) {
            // A map of defaults is checked at its field.
            return replace(
                    declared, found.replace(found.node().mapping().without("default")), Omission.Kind.BEHAVIOUR, found);
        }
        for (NodePath path : found.outwards()) {
            String keys = path.toString();
            if (!lineage.isInherited(path.at())) {
                return Optional.empty();
            }
            if (BEHAVIOUR.matcher(keys).matches()) {
                return replace(declared, path.remove(), Omission.Kind.BEHAVIOUR, path);
            }
            if (DETAIL.matcher(keys).matches() || isCodeOfOwnValue(declared, path)) {
                return replace(declared, path.remove(), Omission.Kind.DETAIL, path);
            }
            if (keys.matches(FIELD) && found.toString().matches(FIELD + "/(only|when)(/.*)?")) {
                // No display of the child has the field, so it takes no byte.
                return replace(declared, path.remove(), Omission.Kind.DETAIL, path);
            }
            if (keys.matches(FIELD) && CommandYaml.isOn(path.node(), "optional")) {
                return path.following().stream()
                                .allMatch(
                                        field -> lineage.isInherited(field.key().at()))
                        ? replace(declared, path.removeWithFollowing(), Omission.Kind.DETAIL, path)
                        : Optional.empty();
            }
            if (CommandYaml.OPERATIONS.contains(keys)) {
                return withoutOperation(declared, path);
            }
        }
        if (!lineage.isInherited(declared.entry().key().at())) {
            return Optional.empty();
        }
        merged.commands.remove(name);
        return omission(Omission.Kind.COMMAND, name, List.of());
    }

    // Its value goes next, which is right only where no other command has that enum.
    private boolean isCodeOfOwnValue(Layer.DeclaredCommand declared, NodePath path) {
        if (!path.toString().matches("(set|do)/codes/[^/]+")) {
            return false;
        }
        return winner == null
                || CommandYaml.enums(declared.entry().value()).stream()
                        .map(merged.enums::get)
                        .anyMatch(type -> type != null
                                && type.command().equals(declared.entry().name())
                                && type.entry().value().entries().size() > 2);
    }

    // The other operation stays, since the parent may have added this one to a command that is in use.
    private Optional<Omission> withoutOperation(Layer.DeclaredCommand declared, NodePath operation) {
        String name = declared.entry().name();
        Node.Mapping rest =
                operation.remove().mapping().without(operation.toString().equals("get") ? "report" : "rules");
        if (CommandYaml.OPERATIONS.stream().anyMatch(key -> rest.get(key).isPresent())) {
            return replace(declared, rest, Omission.Kind.COMMAND, operation);
        }
        merged.commands.remove(name);
        return omission(Omission.Kind.COMMAND, name, List.of());
    }

    // A release may correct the command, and the stored example of it must still load.
    private Optional<Omission> ownExample(Layer.DeclaredCommand declared, NodePath found) {
        Node command = declared.entry().value();
        boolean unchanged = merged.changes.of(declared.entry()) < lineage.own()
                && CommandYaml.enums(command).stream()
                        .map(merged.enums::get)
                        .allMatch(type -> type != null
                                && lineage.isInherited(type.entry().key().at()));
        return unchanged && found.toString().matches("examples(/#)?/frame")
                ? replace(declared, found.outwards().get(1).remove(), Omission.Kind.EXAMPLE, found)
                : Optional.empty();
    }

    private Optional<Omission> inHeader(NodePath found) {
        for (NodePath path : found.outwards()) {
            boolean quiet = HEADER_BEHAVIOUR.matcher(path.toString()).matches();
            if ((quiet || HEADER.matcher(path.toString()).matches()) && lineage.isInherited(path.at())) {
                merged.header = path.remove().mapping();
                String key = path.keys().get(0);
                Node named = path.node().get("get").orElse(path.node());
                List<String> part = path.toString().endsWith("#")
                        ? List.of(named.content().toString())
                        : path.keys().subList(1, path.keys().size());
                return omission(quiet ? Omission.Kind.BEHAVIOUR : Omission.Kind.HEADER, key, part);
            }
        }
        return Optional.empty();
    }

    private Optional<Omission> replace(Layer.DeclaredCommand declared, Node keys, Omission.Kind kind, NodePath path) {
        merged.commands.put(declared.entry().name(), declared.with(keys));
        return omission(kind, declared.entry().name(), path.keys());
    }

    private Optional<Omission> omission(Omission.Kind kind, String owner, List<String> part) {
        return Optional.of(new Omission(kind, owner, part, cause, at, winner));
    }
}
