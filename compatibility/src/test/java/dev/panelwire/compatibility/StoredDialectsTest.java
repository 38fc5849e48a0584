package dev.panelwire.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The dialects among the fixtures mean what they meant. Their bytes are held by {@link CommandLineTest}. */
class StoredDialectsTest {
    private static final String PROJECT = "fixtures";
    private static final String DESCRIPTOR = "dev.panelwire.descriptor.Dialect";

    @ParameterizedTest
    @MethodSource("dev.panelwire.compatibility.Release#withFixtures")
    void theirDescriptorsGiveTheSameAnswers(Release release) throws Exception {
        Set<String> scalars = scalarsOf(release);
        List<String> differences = new ArrayList<>();
        try (URLClassLoader then = loader(release.build(), release.original(PROJECT));
                URLClassLoader regenerated = loader(Build.TODAY, release.upgraded(PROJECT));
                URLClassLoader kept = loader(Build.TODAY, release.original(PROJECT))) {
            List<Object> dialects = standalone(release, then);
            assertThat(dialects).isNotEmpty();
            for (Object dialect : dialects) {
                for (ClassLoader today : List.of(regenerated, kept)) {
                    differences.addAll(DescriptorComparison.differences(dialect, named(today, dialect), scalars));
                }
            }
        }

        assertThat(differences).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.panelwire.compatibility.Release#withFixtures")
    void theirDocsStillShowEachSentenceAndFrame(Release release) throws IOException {
        String then = markdownOf(release.original(PROJECT));
        String now = markdownOf(release.upgraded(PROJECT));
        List<String> shown = scalarsOf(release).stream()
                .filter(scalar -> scalar.contains(" ") && then.contains(scalar))
                .toList();

        assertThat(shown).isNotEmpty();
        assertThat(shown.stream().filter(scalar -> !now.contains(scalar))).isEmpty();
    }

    /** Leaves out the built-in dialects and their children, which grow from release to release. */
    private static List<Object> standalone(Release release, ClassLoader loader) throws Exception {
        Path folder = release.original(PROJECT).resolve("src/main/dialects");
        List<Object> dialects = new ArrayList<>();
        for (Object dialect : ServiceLoader.load(loader.loadClass(DESCRIPTOR), loader)) {
            Path header = folder.resolve(dialect + "/dialect.yaml");
            if (Files.exists(header)
                    && Files.readAllLines(header).stream()
                            .filter(line -> line.startsWith("extends: "))
                            .allMatch(line -> Files.exists(folder.resolve(line.split(" ")[1])))) {
                dialects.add(dialect);
            }
        }
        return dialects;
    }

    private static Object named(ClassLoader loader, Object name) throws ClassNotFoundException {
        return ServiceLoader.load(loader.loadClass(DESCRIPTOR), loader).stream()
                .map(ServiceLoader.Provider::get)
                .filter(dialect -> dialect.toString().equals(name.toString()))
                .findFirst()
                .orElseThrow();
    }

    private static URLClassLoader loader(Build build, Path project) throws IOException {
        URL[] locations = {
            build.commandLine().toUri().toURL(),
            project.resolve("target/classes").toUri().toURL()
        };
        return new URLClassLoader(locations, ClassLoader.getPlatformClassLoader());
    }

    private static String markdownOf(Path project) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : Release.filesIn(project.resolve("target"))) {
            if (file.toString().endsWith(".md")) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }

    private static Set<String> scalarsOf(Release release) throws IOException {
        Set<String> scalars = new TreeSet<>();
        for (Path file : Release.filesIn(release.fixtures().resolve("project"))) {
            if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")) {
                try (Reader text = Files.newBufferedReader(file)) {
                    collect(new Yaml().compose(text), scalars);
                }
            }
        }
        return scalars;
    }

    private static void collect(Node node, Set<String> scalars) {
        if (node instanceof ScalarNode scalar) {
            scalars.add(scalar.getValue());
        } else if (node instanceof SequenceNode sequence) {
            sequence.getValue().forEach(item -> collect(item, scalars));
        } else if (node instanceof MappingNode mapping) {
            mapping.getValue().forEach(entry -> {
                collect(entry.getKeyNode(), scalars);
                collect(entry.getValueNode(), scalars);
            });
        }
    }
}
