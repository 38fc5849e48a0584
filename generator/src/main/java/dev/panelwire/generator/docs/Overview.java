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
        Map<String, List<CommandRow>> rows = new TreeMap<>();
        topicsByCommand.forEach((command, topics) -> rows.computeIfAbsent(
                        Collections.max(topics, Comparator.comparingInt(topic -> Collections.frequency(topics, topic))),
                        unused -> new ArrayList<>())
                .add(new CommandRow(
                        command,
                        dialects.stream().map(dialect -> cell(dialect, command)).toList())));
        return rows.entrySet().stream()
                .map(topic -> new TopicTable(topic.getKey(), topic.getValue()))
                .toList();
    }

    private static String cell(Dialect dialect, String name) {
        return dialect.command(name)
                .map(command -> Markdown.link(
                        codes(command.get()) + " / " + codes(command.set()), Page.of(dialect, Page.of(name))))
                .orElse("");
    }

    private static String codes(@Nullable Operation operation) {
        return operation == null ? "–" : Markdown.codes(operation);
    }
}
