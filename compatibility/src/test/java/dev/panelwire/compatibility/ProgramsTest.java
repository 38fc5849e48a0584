package dev.panelwire.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** A project, with the Java that its release's plugin generated, passes its tests on today's SDK and simulator. */
class ProgramsTest {
    static List<Arguments> projects() throws IOException {
        List<Arguments> projects = new ArrayList<>();
        for (Release release : Release.all()) {
            release.projects().forEach(project -> projects.add(Arguments.of(release, project)));
        }
        return projects;
    }

    @ParameterizedTest
    @MethodSource("projects")
    void asItWasCompiled(Release release, String project) throws IOException {
        Path target = release.original(project).resolve("target");

        assertTestsPass(target.resolve("test-classes"), target.resolve("classes"));
    }

    @ParameterizedTest
    @MethodSource("projects")
    void compiledAgain(Release release, String project, @TempDir Path classes) throws IOException {
        Path folder = release.original(project);
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        Release.filesIn(folder).stream()
                .map(Path::toString)
                .filter(file -> file.endsWith(".java"))
                .forEach(arguments::add);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));

        assertThat(status).as("javac says:%n%s", messages).isZero();
        assertTestsPass(classes, folder.resolve("target/generated-resources/panelwire"));
    }

    private static void assertTestsPass(Path tests, Path more) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        URL[] locations = {tests.toUri().toURL(), more.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(locations, before)) {
            thread.setContextClassLoader(loader);
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(tests)))
                                    .build(),
                            results);
        } finally {
            thread.setContextClassLoader(before);
        }
        StringWriter failures = new StringWriter();
        results.getSummary().printFailuresTo(new PrintWriter(failures));

        assertThat(failures.toString()).isEmpty();
        assertThat(results.getSummary().getTestsSucceededCount()).isPositive();
    }
}
