package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.cli.spec.SpecCache;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Controls;
import dev.panelwire.serve.Server;
import dev.panelwire.serve.config.SiteSource;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.Site;
import dev.panelwire.site.text.ValueText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every subcommand on every dialect that the docs print. Such a dialect is small, and may lack a power, fences or signs. */
class DocumentedDialectsTest {
    private static final Pattern YAML = Pattern.compile("(?s)```yaml\\n(.*?)```");
    private static final Pattern NAME = Pattern.compile("(?m)^name: (\\S+)");

    @TempDir
    Path folder;

    static Stream<Arguments> dialects() throws IOException {
        List<Arguments> found = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(file -> Files.isRegularFile(file) && !file.startsWith("../docs/protocol"))
                                    .sorted())
                    .toList()) {
                YAML.matcher(new String(Files.readAllBytes(page), StandardCharsets.UTF_8))
                        .results()
                        .map(block -> block.group(1))
                        .forEach(yaml -> {
                            Matcher name = NAME.matcher(yaml);
                            if (yaml.contains("format: 1") && name.find() && seen.add(yaml)) {
                                found.add(Arguments.of(page.getFileName(), name.group(1), yaml));
                            }
                        });
            }
        }
        assertThat(found).hasSizeGreaterThan(4);
        return found.stream();
    }

    @ParameterizedTest(name = "{1} of {0}")
    @MethodSource("dialects")
    void noSubcommandCrashes(Path page, String name, String yaml) throws IOException {
        Path spec =
                Files.writeString(Files.createDirectory(folder.resolve("spec")).resolve("dialect.yaml"), yaml);
        Terminal quiet = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                () -> false);
        Path jar = new SpecCache(Map.of("XDG_CACHE_HOME", folder.toString()), List.of(), quiet)
                .jarsOf(List.of(spec))
                .get(0);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            Dialect dialect = DialectSet.load(loader).named(name);
            try (Simulator display = Simulator.builder(dialect).start()) {
                Map<Catalog, Run> runs = runAll(dialect, display, spec, " --jar " + jar + " --dialect " + name);
                runs.put(Catalog.SERVE, serve(dialect, display));

                assertThat(runs.keySet()).containsAll(EnumSet.complementOf(EnumSet.of(Catalog.SIMULATE)));
                runs.forEach((subcommand, run) ->
                        assertThat(run.err()).as(subcommand.word()).doesNotContain("unforeseen", "Exception"));
                for (Catalog works : List.of(
                        Catalog.GET,
                        Catalog.SET,
                        Catalog.STATUS,
                        Catalog.BACKUP,
                        Catalog.RESTORE,
                        Catalog.SURVEY,
                        Catalog.WATCH,
                        Catalog.SERVE,
                        Catalog.DEMO)) {
                    assertThat(runs.get(works).status())
                            .as("%s: %s", works, runs.get(works).err())
                            .isZero();
                }
            }
        }
    }

    /** Has a server describe the display, and returns its status through that server. */
    private Run serve(Dialect dialect, Simulator display) throws IOException {
        Path inventory = Files.writeString(
                folder.resolve("site.csv"), "name,target,dialect\na," + display.target() + "," + dialect);
        try (Server server = new Server(new Server.Options(
                SiteSource.of(inventory, DialectSet.of(List.of(dialect))),
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                folder.resolve("data"),
                Site.builder(),
                new ServedCommandLine(),
                Clock.systemUTC(),
                line -> {}))) {
            for (String route : List.of("/api/openapi.json", "/api/displays/a/commands")) {
                try (InputStream reply = server.url().resolve(route).toURL().openStream()) {
                    assertThat(reply)
                            .asString(StandardCharsets.UTF_8)
                            .contains(dialect.commands().get(0).name());
                }
            }
            return Run.of("status {}", server.url());
        }
    }

    private Map<Catalog, Run> runAll(Dialect dialect, Simulator display, Path spec, String options) throws IOException {
        Command setting = dialect.command(
                Controls.of(Client.offline(dialect).build()).settings().get(0).command());
        String values = ValueText.assignments(Map.ofEntries(
                display.display().get(setting.name()).entrySet().iterator().next()));
        Path scene = Files.writeString(folder.resolve("scene.yaml"), "format: 1\npower: on\nvolume: 20%\n");
        String frame = Run.of("encode get " + setting + options).succeeded().get(0);
        Map<Catalog, Run> runs = new EnumMap<>(Catalog.class);
        for (String line : List.of(
                "get T " + setting,
                "set T " + setting + " " + values,
                "status T",
                "status T --csv",
                "watch T --for 300ms",
                "apply T " + scene,
                "backup T F/portable.yaml --portable",
                "backup T F/backup.yaml",
                "restore T F/backup.yaml",
                "survey T F/survey.yaml",
                "wall T --columns 1 --rows 1",
                "raw T --frame " + frame,
                "decode " + frame,
                "encode get " + setting,
                "commands",
                "commands " + setting,
                "detect T --timeout 100ms",
                "scan 127.0.0.1 --timeout 100ms --port " + display.port(),
                "wake 00:00:5E:00:53:01 --to 127.0.0.1:" + display.port(),
                "demo",
                "ports",
                "completion",
                "check " + spec,
                "generate " + spec + " --out F/java --package example",
                "docs " + spec + " --out F/pages")) {
            Run run = Run.of(line.replace(" T", " " + display.target()).replace(" F/", " " + folder + "/") + options);
            runs.merge(
                    Catalog.named(line.split(" ", 2)[0]),
                    run,
                    (first, last) -> new Run(
                            line.contains("--csv") ? first.status() | last.status() : last.status(),
                            "",
                            first.err() + last.err()));
        }
        return runs;
    }
}
