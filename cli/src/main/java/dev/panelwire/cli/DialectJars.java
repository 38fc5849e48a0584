package dev.panelwire.cli;

import dev.panelwire.cli.spec.SpecCache;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Makes the dialects in a user's YAML and jars known for the length of one command. */
final class DialectJars {
    private static final String VARIABLE = "PANELWIRE_JARS";

    private DialectJars() {}

    static ExitStatus run(
            Syntax syntax,
            Function<CliArguments, ExitStatus> command,
            CliArguments given,
            Map<String, String> environment,
            Terminal terminal) {
        // A broken spec in the environment must not stop "check" from explaining it.
        boolean compiles = syntax.compilesSpecs();
        CliArguments arguments = given.withPathList(Option.JAR, environment.getOrDefault(VARIABLE, ""))
                .withPathList(Option.SPEC, compiles ? environment.getOrDefault("PANELWIRE_SPECS", "") : "");
        List<String> specs = compiles ? arguments.all(Option.SPEC) : List.of();
        List<String> jars = arguments.all(Option.JAR);
        if (specs.isEmpty() && jars.isEmpty()) {
            return command.apply(arguments);
        }
        List<URL> locations = new ArrayList<>();
        for (String jar : jars) {
            locations.add(locate(jar, specs.isEmpty()));
        }
        if (!specs.isEmpty()) {
            SpecCache cache = new SpecCache(environment, arguments.jars(), terminal);
            // The first of a name wins, so the YAML goes before the jars.
            locations.addAll(
                    0,
                    cache.jarsOf(arguments.specs()).stream()
                            .map(jar -> locate(jar.toString(), false))
                            .toList());
        }

        try (URLClassLoader loader =
                new URLClassLoader(locations.toArray(new URL[0]), Dialect.class.getClassLoader())) {

            if (!jars.isEmpty()) {
                requireLoadable(jars, loader);
            }
            return command.apply(arguments.withDialects(DialectSet.load(loader)));
        } catch (IOException failure) {
            throw SiteErrors.ofFile("close", locations, failure);
        }
    }

    // Beside a spec, a jar may hold only a framing.
    private static URL locate(String jar, boolean needsDialect) {
        Path path = FileNames.path(jar);
        if (!Files.exists(path)) {
            throw SiteErrors.badInput("There is no jar " + jar + ". Check --jar and " + VARIABLE + ".");
        }
        try {
            URL location = path.toUri().toURL();
            try (URLClassLoader alone = new URLClassLoader(new URL[] {location}, null)) {
                if (needsDialect && alone.findResource("META-INF/services/" + Dialect.class.getName()) == null) {
                    throw SiteErrors.badInput(
                            jar + " holds no dialect. Give the jar of a project that runs the plugin's generate goal.");
                }
            }
            return location;
        } catch (IOException failure) {
            throw SiteErrors.ofFile("read", jar, failure);
        }
    }

    private static void requireLoadable(List<String> jars, ClassLoader loader) {
        try {
            // A DialectSet would pass over a broken one.
            ServiceLoader.load(Dialect.class, loader).forEach(Dialect::framing);
        } catch (ServiceConfigurationError | LinkageError failure) {
            throw SiteErrors.badInput("A dialect in " + String.join(", ", jars) + " cannot be loaded ("
                    + failure.getMessage() + "). Build it for this version of Panelwire and of Java.");
        }
    }
}
