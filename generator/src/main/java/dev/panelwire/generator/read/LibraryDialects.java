package dev.panelwire.generator.read;

import dev.panelwire.generator.output.YamlOutput;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads the dialects that other projects have put into their jars or class folders. */
final class LibraryDialects {
    private LibraryDialects() {}

    /** Returns the dialect of a name from the first library that has it. */
    static Optional<DialectSource> read(String name, List<Path> libraries, Problems problems) {
        for (Path library : libraries) {
            Optional<DialectSource> found = Optional.empty();
            String label = library.getFileName() + "/" + name;
            if (Files.isDirectory(library)) {
                found = readUnder(library, name, label, problems);
            } else if (library.toString().endsWith(".jar")) {
                try (FileSystem jar = FileSystems.newFileSystem(library)) {
                    found = readUnder(jar.getPath("/"), name, label, problems);
                } catch (IOException failure) {
                    throw new Rejection(Location.of(library.toString()), "The jar cannot be read (" + failure + ").");
                }
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<DialectSource> readUnder(Path root, String name, String label, Problems problems) {
        Path folder = root.resolve(YamlOutput.FOLDER).resolve(name);
        return DialectSource.isDialect(folder)
                ? Optional.of(DialectSource.read(folder, label, problems))
                : Optional.empty();
    }
}
