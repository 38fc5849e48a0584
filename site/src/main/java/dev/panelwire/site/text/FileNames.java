package dev.panelwire.site.text;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns names that people give into paths. */
public final class FileNames {
    private FileNames() {}

    public static Path path(String name) {
        try {
            if (name.isEmpty()) {
                throw SiteErrors.badInput("The file name is empty.");
            }
            return Path.of(name);
        } catch (InvalidPathException wrong) {
            throw SiteErrors.badInput("'" + name + "' is not a file name: " + wrong.getReason() + ".");
        }
    }
}
