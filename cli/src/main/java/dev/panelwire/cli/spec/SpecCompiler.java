package dev.panelwire.cli.spec;

import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.generator.LoadedSpec;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.output.JavaOutput;
import dev.panelwire.generator.output.OutputFolder;
import dev.panelwire.generator.validate.FramingClassRule;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Problem;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Does for some specs what a user's build would do: it generates Java, compiles it and packs a jar. */
record SpecCompiler(Path work, List<Path> classPath, List<Path> libraries, Terminal terminal) {
    static final String DIALECTS = "META-INF/panelwire/dialects.txt";
    static final String WARNINGS = "META-INF/panelwire/warnings.txt";

    private static final String PACKAGE = "dev.panelwire.loaded";
    private static final int MOST_LINES_SHOWN = 20;

    /** Returns the jar, which is in the work folder. */
    Path compile(List<Path> paths) throws IOException {
        // A Java may lack even the compiler's interface.
        JavaCompiler compiler =
                ModuleLayer.boot().findModule("jdk.compiler").isPresent() ? ToolProvider.getSystemJavaCompiler() : null;
        if (compiler == null) {
            throw SiteErrors.badInput("--spec needs a JDK, but the Java in " + System.getProperty("java.home")
                    + " has no compiler. Run panelwire with a JDK, or give a jar that was built elsewhere with --jar.");
        }
        LoadedSpec spec = load(paths);
        String path = namesOf(paths);
        List<String> names = spec.dialects().stream().map(Dialect::name).toList();
        terminal.note("Compiling " + String.join(", ", names) + " from " + path + ". This is done once per change...");

        Path sources = work.resolve("sources");
        Path classes = work.resolve("classes");
        JavaOutput.write(spec.dialects(), PACKAGE, "a spec", sources, classes);
        OutputFolder.replace(classes.resolve(DIALECTS), String.join("\n", names));
        OutputFolder.replace(classes.resolve(WARNINGS), spec.renderWarnings());

        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn", "-g:none", "-encoding", "UTF-8"));
        // Linking an invokedynamic concatenation would cost each later run tens of milliseconds.
        arguments.addAll(List.of("-XDstringConcat=inline", "-d", classes.toString(), "-sourcepath", "", "-cp"));
        arguments.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        filesIn(sources).forEach(source -> arguments.add(source.toAbsolutePath().toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (compiler.run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            List<String> lines = new ArrayList<>(List.of("The Java of " + path + " does not compile:"));
            messages.toString(Charset.defaultCharset())
                    .lines()
                    .limit(MOST_LINES_SHOWN)
                    .forEach(lines::add);
            throw SiteErrors.of(Kind.BAD_INPUT, lines);
        }
        return pack(classes);
    }

    static String namesOf(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(", "));
    }

    private LoadedSpec load(List<Path> paths) throws IOException {
        try {
            LoadedSpec spec = SpecLoader.loadWithWarnings(paths, () -> libraries);
            List<Problem> problems = new ArrayList<>();
            for (Dialect dialect : spec.dialects()) {
                FramingClassRule.check(dialect, List.of(), () -> classPath, "Give its jar with --jar.")
                        .ifPresent(problem -> problems.add(new Problem(problem.at(), problem.message())));
            }
            if (!problems.isEmpty()) {
                throw new InvalidFileException(problems);
            }
            return spec;
        } catch (InvalidFileException problems) {
            throw SiteErrors.badFile(problems);
        }
    }

    private Path pack(Path classes) throws IOException {
        Path jar = work.resolve("spec.jar");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Path file : filesIn(classes)) {
                zip.putNextEntry(
                        new ZipEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
        return jar;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
