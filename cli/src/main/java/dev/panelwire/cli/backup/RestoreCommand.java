package dev.panelwire.cli.backup;

import dev.panelwire.Client;
import dev.panelwire.cli.fleet.ConnectedDisplay;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Preflight;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Field;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.RestoreReport;
import dev.panelwire.portable.Setting;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.store.BackupReader;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Profile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Brings each display back to a backup. */
public final class RestoreCommand implements Subcommand {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    @Override
    public Syntax syntax() {
        return new Syntax("TARGET FILE", 2, 2)
                .withDetails(
                        Selection.TARGET_HELP + " The whole file is validated first, and each change is read back. For"
                                + " an inventory, a file goes to every row, and a folder gives each row its NAME.yaml.")
                .withLink()
                .withOptions(Option.IDS, Option.TAG, Option.WITH_PLACEMENT, Option.WAIT, Option.DRY_RUN, Option.JSON)
                .withExamples("192.0.2.10 lobby.yaml --dry-run", "@site.csv backups");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Selection named = Selection.withIds(arguments, terminal);
        Path path = FileNames.path(arguments.operand(1));
        if (Files.isDirectory(path) && !named.isInventory()) {
            throw SiteErrors.badInput(path + " is a folder. Give the file of one display.");
        }
        Map<String, Path> files = Files.isDirectory(path) ? BackupFolder.filesByName(named, path) : Map.of();
        Map<Path, Backup> backups = new HashMap<>();
        for (Listing row : named.rows()) {
            backups.computeIfAbsent(
                    files.getOrDefault(row.name(), path), file -> BackupReader.read(file, arguments.dialects()));
        }
        boolean copies = files.isEmpty() && named.rows().size() > 1 && !arguments.has(Option.WITH_PLACEMENT);
        List<String> leftOut = copies ? placementIn(Objects.requireNonNull(backups.get(path))) : List.of();
        if (!leftOut.isEmpty()) {
            backups.replaceAll((file, backup) -> backup.withoutPlacement());
            terminal.note("panelwire: Not copied, as it belongs to one display's place: " + String.join(", ", leftOut)
                    + ". To give it to every display, add --with-placement.");
        }
        Function<Listing, Backup> backupOf =
                row -> Objects.requireNonNull(backups.get(files.getOrDefault(row.name(), path)));
        boolean dryRun = arguments.has(Option.DRY_RUN);
        Duration patience = arguments.duration(Option.WAIT).orElse(PATIENCE);
        try (FleetRunner runner = new FleetRunner(named, arguments, terminal)) {
            Preflight.check(runner, arguments.dialects()::all, (row, client) -> {
                if (row.addressing().dialect() != null) {
                    Backup backup = backupOf.apply(row);
                    backup.check(withProfileOf(backup, row.addressing(), client));
                }
            });
            return runner.show(display -> {
                Backup backup = backupOf.apply(display.row());
                Client client = identified(display, backup, terminal);
                RestoreReport report = dryRun ? backup.compareWith(client) : backup.restoreTo(client, patience);
                report.entries().stream()
                        .filter(entry -> !entry.note().isEmpty())
                        .forEach(entry -> terminal.warn(display.row().place(), entry.setting() + ": " + entry.note()));
                return RestoreResult.of(report, dryRun, leftOut);
            });
        }
    }

    private static List<String> placementIn(Backup backup) {
        return backup.settings().stream()
                .filter(Setting::isPlacement)
                .map(Setting::command)
                .distinct()
                .toList();
    }

    /** Returns the client for what the user says of a display, then what it says itself, and then what the file does. */
    private static Client identified(ConnectedDisplay display, Backup backup, Terminal terminal) {
        if (display.row().addressing().dialect() == null || backup.profile().equals(Profile.ANY)) {
            return display.certain().client();
        }
        Client told = Detector.identify(display.client());
        Profile profile = told.profile();
        Addressing known = display.addressing()
                .withProfile(
                        profile.platforms(),
                        profile.protocol().map(Object::toString).orElse(null));
        Client assumed = withProfileOf(backup, known, told);
        if (assumed.profile().platforms().equals(profile.platforms())) {
            return assumed;
        }
        if (reportsOtherRanges(assumed)) {
            return told;
        }
        terminal.warn(
                display.row().place(),
                "The display does not name its platform, so the file's is taken. If it has another, give --platform.");
        return assumed;
    }

    /** Returns whether a display reports a number that the platform which it is taken for does not have. */
    private static boolean reportsOtherRanges(Client assumed) {
        Controls controls = Controls.of(assumed);
        for (Reading setting : controls.settings()) {
            List<Field> telling =
                    Assignments.setOf(assumed.dialect().command(setting.command())).layout().fields().stream()
                            .filter(field ->
                                    field.platformRanges().keySet().stream().anyMatch(assumed.profile()::isOn))
                            .toList();
            Map<String, Object> values;
            try {
                values = telling.isEmpty() ? Map.of() : controls.read(setting.command(), setting.arguments());
            } catch (RefusedException | MalformedFrameException notReported) {
                continue;
            }
            if (telling.stream()
                    .anyMatch(field -> values.get(field.name()) instanceof Integer number
                            && !field.range(assumed.profile()).contains(number))) {
                return true;
            }
        }
        return false;
    }

    private static Client withProfileOf(Backup backup, Addressing known, Client client) {
        if (!backup.dialect().equals(client.dialect())) {
            return client;
        }
        Addressing full = withProfile(known, backup.profile());
        Client.Builder builder =
                Client.on(client.link(), client.dialect()).sameAs(client).platforms(full.platforms());
        Optional.ofNullable(full.protocol()).ifPresent(builder::protocol);
        return builder.build();
    }

    private static Addressing withProfile(Addressing given, Profile otherwise) {
        return given.withProfile(
                given.platforms().isEmpty() ? otherwise.platforms() : given.platforms(),
                given.protocol() == null
                        ? otherwise.protocol().map(Object::toString).orElse(null)
                        : given.protocol());
    }
}
