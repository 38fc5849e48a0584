package dev.panelwire.generator.read;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Reads the dialects of the spec jar on the generator's class path. */
final class PublishedDialects {
    /** What the names of their files start with in a message. */
    static final String PREFIX = "panelwire-spec/";

    private static final String FOLDER = "META-INF/panelwire/dialects";

    private PublishedDialects() {}

    // A build that is not clean leaves the empty folder of a dialect that is gone.
    static List<String> names() {
        return inFolder(folder -> DialectSource.list(folder).stream()
                .filter(DialectSource::isDialect)
                .map(dialect -> dialect.getFileName().toString())
                .toList());
    }

    static DialectSource read(String name, Problems problems) {
        return inFolder(folder -> DialectSource.read(folder.resolve(name), PREFIX + name, problems));
    }

    static <T> T inFolder(Function<Path, T> action) {
        URL url = Objects.requireNonNull(
                PublishedDialects.class.getClassLoader().getResource(FOLDER),
                "panelwire-spec is not on the class path");
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                // A file system of its own each time, so that parallel builds share nothing.
                try (FileSystem files =
                        FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
                    return action.apply(files.getPath(FOLDER));
                }
            }
            return action.apply(Path.of(url.toURI()));
        } catch (IOException | URISyntaxException failure) {
            throw new Rejection(
                    Location.of(url.toString()), "The published dialects cannot be read (" + failure + ").");
        }
    }
}
