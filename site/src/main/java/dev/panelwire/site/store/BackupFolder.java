package dev.panelwire.site.store;

import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The backups of an inventory: one file for each display, named after its row. */
public final class BackupFolder {
    private static final int LONGEST_NAME = 200;

    private final Path folder;
    private final Map<String, String> owners = new HashMap<>();

    public BackupFolder(Path folder) {
        this.folder = folder;
    }

    /** Returns a row's file, and refuses a name that would share it with an earlier one. */
    public synchronized Path fileOf(String name) {
        String stem = name.replaceAll("[^\\p{L}\\p{N}_]+", " ").strip().replace(' ', '-');
        if (stem.isEmpty() || stem.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
            throw SiteErrors.badInput("The name is too long for a file, or has no letter or digit. Rename the row.");
        }
        String file = stem + ".yaml";
        String owner = owners.computeIfAbsent(file.toLowerCase(Locale.ROOT), unused -> name);
        if (!owner.equals(name)) {
            throw SiteErrors.badInput(name + " and " + owner + " would share the file " + file + ". Rename one.");
        }
        return folder.resolve(FileNames.path(file));
    }
}
