package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pages about all dialects: their list, and their comparison command by command. */
record Overview(List<Dialect> dialects) {
    record DialectRow(Dialect dialect, String link, int commands) {}

    record TopicTable(String heading, List<CommandRow> rows) {}

    record CommandRow(String name, List<String> cells) {}

    boolean several() {
        return dialects.size() > 1;
    }

    List<DialectRow> list() {
        return dialects.stream()
                .map(dialect -> new DialectRow(
                        dialect,
                        Page.of(dialect, Page.INDEX),
                        dialect.commands().size()))
                .toList();
    }

    /** Returns each command once, under the topic that most dialects give it. */
    List<TopicTable> topics() {
        Map<String, List<String>> topicsByCommand = new TreeMap<>();
        for (Dialect dialect : dialects) {
            for (Command command : dialect.commands()) {
                topicsByCommand
                        .computeIfAbsent(command.name(), unused -> new ArrayList<>())
                        .add(DialectView.heading(command.topic()));
            }
        }
        Subjects subjects = new Subjects(dialects);
        List<Column> columns = dialects.stream()
                .map(dialect -> new Column(dialect, subjects.commandsBySubject(dialect)))
                .toList();
        Map<String, List<CommandRow>> rows = new TreeMap<>();
        topicsByCommand.forEach((command, topics) -> rows.computeIfAbsent(
                        Collections.max(topics, Comparator.comparingInt(topic -> Collections.frequency(topics, topic))),
                        unused -> new ArrayList<>())
                .add(new CommandRow(
                        command,
                        columns.stream().map(column -> column.cell(command)).toList())));
        return rows.entrySet().stream()
                .map(topic -> new TopicTable(topic.getKey(), topic.getValue()))
                .toList();
    }

    private record Column(Dialect dialect, Map<String, List<Command>> bySubject) {
        String cell(String name) {
            return dialect.command(name)
                    .map(command -> link(codes(command.get()) + " / " + codes(command.set()), command))
                    .orElseGet(() -> bySubject.getOrDefault(name, List.of()).stream()
                            .map(other -> "*in* " + link(other.name(), other))
                            .collect(Collectors.joining(", ")));
        }

        private String link(String label, Command command) {
            return Markdown.link(label, Page.of(dialect, Page.of(command.name())));
        }
    }

    private static String codes(@Nullable Operation operation) {
        return operation == null ? "–" : Markdown.codes(operation);
    }
}
