package dev.panelwire.generator.resolve;

import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** What one dialect says itself, gathered from its files, with each inline enum moved out under its implied name. */
final class Layer {
    /**
     * An enum's values. One that was inline replaces an inherited enum of its name; another adds to it.
     *
     * @param command the command in which it was inline, or nothing
     */
    record DeclaredEnum(Node.Entry entry, String command) {
        boolean inline() {
            return !command.isEmpty();
        }

        DeclaredEnum with(Node values) {
            return new DeclaredEnum(entry.with(values), command);
        }
    }

    /** A command's keys, and the topic of its file. */
    record DeclaredCommand(Node.Entry entry, String topic) {
        DeclaredCommand with(Node keys) {
            return new DeclaredCommand(entry.with(keys), topic);
        }
    }

    final Map<String, DeclaredEnum> enums = new LinkedHashMap<>();
    final Map<String, DeclaredCommand> commands = new LinkedHashMap<>();
    final Map<String, String> topicDocs = new LinkedHashMap<>();

    /** Whether every top-level key was understood. If not, a name may be unknown only because of that. */
    boolean whole = true;

    private final Problems problems;

    Layer(DialectSource source, Problems problems) {
        this.problems = problems;
        add("general", CheckedMapping.of(source.header(), Keys.DIALECT, problems));
        source.topics().forEach((fileName, file) -> {
            String topic = Scalars.prose(fileName);
            CheckedMapping entries = CheckedMapping.of(file, Keys.TOPIC, problems);
            problems.attempt(() -> topicDocs.put(topic, entries.prose("doc")));
            add(topic, entries);
        });
    }

    private void add(String topic, CheckedMapping file) {
        whole &= file.isClean();
        whole &= problems.attempt(() -> file.entries("enums").forEach(entry -> declare(new DeclaredEnum(entry, ""))));
        whole &= problems.attempt(() -> file.entries("commands").forEach(entry -> {
            DeclaredCommand first = commands.get(entry.name());
            if (first != null) {
                problems.add(entry.key().at(), duplicate("command", first.entry()) + " Remove or rename one.");
            } else {
                Node.Entry hoisted = new Node.Entry(entry.key(), hoistCommand(entry.name(), entry.value()));
                commands.put(entry.name(), new DeclaredCommand(hoisted, topic));
            }
        }));
    }

    private void declare(DeclaredEnum declared) {
        DeclaredEnum first = enums.putIfAbsent(declared.entry().name(), declared);
        if (first != null) {
            problems.add(
                    declared.entry().key().at(),
                    duplicate("enum", first.entry())
                            + (first.inline() || declared.inline() ? " An inline enum is named COMMAND-FIELD." : "")
                            + " Declare it once under 'enums' and use its name, or rename one.");
        }
    }

    private Node hoistCommand(String command, Node body) {
        return rewrite(body, entry -> switch (entry.name()) {
            case "fields", FieldEdits.ADD, FieldEdits.CHANGE ->
                rewrite(entry.value(), field -> hoistField(command, field));
            case "get", "set", "do", "report" -> hoistCommand(command, entry.value());
            default -> entry.value();
        });
    }

    private Node hoistField(String command, Node.Entry field) {
        return rewrite(field.value(), entry -> {
            if (!(entry.value() instanceof Node.Mapping) || !CommandYaml.ENUM_KEYS.contains(entry.name())) {
                return entry.value();
            }
            Node.Scalar name = new Node.Scalar(entry.key().at(), command + "-" + field.name());
            declare(new DeclaredEnum(new Node.Entry(name, entry.value()), command));
            return name;
        });
    }

    private static Node rewrite(Node node, Function<Node.Entry, Node> newValue) {
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        mapping.entries()
                .forEach(entry -> entries.put(entry.name(), new Node.Entry(entry.key(), newValue.apply(entry))));
        return new Node.Mapping(node.at(), entries);
    }

    private static String duplicate(String what, Node.Entry first) {
        return "Duplicate " + what + " '" + first.name() + "', first declared at "
                + first.key().at() + ".";
    }
}
