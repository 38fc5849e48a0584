package dev.panelwire.serve;

import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.config.SiteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Notices that one of a site's files was edited. It compares their times and sizes, which works on network shares too. */
final class SiteFileWatcher {
    private final SiteSource source;
    private final Clock clock;
    private Map<Path, String> read = Map.of();
    private Map<Path, String> seen = Map.of();

    SiteFileWatcher(SiteSource source, Clock clock) {
        this.source = source;
        this.clock = clock;
    }

    /** Reads the files. Good or bad, they count as edited only once they change again. */
    SiteConfig read() {
        Map<Path, String> stamps = new HashMap<>();
        try {
            return source.read(clock, file -> stamps.put(file, stampOf(file)));
        } finally {
            read = stamps;
            seen = stamps;
        }
    }

    /** Returns whether a file has changed, and all have been at rest since the last call: an editor may be halfway through saving. */
    boolean isEdited() {
        Map<Path, String> before = seen;
        seen = read.keySet().stream().collect(Collectors.toMap(file -> file, SiteFileWatcher::stampOf));
        return seen.equals(before) && !seen.equals(read);
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey() + " "
                    + Files.isReadable(file);
        } catch (IOException missing) {
            return "";
        }
    }
}
