package dev.panelwire.cli.survey;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Survey;
import dev.panelwire.yaml.InvalidFileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes a child of a survey's dialect that describes the display's departures, as far as YAML can. */
final class DialectDraft {
    private static final int LONGEST_NAME = 40;

    private final Survey survey;
    private final Dialect parent;

    private DialectDraft(Survey survey, Dialect parent) {
        this.survey = survey;
        this.parent = parent;
    }

    /** Returns the lines of a dialect that loads, or none. Only a built-in dialect's YAML is at hand to extend. */
    static List<String> of(Survey survey) {
        if (survey.departures().isEmpty()) {
            return List.of();
        }
        return SpecLoader.loadPublished().stream()
                .filter(parent -> parent.name().equals(survey.dialect().name()))
                .findFirst()
                .map(parent -> new DialectDraft(survey, parent).lines())
                .orElse(List.of());
    }

    private List<String> lines() {
        Map<String, CommandDraft> byCommand = new LinkedHashMap<>();
        for (Capture capture : survey.captures()) {
            capture.meaning()
                    .flatMap(Meaning::command)
                    .flatMap(parent::command)
                    .ifPresent(command -> byCommand
                            .computeIfAbsent(command.name(), name -> new CommandDraft(command, survey))
                            .add(capture));
        }
        List<CommandDraft> all =
                byCommand.values().stream().filter(draft -> !draft.isEmpty()).toList();
        if (all.isEmpty() || loads(all)) {
            return all.isEmpty() ? List.of() : yaml(all);
        }
        // A change can break a rule of the language, as a range does that outgrows its bits.
        List<CommandDraft> valid = new ArrayList<>();
        for (CommandDraft draft : all) {
            valid.add(draft);
            if (!loads(valid)) {
                valid.remove(draft);
            }
        }
        if (valid.isEmpty()) {
            return List.of();
        }
        List<String> lines = yaml(valid);
        all.stream()
                .filter(draft -> !valid.contains(draft))
                .forEach(draft -> lines.add("# " + draft.name() + " needs its fields written anew."));
        return lines;
    }

    private List<String> yaml(List<CommandDraft> drafts) {
        List<String> lines = new ArrayList<>(List.of("format: 1", "name: " + name(), "extends: " + parent.name()));
        Map<String, Set<String>> enums = new LinkedHashMap<>();
        drafts.forEach(draft -> draft.enumValues()
                .forEach((name, values) -> enums.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                        .addAll(values)));
        if (!enums.isEmpty()) {
            lines.add("enums:");
            enums.forEach((name, values) -> lines.add("  " + name + ": {" + String.join(", ", values) + "}"));
        }
        List<String> commands =
                drafts.stream().flatMap(draft -> draft.lines().stream()).toList();
        if (!commands.isEmpty()) {
            lines.add("commands:");
            lines.addAll(commands);
        }
        return lines;
    }

    // The model is the display's own text, so only its letters and digits are used.
    private String name() {
        String model = survey.model()
                .orElse("")
                .replaceFirst("(?s)/.*", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
        return "my-" + (model.isEmpty() ? "display" : model.substring(0, Math.min(model.length(), LONGEST_NAME)));
    }

    private boolean loads(List<CommandDraft> drafts) {
        try {
            Path root = Files.createTempDirectory("panelwire-draft");
            // A parent is looked for beside a dialect's folder, which must not be the shared temporary one.
            Path folder = root.resolve("draft");
            Path file = folder.resolve("dialect.yaml");
            try {
                Files.createDirectory(folder);
                Files.write(file, yaml(drafts));
                return !SpecLoader.load(folder).isEmpty();
            } finally {
                for (Path made : List.of(file, folder, root)) {
                    Files.deleteIfExists(made);
                }
            }
        } catch (InvalidFileException | IOException invalid) {
            return false;
        }
    }
}
