package dev.panelwire.site;

import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Scene;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.error.SiteException.Remedy;
import dev.panelwire.site.store.BackupWriter;
import dev.panelwire.site.store.SceneFile;
import dev.panelwire.site.store.YamlFiles;
import dev.panelwire.site.text.SiteErrors;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Saves each display's settings. A display in standby reports few, so a file that has more is kept. */
final class BackupTask {
    private final TaskRunner runner;
    private final Function<Row, Path> naming;
    private final Map<Row, Path> files = new HashMap<>();
    private final boolean overwrites;

    BackupTask(TaskRunner runner, Function<Row, Path> naming) {
        this.runner = runner;
        this.naming = naming;
        overwrites = runner.options.has(Flag.OVERWRITE);
    }

    List<Result<Backup>> saveAll() {
        checkFiles("backup", BackupWriter::isBackup);
        return runner.ask(turn -> {
            Backup backup = Backup.read(turn.display().certain());
            Path file = fileFor(turn, backup.settings().isEmpty(), path -> BackupWriter.lossIn(path, backup));
            BackupWriter.write(backup, file);
            if (backup.skipped().size() > backup.settings().size()
                    && !turn.display().saysOn()) {
                runner.warn(
                        turn.row(),
                        "The display reports few of its settings, as in standby. Switch it on and save it again.");
            }
            return turn.result(backup, null, () -> SiteJson.backup(file, backup));
        });
    }

    List<Result<Scene>> savePortable() {
        checkFiles("scene", SceneFile::isScene);
        return runner.ask(turn -> {
            turn.display().requireCertain();
            Scene scene = Scene.read(turn.display().display());
            Path file = fileFor(turn, scene.features().isEmpty(), path -> SceneFile.lossIn(path, scene));
            SceneFile.write(scene, file);
            return turn.result(scene, null, () -> SiteJson.backup(file, scene));
        });
    }

    private void checkFiles(String kind, Predicate<Path> isOne) {
        Map<Path, Row> owners = new HashMap<>();
        RowChecks.each(runner.rows(), row -> {
            Path file = naming.apply(row);
            Row owner = owners.putIfAbsent(file.toAbsolutePath().normalize(), row);
            if (owner != null) {
                throw SiteErrors.badInput(row + " and " + owner + " would share the file " + file + ".");
            }
            YamlFiles.requireWritable(file);
            if (!overwrites && file.toFile().length() > 0 && !isOne.test(file)) {
                throw SiteErrors.badInput(file + " exists and is no " + kind + ".", Remedy.OVERWRITE);
            }
            files.put(row, file);
        });
    }

    /** Returns a row's file, unless writing it would lose something. */
    private Path fileFor(Turn turn, boolean empty, Function<Path, Optional<String>> loss) {
        Path file = Objects.requireNonNull(files.get(turn.row()));
        if (empty) {
            throw SiteErrors.of(
                    Kind.REFUSED,
                    List.of("The display reports no setting, so " + file + " was not written. "
                            + (turn.display().saysOn()
                                    ? "It says that it is on, so let it finish booting, or check its dialect."
                                    : "Switch it on first, and let it boot.")));
        }
        String fuller = overwrites ? null : loss.apply(file).orElse(null);
        if (fuller != null) {
            String advice = turn.display().saysOn() ? "" : " The display may be in standby, so switch it on first.";
            throw new SiteException(
                    Kind.REFUSED, List.of(fuller + " The fuller file is kept." + advice), Remedy.OVERWRITE, null);
        }
        return file;
    }
}
