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
import dev.panelwire.portable.RestoreReport;
import dev.panelwire.portable.RestoreReport.State;
import dev.panelwire.portable.Setting;
import dev.panelwire.site.Row;
import dev.panelwire.site.SiteFiles;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.site.text.ValueText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Brings each display back to a backup. */
public final class RestoreCommand implements Subcommand {

    @Override
    public Syntax syntax() {
        return new Syntax("TARGET FILE", 2, 2)
                .withDetails(
                        Selection.TARGET_HELP + " The whole file is validated first, and each change is read back. For"
                                + " an inventory, a file goes to every row, and a folder gives each row its NAME.yaml.")
                .withLink()
                .withRows()
                .withOptions(Option.IDS, Option.WITH_PLACEMENT, Option.WAIT, Option.DRY_RUN, Option.JSON)
                .withExamples("192.0.2.10 lobby.yaml --dry-run", "@site.csv backups");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Selection selection = Selection.of(arguments, terminal);
        Path path = FileNames.path(arguments.operand(1));
        boolean folder = Files.isDirectory(path);
        if (folder && !selection.isInventory()) {
            throw SiteErrors.badInput(path + " is a folder. Give the file of one display.");
        }
        boolean dryRun = arguments.has(Option.DRY_RUN);
        try (OpenSite site = new OpenSite(selection, arguments, terminal)) {
            if (folder) {
                Function<Row, Backup> own =
                        SiteFiles.in(path).andThen(file -> SiteFiles.readBackup(file, arguments.dialects()));
                return site.results()
                        .print(site.displays().restore(own), (result, report) -> describe(report, dryRun, List.of()));
            }
            Backup backup = SiteFiles.readBackup(path, arguments.dialects());
            boolean copies = selection.isInventory() && !arguments.has(Option.WITH_PLACEMENT);
            List<String> leftOut = backup.settings().stream()
                    .filter(setting -> copies && setting.isPlacement())
                    .map(Setting::command)
                    .distinct()
                    .toList();
            if (!leftOut.isEmpty()) {
                terminal.note("panelwire: Not copied, as it belongs to one display's place: "
                        + String.join(", ", leftOut) + ". To give it to every display, add --with-placement.");
            }
            return site.results()
                    .print(
                            copies
                                    ? site.displays().restore(backup)
                                    : site.displays().restore(row -> backup),
                            (result, report) -> describe(report, dryRun, leftOut));
        }
    }

    private static Output describe(RestoreReport report, boolean dryRun, List<String> leftOut) {
        List<String> lines = new ArrayList<>();
        List<String> converted = new ArrayList<>();
        for (RestoreReport.Entry entry : report.entries()) {
            Setting setting = entry.setting();
            if (!entry.convertedFrom().isEmpty()) {
                converted.add(setting + ": "
                        + entry.convertedFrom().entrySet().stream()
                                .map(field -> field.getKey() + " " + field.getValue() + " is "
                                        + setting.values().get(field.getKey()))
                                .collect(Collectors.joining(", ")));
            }
            if (entry.state() == State.CHANGED || entry.state() == State.UNCONFIRMED) {
                lines.add(
                        setting + ": " + changesOf(entry) + (entry.state() == State.CHANGED ? "" : " (not read back)"));
            }
        }
        String summary = (dryRun ? "would change " : "changed ") + lines.size() + " of "
                + report.entries().size() + " settings" + (report.stoppedBy().isPresent() ? ", then stopped" : "")
                + (leftOut.isEmpty() ? "" : "; left out " + String.join(", ", leftOut));
        converted.forEach(text -> lines.add("converted to this display's range, " + text));
        lines.add(summary);
        return new Output(
                lines,
                Map.of("result", summary + (converted.isEmpty() ? "" : "; converted " + String.join("; ", converted))));
    }

    private static String changesOf(RestoreReport.Entry entry) {
        return entry.setting().values().entrySet().stream()
                .filter(field -> !field.getValue().equals(entry.before().get(field.getKey())))
                .map(field -> field.getKey() + " " + ValueText.of(entry.before().getOrDefault(field.getKey(), "?"))
                        + " -> " + ValueText.of(field.getValue()))
                .collect(Collectors.joining(", "));
    }
}
