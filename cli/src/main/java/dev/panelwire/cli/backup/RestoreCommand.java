package dev.panelwire.cli.backup;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Preflight;
import dev.panelwire.cli.inventory.Row;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.portable.Controls;
import dev.panelwire.value.Profile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Brings each display back to a backup. */
public final class RestoreCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET FILE", 2, 2)
                .withDetails(
                        Selection.TARGET_HELP + " The whole file is validated first, and each change is read back. For"
                                + " an inventory, a file goes to every row, and a folder gives each row its NAME.yaml.")
                .withLink()
                .withOptions(Option.TAG, Option.DRY_RUN, Option.JSON)
                .withExamples("192.0.2.10 lobby.yaml --dry-run", "@site.csv backups");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Selection named = Selection.of(arguments, terminal);
        Path path = Arguments.path(arguments.operand(1));
        if (Files.isDirectory(path) && !named.isInventory()) {
            throw Failure.badInput(path + " is a folder. Give the file of one display.");
        }
        Map<String, Path> files = Files.isDirectory(path) ? BackupFolder.filesByName(named, path) : Map.of();
        Map<Path, Backup> backups = new HashMap<>();
        for (Row row : named.rows()) {
            backups.computeIfAbsent(files.getOrDefault(row.name(), path), file -> validated(file, row.target()));
        }
        Function<Row, Backup> backupOf =
                row -> Objects.requireNonNull(backups.get(files.getOrDefault(row.name(), path)));
        Selection selection = named.map(row -> withProfileOf(backupOf.apply(row), row));
        boolean dryRun = arguments.has(Option.DRY_RUN);
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            Preflight.check(runner, Dialects::all, (row, client) -> {
                if (row.addressing().dialect() != null) {
                    DesiredSetting.forDisplay(backupOf.apply(row), client);
                }
            });
            return runner.show(display -> {
                Client client = display.certain().client();
                List<DesiredSetting> desired = DesiredSetting.forDisplay(backupOf.apply(display.row()), client);
                return new Restoration(Controls.of(client), desired).run(dryRun);
            });
        }
    }

    /** Reads a file, and checks it against the kind of display that it was made from. */
    private static Backup validated(Path file, String anyTarget) {
        Backup backup = BackupReader.read(file);
        Addressing origin = withProfile(new Addressing(backup.dialect(), List.of(), null, 1, null), backup.profile());
        try (Link neverConnected = Link.open(anyTarget)) {
            DesiredSetting.validate(backup, origin.clientOn(neverConnected).build());
        }
        return backup;
    }

    // Where nothing is detected and the user names no platform, the file knows best how its values are encoded.
    private static Row withProfileOf(Backup backup, Row row) {
        return backup.dialect().equals(row.addressing().dialect())
                ? row.withAddressing(withProfile(row.addressing(), backup.profile()))
                : row;
    }

    private static Addressing withProfile(Addressing given, Profile otherwise) {
        return given.withProfile(
                given.platforms().isEmpty() ? otherwise.platforms() : given.platforms(),
                given.protocol() == null
                        ? otherwise.protocol().map(Object::toString).orElse(null)
                        : given.protocol());
    }
}
