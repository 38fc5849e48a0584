package dev.panelwire.generator.read;

import dev.panelwire.generator.model.Survey;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.YamlReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the surveys in the folder {@code displays} beside a folder named {@code dialects}, for the docs. It passes over
 * any other file, since such a folder may have another use. It is the SDK that checks a survey.
 */
public final class SurveyFolder {
    private SurveyFolder() {}

    /** Returns the surveys that go with a folder of dialects, in the order of their files' names. */
    public static List<Survey> beside(Path dialects) {
        Path root = dialects.toAbsolutePath().normalize();
        Path folder = root.resolveSibling("displays");
        if (!root.endsWith("dialects") || !Files.isDirectory(folder)) {
            return List.of();
        }
        List<Survey> surveys = new ArrayList<>();
        new Problems().attempt(() -> {
            for (Path file : DialectSource.yamlFiles(folder)) {
                Problems ignored = new Problems();
                ignored.attempt(() -> {
                    Node.Mapping keys =
                            YamlReader.read(file, file.toString(), ignored).mapping();
                    if (keys.get("captures").isPresent() && text(keys, "format").equals("1")) {
                        surveys.add(survey(keys));
                    }
                });
            }
        });
        return List.copyOf(surveys);
    }

    private static Survey survey(Node.Mapping keys) {
        return new Survey(
                text(keys, "dialect"),
                text(keys, "model"),
                text(keys, "firmware"),
                text(keys, "source"),
                items(keys, "notes").map(Node::text).toList(),
                items(keys, "captures").map(item -> capture(item.mapping())).toList());
    }

    private static Survey.Capture capture(Node.Mapping keys) {
        String reply = keys.get("reply")
                .map(frame -> frame instanceof Node.Mapping inText
                        ? text(inText, "text").replace("\r", "\\r").replace("\n", "\\n")
                        : frame.text())
                .orElse("");
        return new Survey.Capture(
                text(keys, "get"),
                reply,
                text(keys, "masked").equalsIgnoreCase("true"),
                text(keys, "outcome"),
                text(keys, "means"));
    }

    private static Stream<Node> items(Node.Mapping keys, String key) {
        return keys.get(key).stream().flatMap(list -> list.items().stream());
    }

    private static String text(Node.Mapping keys, String key) {
        return keys.get(key).map(Node::text).orElse("");
    }
}
