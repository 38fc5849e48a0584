package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.simulator.Simulator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** YAML is used without a build: {@code --spec}, {@code generate} and {@code docs}. */
class SpecTest {
    private static final String ACME = """
            format: 1
            name: acme
            framing: sicp
            link: {port: 5000}
            commands:
              logo-light: {get: 0x73, set: 0x72, fields: {level: {range: 0..100}}}
            """;
    private static final String ENCODE = "encode set logo-light 40 --dialect acme --spec {}";
    private static final String FRAME = "06 01 00 72 28 5D";
    private static final String FRAME_UNDER_74 = "06 01 00 74 28 5B";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();

    @Test
    void aFileIsCompiledOnceAndAgainWhenItsContentChanges() throws IOException {
        Path file = write("acme.yaml", ACME);
        Run first = run(ENCODE, file);
        assertThat(first.succeeded()).containsExactly(FRAME);
        assertThat(first.err()).contains("Compiling acme");
        assertThat(run(ENCODE, file)).isEqualTo(new Run(0, first.out(), ""));

        var saved = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(write("acme.yaml", ACME.replace("0x72", "0x74")), saved);

        assertThat(run(ENCODE, file).succeeded()).containsExactly(FRAME_UNDER_74);
    }

    @Test
    @Timeout(120)
    void aWatchDetectsAUsersDialect() throws IOException {
        Path spec = write("acme.yaml", """
                format: 1
                name: acme
                framing: sicp
                link: {port: 5000}
                portable: {volume: logo-light.level}
                detect: [{get: power}, {get: logo-light}]
                fences: [power, logo-light]
                commands:
                  power: {get: 0x19, set: 0x18, fields: {state: {enum: {off: 1, on: 2}}}}
                  logo-light: {get: 0x7E, set: 0x7F, fields: {level: {range: 0..100}}}
                """);
        ByteArrayOutputStream oneLine = new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        try (var display = new ScriptedDisplay(ScriptedDisplay.Make.PHILIPS, "19=02", "7E=28")) {
            Terminal terminal =
                    new Terminal(InputStream.nullInputStream(), oneLine, OutputStream.nullOutputStream(), () -> false);

            new Panelwire(terminal, environment)
                    .run(Run.words("watch {} --features volume --spec {}", display.target(), spec));

            assertThat(oneLine.toString(StandardCharsets.UTF_8)).contains("volume 40%");
        }
    }

    @Test
    void oneSpecCanExtendAnother() throws IOException {
        Path child = write("one/child.yaml", "{format: 1, name: acme, extends: base}");
        Path base = write("other/base.yaml", ACME.replace("acme", "base"));

        assertThat(run(ENCODE + " --spec {}", child, base).succeeded()).containsExactly(FRAME);
    }

    @Test
    void ofTwoSpecsWithOneNameTheFirstIsUsed() throws IOException {
        Run run = run(
                ENCODE + " --spec {}", write("one/a.yaml", ACME.replace("0x72", "0x74")), write("other/b.yaml", ACME));

        assertThat(run.succeeded()).containsExactly(FRAME_UNDER_74);
        assertThat(run.err()).contains("The first is used.");
    }

    @Test
    void aChangeOfAParentInANeighbouringFolderIsNoticed() throws IOException {
        write("base/dialect.yaml", ACME.replace("acme", "base"));
        write("child/dialect.yaml", "{format: 1, name: acme, extends: base}");
        assertThat(run(ENCODE, folder.resolve("child")).succeeded()).containsExactly(FRAME);

        write("base/dialect.yaml", ACME.replace("acme", "base").replace("0x72", "0x74"));

        assertThat(run(ENCODE, folder.resolve("child")).succeeded()).containsExactly(FRAME_UNDER_74);
    }

    @Test
    void theUsersDialectHidesABuiltInOneAndEveryRunWarns() throws IOException {
        environment.put(
                "PANELWIRE_SPECS",
                write("own.yaml", ACME.replace("acme", "sicp-2.10")).toString());
        for (int i = 0; i < 2; i++) {
            Run run = run("encode set logo-light 40 --dialect sicp-2.10");

            assertThat(run.succeeded()).containsExactly(FRAME);
            assertThat(run.err()).contains("own.yaml:2:7: warning: This hides the built-in");
        }
    }

    @Test
    void runsAtOnceShareTheCacheAndADamagedJarIsReplaced() throws IOException {
        Path file = write("acme.yaml", ACME);
        CompletableFuture<Run> other = CompletableFuture.supplyAsync(() -> run(ENCODE, file));
        assertThat(run(ENCODE, file).succeeded()).containsExactly(FRAME);
        assertThat(other.join().succeeded()).containsExactly(FRAME);
        assertThat(cached()).hasSize(1);

        Files.writeString(cached().get(0), "PK");

        assertThat(run(ENCODE, file).succeeded()).containsExactly(FRAME);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCacheThatOthersMayWriteToIsNotUsed() throws IOException {
        Path file = write("acme.yaml", ACME);
        run(ENCODE, file).succeeded();
        assertThat(Files.getPosixFilePermissions(cache())).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        Files.setPosixFilePermissions(cache(), PosixFilePermissions.fromString("rwxrwxrwx"));

        Run run = run(ENCODE, file);

        assertThat(run.succeeded()).containsExactly(FRAME);
        assertThat(run.err()).contains("others may write to " + cache(), "Compiling acme");
    }

    @Test
    void errorsAndAMissingFramingAreNamedAndNothingIsKept() throws IOException {
        assertThat(run(ENCODE, write("acme.yaml", ACME.replace("range", "rang")))
                        .failedWith(2))
                .contains("acme.yaml:6:", "Did you mean 'range'?");
        assertThat(run(ENCODE, write("acme.yaml", ACME.replace("sicp", "org.acme.Wire")))
                        .failedWith(2))
                .contains("error: The framing class org.acme.Wire is not found");
        assertThat(cached()).isEmpty();
    }

    @Test
    void generateWritesJavaThatAnotherSpecCanExtend() throws IOException {
        Path out = folder.resolve("out");
        Path file = write("a/acme.yaml", ACME);
        String generate = "generate {} --out {} --package org.acme";
        run(generate, file, out).succeeded();

        assertThat(out.resolve("org/acme/acme/Acme.java")).content().contains("setLogoLight(");
        assertThat(out.resolve("META-INF/services/dev.panelwire.descriptor.Dialect"))
                .content()
                .startsWith("org.acme.acme.AcmeDialect");
        assertThat(run(generate, file, out).out()).contains("up to date");
        Path child = write("b/child.yaml", "{format: 1, name: child, extends: acme}");
        // Its Java is not compiled here, so only the YAML is offered.
        Files.delete(out.resolve("META-INF/services/dev.panelwire.descriptor.Dialect"));
        assertThat(run("encode set logo-light 40 --dialect child --spec {} --jar {}", child, out)
                        .succeeded())
                .containsExactly(FRAME);
    }

    @Test
    void checkGenerateAndDocsFindAParentThroughSpecAndWriteOnlyTheChild() throws IOException {
        write("vendor/acme/dialect.yaml", ACME);
        Path parent = write("vendor/series.yaml", "{format: 1, name: wide, extends: acme}");
        Path child = write("mine/lobby.yaml", "{format: 1, name: lobby, extends: wide}");
        Path out = folder.resolve("out");
        environment.put("PANELWIRE_SPECS", write("broken.yaml", "{").toString());

        assertThat(run("check {}", child).failedWith(2)).contains("Unknown parent dialect 'wide'", "--spec");
        assertThat(run("check {} --spec {}", child, folder.resolve("none")).failedWith(2))
                .contains("There is no such folder");
        Run check = run("check {} --spec {}", child, parent);
        assertThat(check.succeeded()).containsExactly("lobby is valid, with 1 command.");
        assertThat(check.err()).isEmpty();

        run("generate {} --out {} --package org --spec {}", child, out, parent).succeeded();
        run("docs {} --out {} --spec {}", child, folder.resolve("docs"), parent).succeeded();
        assertThat(out.resolve("org/lobby/Lobby.java")).content().contains("setLogoLight(");
        assertThat(out.resolve("org/wide")).doesNotExist();
        assertThat(folder.resolve("docs/lobby/commands/logo-light.md")).exists();
    }

    @Test
    void docsWritesTheSiteAndTheMarkdown() throws IOException {
        Path out = folder.resolve("out");

        run("docs {} --out {}", write("acme.yaml", ACME), out).succeeded();

        assertThat(out.resolve("index.html")).exists();
        assertThat(out.resolve("acme/commands/logo-light.md")).content().contains("0..100");
    }

    @Test
    void generateAndDocsCanShareAFolder() throws IOException {
        Path out = folder.resolve("out");
        Path file = write("acme.yaml", ACME);
        String generate = "generate {} --out {} --package org";
        run(generate, file, out).succeeded();
        run("docs {} --out {}", file, out).succeeded();

        assertThat(run(generate, file, out).out()).contains("up to date");
        assertThat(run("docs {} --out {}", file, out).out()).contains("up to date");
    }

    @Test
    void aRefusedGenerateWritesNothing() throws IOException {
        Path out = folder.resolve("out");
        Path file = write("acme.yaml", ACME + "enums: {spare: {a: 1}}");

        assertThat(run("generate {} --out {} --package a --strict", file, out).failedWith(2))
                .contains("warning: ");
        assertThat(run("generate {} --out {} --package a-b", file, out).failedWith(2))
                .contains("not a Java package");
        assertThat(run("generate {} --package a", file).failedWith(2)).contains("--out");
        assertThat(out).doesNotExist();
    }

    @Test
    void aChildIsDetectedByItsSignAndOneWithoutSignsIsNamedBesideItsParent() throws IOException {
        String child = "format: 1\nextends: sicp-1.88\nname: ";
        write("site/plain/dialect.yaml", child + "plain");
        write("site/oem/dialect.yaml", child + "oem\ndetect: [{get: model-info item=model, matches: OEM.*}]");
        try (Simulator stock = Simulator.start("sicp-1.88");
                Simulator oem = Simulator.builder("sicp-1.88").model("OEM55").start()) {
            Path site = folder.resolve("site");

            assertThat(run("detect {} --spec {}", oem.target(), site).out()).contains("--dialect oem ");
            assertThat(run("detect {} --spec {}", stock.target(), site).out())
                    .contains("--dialect sicp-1.88 ", "To use it, give --dialect plain.");
            assertThat(run("set {} power on --spec {}", stock.target(), site).err())
                    .contains("To use it, give --dialect plain.");
        }
    }

    @Test
    void aWarningFailsOnlyAStrictCheck() throws IOException {
        Path file = write("a.yaml", "{format: 1, name: a, extends: sicp-1.88, commands: {fan-speed: {set: 0x72}}}");

        assertThat(run("check {}", file).succeeded().get(0)).startsWith("a is valid");
        assertThat(run("check {} --strict", file).failedWith(2)).contains("sends no data");
    }

    private Run run(String line, Object... arguments) {
        Map<String, String> variables = new HashMap<>(environment);
        variables.put("XDG_CACHE_HOME", folder.resolve(".cache").toString());
        return Run.run(new byte[0], false, variables, Run.words(line, arguments));
    }

    private Path cache() {
        return folder.resolve(".cache/panelwire/specs");
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> entries = Files.list(cache())) {
            return entries.toList();
        }
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
