package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.terminal.Remedies;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives each command to a site directly and to its twin through a server, and compares what is printed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ThroughServerTest {
    private static final List<String> ROWS =
            List.of("lobby,sicp-1.88,hall,Egypt", "cafe,samsung-mdc,hall,", "gate,,,Egypt", "beamer,pjlink,,");

    private final List<Simulator> simulators = new ArrayList<>();
    private Path folder;
    private ServeProcess server;

    @BeforeAll
    void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        for (String site : List.of("direct", "served")) {
            List<String> lines = new ArrayList<>(List.of("target,name,dialect,tags,gallery,password"));
            for (String row : ROWS) {
                simulators.add(Simulator.start(row.split(",")[1].isEmpty() ? "lg-signage" : row.split(",")[1]));
                lines.add(simulators.get(simulators.size() - 1).target() + "," + row + ",hunter2");
            }
            Files.write(folder.resolve(site + ".csv"), lines);
        }
        Files.writeString(
                folder.resolve("scene.yaml"), "format: 1\npower: on\nvolume: 40%\nsicp-1.88:\n  tone: {bass: 10}\n");
        Files.writeString(folder.resolve("bad.yaml"), "format: 1\nvolme: 40%\n");
        server = new ServeProcess(folder.resolve("served.csv"));
    }

    @AfterAll
    void stop() {
        server.close();
        simulators.forEach(Simulator::close);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "get {} input", "get {} brightness --skip-unsupported --json", "get {} schedule page=2 --name lobby",
                        "get {} volme",
                "set {} volume 25% --tag hall", "set {} volume -5 --where gallery=egypt --json", "set {} volume 25%",
                        "set {} power on --tag none",
                "set {} factory-reset --name lobby", "status {}", "status {} --csv --name c* --name gate",
                        "apply {} FOLDER/scene.yaml --check --tag hall",
                "apply {} FOLDER/scene.yaml --skip-unsupported", "apply {} FOLDER/bad.yaml"
            })
    void itPrintsWhatItWouldForTheInventory(String line) {
        String words = line.replace("FOLDER", folder.toString());

        assertThat(alike(Run.of(words, server.url)))
                .isEqualTo(alike(Run.of(words, "@" + folder.resolve("direct.csv"))));
    }

    @Test
    void aWatchShowsTheSameLines() {
        Function<String, List<String>> lines = target ->
                Run.of("watch {} --tag hall --features input,temperature --for 3s", target).succeeded().stream()
                        .map(line -> line.split("  ", 2)[1])
                        .sorted()
                        .toList();

        assertThat(lines.apply(server.url)).hasSize(4).isEqualTo(lines.apply("@" + folder.resolve("direct.csv")));
        assertThat(Run.of("watch {} --features tiling", server.url).failedWith(2))
                .contains("does not poll tiling");
        assertThat(Run.of("watch {} --name lobbi", server.url).failedWith(2)).contains("Did you mean 'lobby'?");
    }

    @Test
    void whatAServerCannotDoIsSaid() {
        assertThat(Run.of("set {} power off --id 2", server.url).failedWith(2)).contains("Leave --id out");
        assertThat(Run.of("backup {} here", server.url).failedWith(2))
                .contains("Only get, set, status, watch and apply");
        assertThat(Run.of("status {} --where password=x", server.url).failedWith(2))
                .doesNotContain("hunter2");
        assertThat(Run.of("status http://127.0.0.1:1").failedWith(3)).contains("Cannot reach the server");
        assertThat(Run.of("status http://me:hunter2@127.0.0.1:1").failedWith(2)).doesNotContain("hunter2");
        assertThat(Run.of("serve {} --listen 127.0.0.1:0", folder.resolve("served.csv"))
                        .failedWith(2))
                .contains("Another server keeps its data in");
        assertThat(Run.of(
                                "serve {} --listen {}",
                                folder.resolve("direct.csv"),
                                server.url.substring("http://".length()))
                        .failedWith(2))
                .contains("Cannot listen on");
    }

    @Test
    void aBusyPortPointsToTheServer() {
        assertThat(Remedies.withOptions(
                        "The serial port COM3 is busy. Close the program or the other link that has it open."))
                .endsWith("'panelwire serve', give its URL as the target.");
    }

    /** The twins differ in their ports and their file's name, and rows warn in any order. */
    private static Run alike(Run run) {
        UnaryOperator<String> plain =
                text -> text.replaceAll("127\\.0\\.0\\.1:\\d+", "HOST").replaceAll("(direct|served)\\.csv", "site.csv");
        return new Run(
                run.status(),
                plain.apply(run.out()),
                plain.apply(run.err()).lines().sorted().collect(Collectors.joining("\n")));
    }
}
