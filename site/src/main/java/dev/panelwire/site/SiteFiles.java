package dev.panelwire.site;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Scene;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.store.BackupFolder;
import dev.panelwire.site.store.BackupReader;
import dev.panelwire.site.store.SceneFile;
import java.nio.file.Path;
import java.util.function.Function;

/** Reads the files of backups and scenes. Each is checked whole, and a {@link SiteException} names every fault with its line. */
public final class SiteFiles {
    private SiteFiles() {}

    /** Reads a backup that this or an earlier release wrote. */
    public static Backup readBackup(Path file, DialectSet dialects) {
        return BackupReader.read(file, dialects);
    }

    /** Reads a scene. It may hold no step, toggle or action. */
    public static Scene readScene(Path file, DialectSet dialects) {
        return SceneFile.read(file, dialects);
    }

    /** Returns what names the file {@code NAME.yaml} in a folder for each row. It refuses two names that would share one. */
    public static Function<Row, Path> in(Path folder) {
        BackupFolder files = new BackupFolder(folder);
        return row -> files.fileOf(row.name());
    }
}
