package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.output.JavaOutput;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** What a user's build does, in a folder: it generates Java, and compiles it strictly against the SDK alone. */
final class UserBuild {
    private final Path root;

    UserBuild(Path root) {
        this.root = root;
    }

    Path write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        return Files.writeString(root.resolve(file), text);
    }

    Path classes() {
        return root.resolve("classes");
    }

    /** Generates the dialects of the folder {@code spec} under the package {@code user}. */
    UserBuild generate() throws IOException {
        return generate(SpecLoader.load(root.resolve("spec")));
    }

    UserBuild generate(List<Dialect> dialects) throws IOException {
        JavaOutput.write(dialects, "user", "spec", root.resolve("java"), classes());
        return this;
    }

    /** Compiles the folder {@code java}, and fails on any warning of lint or doclint. */
    UserBuild compile(Path... libraries) throws IOException {
        String classPath = Stream.concat(Stream.of(homeOf(Link.class), homeOf(Nullable.class)), Stream.of(libraries))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments =
                new ArrayList<>(List.of("-Xlint:all", "-Xdoclint:all,-missing", "-Werror", "-proc:none"));
        arguments.addAll(List.of(
                "-encoding", "US-ASCII", "-cp", classPath, "-d", classes().toString()));
        try (Stream<Path> files = Files.walk(root.resolve("java"))) {
            files.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as("javac says:%n%s", messages).isZero();
        return this;
    }

    URLClassLoader loader(Path... libraries) throws IOException {
        List<URL> urls = new ArrayList<>(List.of(classes().toUri().toURL()));
        for (Path library : libraries) {
            urls.add(library.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), UserBuild.class.getClassLoader());
    }

    /** Returns the descriptor of a name, found as the simulator and the command line find it. */
    static dev.panelwire.descriptor.Dialect descriptor(ClassLoader loader, String name) {
        return ServiceLoader.load(dev.panelwire.descriptor.Dialect.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .filter(dialect -> dialect.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the jar or the folder that a class comes from. */
    static Path homeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
