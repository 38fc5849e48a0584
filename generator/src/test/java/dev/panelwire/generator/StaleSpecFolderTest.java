package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build that is not clean leaves among the built-in dialects. */
class StaleSpecFolderTest {
    // It takes a sign to make the loader look at the other built-in dialects.
    private static final String ACME = Specs.HEADER + """
            detect: [{get: level}]
            commands: {level: {get: 0x73, fields: {level: {range: 0..100}}}}
            """;

    @TempDir
    Path classes;

    private Path dialects;

    @BeforeEach
    void copyTheFramings() throws Exception {
        dialects = classes.resolve("META-INF/panelwire/dialects");
        for (String file : List.of("sicp.yaml", "sicp-no-group.yaml")) {
            Specs.write(dialects.resolveSibling("framings"), file, Files.readString(Path.of("../spec/framings", file)));
        }
    }

    @Test
    void anEmptyFolderIsPassedOver() throws Exception {
        Specs.write(dialects, "acme/dialect.yaml", ACME);
        Files.createDirectory(dialects.resolve("gone"));

        assertThat(loadPublished()).singleElement().asString().contains("name=acme");
    }

    @Test
    void aFolderWithAnotherNameThanItsDialectLoads() throws Exception {
        Specs.write(dialects, "renamed/dialect.yaml", ACME);

        assertThat(loadPublished()).singleElement().asString().contains("name=acme");
    }

    /** Loads them with a generator of its own, which finds this test's folder before the spec jar. */
    private List<String> loadPublished() throws Exception {
        List<URL> path = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object loaded = loader.loadClass(SpecLoader.class.getName())
                    .getMethod("loadPublished")
                    .invoke(null);
            return ((List<?>) loaded).stream().map(Object::toString).toList();
        }
    }
}
