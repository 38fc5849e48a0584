package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectInventoryTest {
    @TempDir
    Path folder;

    @Test
    void itKeepsTheUsersColumnsAndTheRowsThatDoNotAnswer() throws IOException {
        try (Simulator chain = Simulator.builder("neovo-nsd").ids(1, 2).start()) {
            String dead = deadTarget();
            Path site = Files.writeString(
                    folder.resolve("site.csv"), """
                    \uFEFFHall 3
                    Display Name;IP Address;Monitor ID;Notes;MAC
                    Caf\u00E9;%1$s;1;"left, by the
                    door";-
                    # spare
                    Bar;%1$s;2
                    Cellar;%2$s;-;no cable yet;
                    """.formatted(chain.target(), dead), StandardCharsets.UTF_16LE);

            Run run = Run.of("detect @{}", site);

            assertThat(run.out()).isEqualTo("""
                    Hall 3
                    Display Name,IP Address,Monitor ID,Notes,MAC,dialect
                    Caf\u00E9,%1$s,1,"left, by the
                    door",-,neovo-nsd
                    "# spare"
                    Bar,%1$s,2,,,neovo-nsd
                    Cellar,%2$s,-,no cable yet,,
                    """.formatted(chain.target(), dead));
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("1 of 3 rows", "Cellar: Cannot connect");
            assertThat(Run.of("detect @{}", write(run.out())).out()).isEqualTo(run.out());
        }
    }

    @Test
    void whatItFillsInReachesTheDisplay() throws IOException {
        try (Simulator display =
                Simulator.builder("sicp-1.88").groupOff().ids(3).start()) {
            Run run = Run.of("detect @{} --id 3", write("name,target,dialect\na," + display.target() + ",n/a\n"));

            assertThat(run.succeeded().get(0)).startsWith("name,target,dialect,id,group");
            assertThat(run.lines().get(1)).contains(",sicp-1.88,3,off");
            Run.of("set @{} power off --yes", write(run.out())).succeeded();
            assertThat(display.display(3).get("power")).containsEntry("state", "off");
        }
    }

    @Test
    void aColumnThatMeansSomethingElseIsNotFilled() throws IOException {
        try (Simulator grouped = Simulator.start("sicp-2.10");
                Simulator ungrouped = Simulator.builder("sicp-1.88").groupOff().start()) {
            Run run = Run.of(
                    "detect @{}",
                    write("name,target,protocol,group\na,%s,,Lobby\nb,%s,RS232,\n"
                            .formatted(grouped.target(), ungrouped.target())));

            assertThat(run.lines().get(1)).startsWith("a," + grouped.target() + ",,Lobby,sicp-2.10");
            assertThat(run.lines().get(2))
                    .startsWith("b," + ungrouped.target() + ",RS232,,")
                    .doesNotContain("sicp");
            assertThat(run.err()).contains("b: It speaks sicp-1.88 with a group");
        }
    }

    @Test
    void aDialectThatTheDisplayContradictsIsKeptAndReported() throws IOException {
        try (Simulator display = Simulator.start("planar-ps5580")) {
            String site = "name,target,dialect\na,%1$s,sicp-2.10\n".formatted(display.target());

            Run run = Run.of("detect @{}", write(site));

            assertThat(run.out()).isEqualTo(site);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("The row says sicp-2.10", "planar-ps5580");
        }
    }

    @Test
    void aTagLeavesTheOtherRowsUnaskedButPrinted() throws IOException {
        try (Simulator asked = Simulator.start("neovo-nsd");
                Simulator other = Simulator.start("neovo-nsd")) {
            Path site = write("name,target,tags\na,%s,bar\nb,%s,\n".formatted(asked.target(), other.target()));

            assertThat(Run.of("detect @{} --tag bar", site).succeeded())
                    .endsWith("a," + asked.target() + ",bar,neovo-nsd", "b," + other.target() + ",,");
            assertThat(other.receivedFrames()).isEmpty();
        }
    }

    @Test
    void jsonHasALineForEachRow() throws IOException {
        Run run = Run.of("detect @{} --json", write("name,target\na," + deadTarget() + "\n"));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.lines())
                .singleElement()
                .asString()
                .startsWith("{\"name\":\"a\",\"target\"")
                .contains("error");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "site", ".csv"), text);
    }

    private static String deadTarget() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            return "127.0.0.1:" + free.getLocalPort();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, ''", "0, 0"})
    void aRowWhoseDialectWasBlankedLosesTheCellsOfTheDisplayBefore(int id, String cell) throws IOException {
        try (Simulator samsung = Simulator.builder("samsung-mdc").ids(id).start()) {
            Run run = Run.of(
                    "detect @{}",
                    write("name,target,dialect,id,group,platform,protocol\na," + samsung.target()
                            + ",,,off,phoenix-2.0,1.88\n"));

            assertThat(run.succeeded().get(1)).isEqualTo("a," + samsung.target() + ",samsung-mdc," + cell + ",,,");
            Run.of("get @{} power", write(run.out())).succeeded();
        }
    }
}
