package dev.panelwire.cli.backup;

import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The backups of an inventory: one file for each display, named after its row. */
final class BackupFolder {
    private static final int LONGEST_NAME = 200;

    private BackupFolder() {}

    /** Returns each row's file, and refuses names that would share one. */
    static Map<String, Path> filesByName(Selection selection, Path folder) {
        Map<String, Path> files = new HashMap<>();
        Map<String, String> owners = new HashMap<>();
        selection.check(row -> {
            String stem =
                    row.name().replaceAll("[^\\p{L}\\p{N}_]+", " ").strip().replace(' ', '-');
            if (stem.isEmpty() || stem.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
                throw SiteErrors.badInput(
                        "The name is too long for a file, or has no letter or digit. Rename the row.");
            }
            String file = stem + ".yaml";
            String owner = owners.putIfAbsent(file.toLowerCase(Locale.ROOT), row.name());
            if (owner != null) {
                throw SiteErrors.badInput(
                        row.name() + " and " + owner + " would share the file " + file + ". Rename one.");
            }
            files.put(row.name(), folder.resolve(FileNames.path(file)));
        });
        return files;
    }
}
