package dev.panelwire.cli.backup;

import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.fleet.Output;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.Backup;
import dev.panelwire.site.Row;
import dev.panelwire.site.SiteFiles;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Saves each display's settings. */
public final class BackupCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET FILE", 2, 2)
                .withDetails(
                        Selection.TARGET_HELP + " For an inventory FILE is a folder, which gets NAME.yaml for each"
                                + " row. The power, the clock, ids and network addresses are left out. A file that has more than the display now reports is kept.")
                .withLink()
                .withRows()
                .withOptions(Option.PORTABLE, Option.IDS, Option.YES, Option.JSON)
                .withExamples("192.0.2.10 lobby.yaml", "@site.csv backups");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Selection selection = Selection.of(arguments, terminal);
        Path path = FileNames.path(arguments.operand(1));
        Function<Row, Path> files = selection.isInventory() ? SiteFiles.in(path) : row -> path;
        try (OpenSite site = new OpenSite(selection, arguments, terminal)) {
            if (selection.isInventory()) {
                createFolder(path);
            }
            return arguments.has(Option.PORTABLE)
                    ? site.results()
                            .print(
                                    site.displays().backupPortable(files),
                                    (result, scene) -> Output.of("saved "
                                            + scene.features().size() + " settings in " + files.apply(result.row())))
                    : site.results()
                            .print(
                                    site.displays().backup(files),
                                    (result, backup) -> describe(backup, files.apply(result.row())));
        }
    }

    private static void createFolder(Path folder) {
        if (!Files.isDirectory(folder)
                && (Files.exists(folder) || folder.toString().matches("(?i).*\\.ya?ml"))) {
            throw SiteErrors.badInput(
                    "An inventory is saved as one file for each display, so give a folder in place of " + folder + ".");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw SiteErrors.ofFile("create the folder", folder, failure);
        }
    }

    private static Output describe(Backup backup, Path file) {
        String saved = "saved " + backup.settings().size() + " settings in " + file;
        List<String> lines = new ArrayList<>(List.of(saved));
        addNames(lines, "never in a backup", backup.notCovered());
        addNames(
                lines,
                "skipped, as refused or not settable",
                backup.skipped().stream()
                        .filter(one -> !backup.offScreen().contains(one))
                        .toList());
        addNames(lines, "skipped, as readable only while their source is on the screen", backup.offScreen());
        return new Output(
                lines,
                Map.of(
                        "result",
                        saved
                                + (backup.skipped().isEmpty()
                                        ? ""
                                        : ", skipped " + backup.skipped().size())));
    }

    private static void addNames(List<String> lines, String heading, List<?> names) {
        if (!names.isEmpty()) {
            lines.add(heading + ": " + names.stream().map(Object::toString).collect(Collectors.joining(", ")));
        }
    }
}
