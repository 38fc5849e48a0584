package dev.panelwire.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command and all the Java in the README and under docs works as its page says. */
class ManualRunTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    // The pages mostly wait for displays, so several are followed at once.
    private static final int READERS = 3;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyBlockWorksAsShown() throws IOException, InterruptedException {
        assumeTrue(
                ExampleDisplays.canUse(network(0)),
                "This needs all of 127/8 on loopback, and no other server on the dialects' ports.");
        List<Page> pages =
                Page.all(ROOT).stream().filter(page -> !page.steps().isEmpty()).toList();

        Properties results = follow(pages);

        var places = new TreeSet<>(results.stringPropertyNames());
        pages.forEach(page -> page.steps().forEach(block -> places.add(block.place())));
        assertThat(places).hasSizeGreaterThan(50);
        return places.stream()
                .map(place -> dynamicTest(place, () -> {
                    String result = results.getProperty(place, "It was not run.");
                    assertTrue(result.equals(ManualRun.PASSED), place + "\n" + result);
                }));
    }

    @Test
    void theBlocksThatAreNotRunAreCounted() throws IOException {
        assertThat(Page.all(ROOT).stream()
                        .flatMap(page -> page.blocks().stream()
                                .filter(block -> block.needsRunning() && block.isExcused())
                                .map(block -> page.name())))
                .containsExactly("docs/reference/cli.md");
    }

    @Test
    void aCommandThatFailsOrPrintsSomethingElseIsCaught() throws IOException, InterruptedException {
        String encode = "$ panelwire encode set power off --dialect sicp-1.88\n";
        type(encode + "06 01 … 1E\n");

        assertThatThrownBy(() -> type(encode + "06 01 … 1F\n")).hasMessageContaining("06 01 00 18 01 1E");
        assertThatThrownBy(() -> type(encode)).hasMessageContaining("but this was printed");
        assertThatThrownBy(() -> type("$ panelwire encode\n…\n")).hasMessageContaining("exit status is 2");
        assertThatThrownBy(() -> type("$ echo 06 | panelwire decode\n")).hasMessageContaining("more than");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "get 198.51.100.1 power",
                "get 127.0.0.1:5000 power",
                "get tcp://lobby.example power",
                "get /dev/ttyS0 power",
                "get HOST power",
                "wake 00:00:5E:00:53:01"
            })
    void whatWouldNotReachAnExampleDisplayIsRefused(String command) {
        assertThatThrownBy(() -> new Addresses("127.64.0.").real(command)).isInstanceOf(AssertionError.class);
    }

    private static void type(String transcript) throws IOException, InterruptedException {
        Page page = Page.parse("page.md", "Type this:\n\n```console\n" + transcript + "```\n");
        new Shell(new Addresses("127.64.0."), Map.of(), line -> {})
                .run(page.steps().get(0));
    }

    private Properties follow(List<Page> pages) throws IOException, InterruptedException {
        List<Process> readers = new ArrayList<>();
        Properties results = new Properties();
        try {
            for (int reader = 0; reader < READERS; reader++) {
                readers.add(start(reader, pages));
            }
            for (int reader = 0; reader < READERS; reader++) {
                Process run = readers.get(reader);
                assertTrue(run.waitFor(5, TimeUnit.MINUTES) && run.exitValue() == 0, Files.readString(log(reader)));
                try (Reader file = Files.newBufferedReader(folder.resolve(reader + "/" + ManualRun.RESULTS))) {
                    results.load(file);
                }
            }
        } finally {
            readers.forEach(Process::destroyForcibly);
        }
        return results;
    }

    private Process start(int reader, List<Page> pages) throws IOException {
        Path scratch = folder.resolve(String.valueOf(reader));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + scratch,
                "-cp",
                System.getProperty("java.class.path"),
                ManualRun.class.getName(),
                ROOT.toString(),
                scratch.toString(),
                network(reader)));
        for (int page = reader; page < pages.size(); page += READERS) {
            command.add(pages.get(page).name());
        }
        return new ProcessBuilder(command)
                .directory(Files.createDirectories(scratch.resolve(ManualRun.READERS_FOLDER))
                        .toFile())
                .redirectErrorStream(true)
                .redirectOutput(log(reader).toFile())
                .start();
    }

    /** Each reader has a network of its own, also among builds that run at the same time. */
    private static String network(int reader) {
        long number = ProcessHandle.current().pid() * READERS + reader;
        return "127." + (64 + number / 256 % 128) + "." + number % 256 + ".";
    }

    private static Path log(int reader) throws IOException {
        return Files.createDirectories(Path.of("target")).resolve("manual-run-" + reader + ".log");
    }
}
