package dev.panelwire.cli.backup;

import dev.panelwire.cli.fleet.ConnectedDisplay;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.Setting;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.store.BackupWriter;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Saves each display's settings. */
public final class BackupCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET FILE", 2, 2)
                .withDetails(Selection.TARGET_HELP + " For an inventory FILE is a folder, which gets NAME.yaml for each"
                        + " row. The power, the clock, ids and network addresses are left out.")
                .withLink()
                .withOptions(Option.IDS, Option.TAG, Option.YES, Option.JSON)
                .withExamples("192.0.2.10 lobby.yaml", "@site.csv backups");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Selection selection = Selection.withIds(arguments, terminal);
        Path path = FileNames.path(arguments.operand(1));
        Map<String, Path> files = selection.isInventory() ? BackupFolder.filesByName(selection, path) : Map.of();
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            if (selection.isInventory()) {
                createFolder(path);
            }
            selection.check(row ->
                    BackupWriter.requireWritable(files.getOrDefault(row.name(), path), arguments.has(Option.YES)));
            return runner.show(
                    display -> save(display, files.getOrDefault(display.row().name(), path)));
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

    private static Result save(ConnectedDisplay display, Path file) {
        Backup backup = Backup.read(display.certain().client());
        List<Setting> entries = backup.settings();
        List<String> skipped = backup.skipped().stream().map(Reading::toString).toList();
        if (entries.isEmpty()) {
            throw SiteErrors.of(
                    Kind.REFUSED,
                    List.of("The display reports no setting, so " + file
                            + " was not written. "
                            + (display.saysOn()
                                    ? "It says that it is on, so let it finish booting, or check its dialect."
                                    : "Switch it on first, and let it boot.")));
        }
        BackupWriter.write(backup, file);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("file", file.toString());
        json.put("saved", entries.size());
        json.put("skipped", skipped);
        String saved = "saved " + entries.size() + " settings in " + file;
        List<String> offScreen =
                backup.offScreen().stream().map(Reading::toString).toList();
        List<String> refused =
                skipped.stream().filter(name -> !offScreen.contains(name)).toList();
        List<String> lines = new ArrayList<>(List.of(saved));
        if (!refused.isEmpty()) {
            lines.add("skipped, as refused or not settable: " + String.join(", ", refused));
        }
        if (!offScreen.isEmpty()) {
            json.put("off-screen", offScreen);
            lines.add("skipped, as readable only while their source is on the screen: " + String.join(", ", offScreen));
        }
        return new Result(
                json, lines, Map.of("result", saved + (skipped.isEmpty() ? "" : ", skipped " + skipped.size())), null);
    }
}
