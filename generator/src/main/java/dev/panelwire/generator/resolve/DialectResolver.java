package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Login;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.generator.read.DialectSources;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problem;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Resolves a dialect as a whole. What cannot be resolved is reported and left out, so that the rest is still checked. */
public final class DialectResolver {
    private static final int MAX_COMMANDS = 512;

    private final Inheritance merged;

    /**
     * Lays a dialect over its ancestors.
     *
     * @throws Rejection if its format or its ancestry is wrong
     */
    public DialectResolver(DialectSource source, DialectSources sources, Problems problems) {
        merged = new Inheritance(source, sources, problems);
        // What a built-in dialect gains must not push a child over the limit. The codes bound the sum.
        long counted = merged.commands.values().stream()
                .filter(command ->
                        !DialectSources.isBuiltIn(command.entry().key().at()))
                .count();
        if (counted > MAX_COMMANDS) {
            throw new Rejection(
                    source.header().at(), "The dialect has more than the limit of " + MAX_COMMANDS + " commands.");
        }
    }

    /** Returns the dialect that this one extends. */
    public Optional<DialectSource> parent() {
        int own = merged.lineage.own();
        return own == 0 ? Optional.empty() : Optional.of(merged.lineage.get(own - 1));
    }

    /** Returns whether an ancestor wrote what is at a place. */
    public boolean isInherited(Location at) {
        return merged.lineage.isInherited(at);
    }

    /** Leaves the inherited part that an error is about out of later resolutions, if there is such a part. */
    public Optional<Omission> leaveOut(Problem error) {
        return new Pruner(merged, error).prune();
    }

    /** Returns the name of the enum of which something is a value. */
    public Optional<String> enumWithValueAt(Location at) {
        return merged.enums.values().stream()
                .map(Layer.DeclaredEnum::entry)
                .filter(type -> type.value().entries().stream()
                        .anyMatch(value -> value.key().at().equals(at)))
                .map(Node.Entry::name)
                .findFirst();
    }

    /** Returns whether a place is in a command that says it replaces another, and whose name none had. */
    public boolean replacesByCode(Location at) {
        return merged.commands.values().stream()
                .map(Layer.DeclaredCommand::entry)
                .anyMatch(command -> CommandYaml.isOn(command.value(), Inheritance.REPLACE)
                        && !merged.redeclared.contains(command.name())
                        && NodePath.find(command, at).isPresent());
    }

    /** Returns whether the field at a place is the dialect's own, and does not say its encoding. */
    public boolean lacksEncoding(Location at) {
        return !isInherited(at)
                && merged.commands.values().stream()
                        .flatMap(command -> CommandYaml.fields(command.entry().value()).stream())
                        .anyMatch(field -> field.key().at().equals(at)
                                && field.value().get("encoding").isEmpty());
    }

    /** Warns of what the dialect's own YAML says in a way that is probably not meant. It must be valid. */
    public void warnOfSlips(Dialect dialect, Set<String> usedEnums, Problems problems) {
        new MistakeWarnings(merged, problems).warn(dialect, usedEnums);
    }

    /** Resolves the dialect as it is now. */
    public Resolution resolve(Problems problems) {
        Scope scope = new Scope(merged, problems);
        Set<String> incomplete = new HashSet<>(merged.commands.keySet());
        List<Command> commands = problems.each(merged.commands.values(), declared -> {
            CommandResolver resolver = new CommandResolver(declared, scope);
            Command command = resolver.resolve();
            if (resolver.isComplete()) {
                incomplete.remove(command.name());
            }
            return command;
        });
        Dialect dialect = dialect(
                merged,
                scope,
                commands.stream().sorted(Comparator.comparing(Command::topic)).toList());
        return new Resolution(
                dialect, name -> incomplete.contains(name) || (!merged.whole && !merged.commands.containsKey(name)));
    }

    private static Dialect dialect(Inheritance merged, Scope scope, List<Command> commands) {
        Problems problems = scope.problems;
        CheckedMapping keys = CheckedMapping.of(merged.header, Keys.DIALECT, problems);
        HeaderResolver header = new HeaderResolver(keys, scope);
        String name = problems.orElse(header::name, "");
        String title = problems.orElse(() -> keys.prose("title"), "");
        return new Dialect(
                keys.keyAt("name"),
                name,
                title.isEmpty() ? name : title,
                problems.orElse(() -> keys.prose("doc"), ""),
                keys.get("extends").map(Node::text).orElse(null),
                ancestors(merged),
                problems.orElse(() -> header.framing(name), ""),
                scope.codes.format(),
                problems.orElse(() -> Optional.of(scope.messages()), Optional.<Messages>empty())
                        .orElse(null),
                problems.orElse(header::link, new Dialect.LinkDefaults(0, List.of(), 0, 0, false, false, false, 0, 0)),
                problems.orElse(header::greetingErrors, Map.of()),
                problems.orElse(
                        () -> keys.get("login")
                                .map(node -> new LoginResolver(problems).resolve(node))
                                .orElse(Login.NONE),
                        Login.NONE),
                problems.orElse(() -> keys.integer("status-code", 0, 0xFF, 0), Dialect.UNREADABLE_CODE),
                problems.orElse(header::statuses, List.of()),
                problems.orElse(header::refusals, Map.of()),
                problems.orElse(header::protocols, Optional.<Dialect.Protocols>empty())
                        .orElse(null),
                header.platforms(),
                problems.orElse(() -> header.where("group-off"), Optional.<Availability>empty())
                        .orElse(null),
                problems.orElse(() -> header.where("standby-refuses-off"), Optional.<Availability>empty())
                        .orElse(null),
                problems.each(keys.list("fences"), fence -> Reference.to(fence.at(), fence.text())),
                problems.orElse(header::portable, Map.of()),
                problems.orElse(header::health, Map.of()),
                header.signs(),
                problems.each(keys.list("errata"), Scalars::prose),
                ExampleResolver.ofStatuses(keys.list("examples"), scope),
                usedEnums(commands),
                commands.stream()
                        .map(Command::topic)
                        .distinct()
                        .map(topic -> new Dialect.Topic(topic, merged.topicDocs.getOrDefault(topic, "")))
                        .toList(),
                commands,
                List.of());
    }

    private static List<Dialect.Ancestor> ancestors(Inheritance merged) {
        return IntStream.range(merged.changes.ofFraming(), merged.lineage.own())
                .mapToObj(generation -> new Dialect.Ancestor(
                        merged.lineage.get(generation).name(),
                        merged.commands.values().stream()
                                .map(Layer.DeclaredCommand::entry)
                                .filter(command -> merged.changes.of(command) <= generation)
                                .map(Node.Entry::name)
                                .toList()))
                .toList();
    }

    private static List<EnumType> usedEnums(List<Command> commands) {
        SortedMap<String, EnumType> used = new TreeMap<>();
        commands.stream()
                .flatMap(command -> command.layouts().stream())
                .flatMap(layout -> layout.fields().stream())
                .flatMap(field -> field.kind().choices().stream())
                .forEach(type -> used.put(type.name(), type));
        return List.copyOf(used.values());
    }
}
