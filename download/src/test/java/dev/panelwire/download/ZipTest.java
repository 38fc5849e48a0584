package dev.panelwire.download;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unpacks the zip under an awkward path, and uses it from another folder. */
@DisabledOnOs(OS.WINDOWS)
class ZipTest {
    private static final String VERSION = System.getProperty("panelwire.version");
    private static final String JAVA_HOME = System.getProperty("java.home");

    @TempDir
    static Path folder;

    private static Path home;

    private record Result(int status, String out, String err) {}

    @BeforeAll
    static void unpack() throws IOException {
        Path into = folder.resolve("My Tools (x86) & more");
        Path zip = Path.of("target", "panelwire-" + VERSION + ".zip");
        try (FileSystem entries = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
                Stream<Path> all = Files.walk(entries.getPath("/"))) {
            for (Path entry : all.filter(Files::isRegularFile).toList()) {
                Path file = into.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
                Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
            }
        }
        home = into.resolve("panelwire-" + VERSION);
    }

    @Test
    void theDemoRuns() throws Exception {
        Result demo = run(home.resolve("panelwire"), Map.of(), "demo");

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out()).contains("sicp");
        assertThat(Files.getPosixFilePermissions(folder.resolve(".cache/panelwire/tmp")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void theGeneratorFindsItsLibraries() throws Exception {
        Path spec = Files.writeString(folder.resolve("own.yaml"), "format: 1\nname: own\nextends: sicp-1.6\n");

        for (String words : List.of("check", "docs --out pages", "generate --out java --package own")) {
            Result result = run(home.resolve("panelwire"), Map.of(), (words + " " + spec.getFileName()).split(" "));
            assertThat(result.status()).as(result.err()).isZero();
        }
    }

    @Test
    void theServerFindsItsLibraries() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        home.resolve("panelwire").toString(), "serve", "--demo", "--listen", "127.0.0.1:0")
                .redirectError(folder.resolve("serve.log").toFile());
        builder.environment()
                .put("XDG_CACHE_HOME", folder.resolve("the server's cache").toString());
        Process server = builder.start();
        try {
            String url = server.inputReader().readLine();
            assertThat(url).as(Files.readString(folder.resolve("serve.log"))).startsWith("http://127.0.0.1:");
            for (String route : List.of("/", "/api/displays", "/api/history", "/api/openapi.json", "/metrics")) {
                try (InputStream reply = URI.create(url + route).toURL().openStream()) {
                    assertThat(reply).isNotEmpty();
                }
            }
            assertThat(run(home.resolve("panelwire"), Map.of(), "get", url, "power", "--name", "tickets")
                            .out())
                    .contains("tickets  on");
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    @Test
    void argumentsAndTheStatusPassThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("panelwire")));

        Result result = run(link, Map.of(), "status", "@no such.csv");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no such.csv");
    }

    @Test
    void aJavaThatCannotRunTheJarGivesWayToThePaths() throws Exception {
        Path old = Files.createDirectories(folder.resolve("old java/bin"));
        Files.writeString(old.resolve("java"), "#!/bin/sh\nexit 1\n");
        Files.setPosixFilePermissions(old.resolve("java"), PosixFilePermissions.fromString("rwx------"));
        String oldHome = old.getParent().toString();
        Path launcher = home.resolve("panelwire");

        assertThat(run(launcher, Map.of("JAVA_HOME", oldHome, "PATH", JAVA_HOME + "/bin:/usr/bin:/bin"), "--version"))
                .isEqualTo(new Result(0, "panelwire " + VERSION + "\n", ""));
        Result none = run(launcher, Map.of("JAVA_HOME", oldHome, "PATH", old.toString()), "--version");
        assertThat(none.status()).isEqualTo(2);
        assertThat(none.err()).contains("Java 17 or later was not found");
    }

    @ParameterizedTest
    @CsvSource({
        "LANG, C",
        "LANG, C.UTF-8",
        "LANG, xx_XX.UTF-8",
        "LC_ALL, xx_XX.UTF-8",
        "LC_CTYPE, UTF-8",
        "LC_TIME, xx_XX.UTF-8"
    })
    void namesThatAreNotAsciiAreReadInAnyLocale(String variable, String locale) throws Exception {
        Map<String, String> environment = new HashMap<>(Map.of("LANG", "C.UTF-8"));
        environment.put(variable, locale);

        Result result = runInCopy("B\\303\\274ro", environment, "./panelwire status \"@$name.csv\"");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("B\u00FCro.csv");
    }

    @Test
    void aJarThatJavaCannotOpenIsNotBlamedOnJava() throws Exception {
        Result result = runInCopy("damaged", Map.of(), "echo half >lib/panelwire.jar && ./panelwire --version");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Java cannot open", "damaged/lib/panelwire.jar");
    }

    @Test
    void theSecondRunMakesAnArchiveThatJavaUses() throws Exception {
        Path cache = folder.resolve("a cache");
        Path log = folder.resolve("classes.log");
        // Java 17 archives only its own classes if the jar's path has a space.
        Path lib = Files.createDirectories(folder.resolve("plain/lib"));
        Files.copy(home.resolve("lib/panelwire.jar"), lib.resolve("panelwire.jar"));
        Path launcher = Files.copy(
                home.resolve("panelwire"), lib.resolveSibling("panelwire"), StandardCopyOption.COPY_ATTRIBUTES);
        Result version = new Result(0, "panelwire " + VERSION + "\n", "");
        Map<String, String> environment = Map.of("XDG_CACHE_HOME", cache.toString());

        assertThat(run(launcher, environment, "--version")).isEqualTo(version);
        assertThat(cache.resolve("panelwire")).isDirectoryNotContaining("glob:**.jsa");
        assertThat(run(launcher, environment, "--version")).isEqualTo(version);
        assertThat(cache.resolve("panelwire")).isDirectoryContaining("glob:**.jsa");

        // This variable's options come last, so they outlast the launcher's -Xlog:disable.
        String logging = "-Xlog:class+load:file=" + log;
        run(launcher, Map.of("XDG_CACHE_HOME", cache.toString(), "_JAVA_OPTIONS", logging), "--version");
        assertThat(Files.readString(log)).contains("dev.panelwire.cli.Main source: shared objects file");
    }

    @Test
    void itHoldsTheCompletionScriptAndTheSite() throws IOException {
        String[] dialects = Dialects.all().stream().map(Dialect::name).toArray(String[]::new);

        assertThat(Files.readString(home.resolve("completion.bash")))
                .startsWith("#!")
                .contains(dialects);
        assertThat(Files.readString(home.resolve("protocol/index.html"))).contains(dialects);
    }

    @Test
    void theCmdLauncherHasWindowsLineEndsAndEveryLabel() throws IOException {
        String script = Files.readString(home.resolve("panelwire.cmd"));

        assertThat(script.replace("\r\n", "")).doesNotContain("\n").isASCII();
        assertThat(Pattern.compile("goto (\\w+)").matcher(script).results())
                .isNotEmpty()
                .allSatisfy(jump -> assertThat(script).contains("\r\n:" + jump.group(1) + "\r\n"));
    }

    /** The shell makes the copy, with printf's escapes in its name, since this JVM's own locale may be ASCII. */
    private static Result runInCopy(String name, Map<String, String> environment, String command) throws Exception {
        String script = """
                name=$(printf "$1") && mkdir "$name" && cp -R "$2/panelwire" "$2/lib" "$name" || exit 9
                (cd "$name" && export XDG_CACHE_HOME="$PWD" && eval "$3")
                status=$? && rm -r "$name" && exit $status""";
        return run(Path.of("/bin/sh"), environment, "-c", script, "sh", name, home.toString(), command);
    }

    private static Result run(Path launcher, Map<String, String> environment, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of("JAVA_HOME", JAVA_HOME, "HOME", folder.toString(), "PATH", "/usr/bin:/bin"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Result(
                process.exitValue(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }
}
