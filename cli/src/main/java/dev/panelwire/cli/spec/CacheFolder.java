package dev.panelwire.cli.spec;

import dev.panelwire.site.text.FileNames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The folder of compiled specs. What lies there is run, so it must be the user's alone. */
final class CacheFolder {
    private static final int MOST_KEPT = 100;
    private static final Duration UNTOUCHED_FOR = Duration.ofDays(1);

    private CacheFolder() {}

    /** Returns the folder, and makes it if it is missing. */
    static Path open(Map<String, String> environment) throws IOException {
        Path folder = home(environment).resolve("panelwire").resolve("specs");
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return Files.createDirectories(folder);
        }
        var ownerOnly = PosixFilePermissions.fromString("rwx------");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
        }
        // A user without an account has no name to compare, but owns what it creates.
        Path probe = folder.resolve(ProcessHandle.current().pid() + "-" + System.nanoTime() + ".probe");
        Files.createFile(probe);
        try {
            for (Path part : List.of(folder.resolve(".."), folder)) {
                PosixFileAttributes found = Files.readAttributes(part, PosixFileAttributes.class);
                if (!found.owner().equals(Files.getOwner(probe))
                        || PosixFilePermissions.toString(found.permissions()).lastIndexOf('w') > 1) {
                    throw new IOException("others may write to " + part.normalize());
                }
            }
        } finally {
            Files.delete(probe);
        }
        return folder;
    }

    /** Deletes what interrupted runs left, and the oldest jars. Nothing recent goes, as another run may be using it. */
    static void prune(Path folder) {
        File[] entries = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
        long recent = System.currentTimeMillis() - UNTOUCHED_FOR.toMillis();
        record Entry(File file, long modified) {}
        List<Entry> newestFirst = Arrays.stream(entries)
                .map(file -> new Entry(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Entry::modified).reversed())
                .toList();
        for (int i = 0; i < newestFirst.size(); i++) {
            Entry entry = newestFirst.get(i);
            if (entry.modified() < recent
                    && (i >= MOST_KEPT || !entry.file().getName().endsWith(".jar"))) {
                deleteQuietly(entry.file().toPath());
            }
        }
    }

    /** Returns whether a file or folder is gone. What stays is harmless, and a later run tries again. */
    static boolean deleteQuietly(Path path) {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
            return true;
        } catch (IOException | UncheckedIOException inUse) {
            return false;
        }
    }

    private static Path home(Map<String, String> environment) {
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            if (!environment.getOrDefault(variable, "").isEmpty()) {
                return FileNames.path(environment.getOrDefault(variable, ""));
            }
        }
        return Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache");
    }
}
