package dev.panelwire.cli;

import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;

/** Makes the dialects in a user's jars known for the length of one command. */
final class DialectJars {
    private static final String VARIABLE = "PANELWIRE_JARS";

    private DialectJars() {}

    static List<String> named(Arguments arguments, Map<String, String> environment) {
        List<String> jars = new ArrayList<>(arguments.all(Option.JAR));
        for (String jar : environment.getOrDefault(VARIABLE, "").split(File.pathSeparator, -1)) {
            if (!jar.isBlank()) {
                jars.add(jar);
            }
        }
        return jars;
    }

    static ExitStatus runWith(List<String> jars, Supplier<ExitStatus> command) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        URL[] locations = jars.stream().map(DialectJars::locate).toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(locations, Dialect.class.getClassLoader())) {
            thread.setContextClassLoader(loader);
            requireLoadable(jars);
            return command.get();
        } catch (IOException failure) {
            throw Failure.ofFile("close", String.join(", ", jars), failure);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static URL locate(String jar) {
        Path path = Arguments.path(jar);
        if (!Files.exists(path)) {
            throw Failure.badInput("There is no jar " + jar + ". Check --jar and " + VARIABLE + ".");
        }
        try {
            URL location = path.toUri().toURL();
            try (URLClassLoader alone = new URLClassLoader(new URL[] {location}, null)) {
                if (alone.findResource("META-INF/services/" + Dialect.class.getName()) == null) {
                    throw Failure.badInput(
                            jar + " holds no dialect. Give the jar of a project that runs the plugin's generate goal.");
                }
            }
            return location;
        } catch (IOException failure) {
            throw Failure.ofFile("read", jar, failure);
        }
    }

    private static void requireLoadable(List<String> jars) {
        try {
            Dialects.all().forEach(Dialect::framing);
        } catch (ServiceConfigurationError | LinkageError failure) {
            throw Failure.badInput("A dialect in " + String.join(", ", jars) + " cannot be loaded ("
                    + failure.getMessage() + "). Build it for this version of Panelwire and of Java.");
        }
    }
}
