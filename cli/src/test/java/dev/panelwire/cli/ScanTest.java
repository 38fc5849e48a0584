package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "Not every system has all of 127.0.0.0/8.")
class ScanTest {
    private int port;

    @BeforeEach
    void choosePort() throws IOException {
        // A port that the wildcard address can have is free on every address.
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
    }

    @Test
    void otherSubcommandsTakeItsInventoryAsItIs(@TempDir Path folder) throws IOException {
        try (Simulator plain = start(9, Simulator.builder("sicp-2.10").model("=1+1"));
                Simulator ungrouped = start(10, Simulator.builder("sicp-1.88").groupOff());
                Simulator planar = start(11, Simulator.builder("planar-ps5580"))) {
            plain.display().preset("serial-number", Map.of("text", "00012345678901"));

            Run scan = Run.of("scan 127.77.20.0/28 --port {}", port);

            assertThat(scan.succeeded()).hasSize(4);
            assertThat(scan.lines().get(0)).startsWith("name,target,dialect,").contains(",model,serial-number");
            assertThat(scan.lines().get(1))
                    .startsWith("display-127.77.20.9," + plain.target() + ",sicp-2.10,1,")
                    .endsWith(",'=1+1,'00012345678901,");
            assertThat(scan.lines().get(2)).contains(",sicp-1.88,1,off,");
            assertThat(scan.err()).contains("Scanning 14 addresses", "Found 3 displays.");
            Path site = Files.writeString(folder.resolve("site.csv"), scan.out());
            Run.of("set @{} power off --yes", site).succeeded();
            assertThat(new Simulator[] {plain, ungrouped, planar})
                    .allMatch(each -> each.display().get("power").containsValue("off"));
        }
    }

    @Test
    void aChainGetsANameForEachDisplay() throws IOException {
        try (Simulator chain = start(2, Simulator.builder("sicp-2.10").ids(1, 2))) {
            assertThat(Run.of("scan 127.77.20.1,127.77.20.2 --port {} --ids 1-2 --json", chain.port())
                            .succeeded())
                    .satisfiesExactly(
                            line -> assertThat(line).contains("\"display-127.77.20.2\"", "\"serial-number\""),
                            line -> assertThat(line).contains("\"display-127.77.20.2-id2\""));
        }
    }

    @Test
    void findingNothingIsAFailure() {
        assertThat(Run.of("scan 127.77.20.1-4 --port {}", port).failedWith(3)).contains("No display was found");
    }

    @Test
    void badInputIsRefusedBeforeTheScanStarts() {
        assertThat(Run.of("scan 127.76.0.0/15 --port {}", port).failedWith(2))
                .contains("/16")
                .doesNotContain("Scanning");
        assertThat(Run.of("scan 127.77.20.1 --port 70000").failedWith(2)).contains("--port");
        assertThat(Run.of("scan 127.77.20.1 --port {} --rate 0", port).failedWith(2))
                .contains("--rate");
    }

    private Simulator start(int host, SimulatorBuilder builder) throws IOException {
        return builder.bindAddress(InetAddress.getByName("127.77.20." + host))
                .port(port)
                .start();
    }
}
