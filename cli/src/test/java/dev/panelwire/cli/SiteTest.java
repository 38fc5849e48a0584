package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {
    private final Simulator chain =
            Simulator.builder("sicp-2.10").ids(1, 2, 3, 4).group(1).start();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        chain.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2,4,3 | [1, 2, 4, 3]", "4-1 | [4, 3, 2, 1]", "2-1,3-4 | [2, 1, 3, 4]"})
    void aWallFollowsTheOrderOfTheIds(String ids, String positions) {
        Run.of("wall {} --columns 2 --rows 2 --ids {}", chain.target(), ids).succeeded();
        assertThat(ofEach("tiling", "position")).hasToString(positions);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,target,Monitor ID\na,127.0.0.1:PORT,2",
                "name,target,Monitor #\na,127.0.0.1:PORT,#2",
                "name,target,ID No\na,127.0.0.1:PORT,ID 2",
                "name,target,RS232 Address\na,127.0.0.1:PORT,2",
                "name,target,port,id\na,127.0.0.1,PORT,2",
                "Display Name,IP Address,Port,Monitor ID,MAC Address\na,127.0.0.1,PORT,2,n/a",
                "Site list\n\nSCREEN;HOST;TCP_port;SET-ID\r\na;tcp://127.0.0.1;PORT.0;02",
                "ID\tName\tIP\tMonitor No.\tGroup\nTV-7\ta\t127.0.0.1:PORT\t2\tLobby"
            })
    void headersAsPeopleKeepThemReachTheRightDisplay(String csv) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Path file = Files.write(
                    folder.resolve("site.csv"),
                    csv.replace("PORT", "" + chain.port()).getBytes(charset));
            chain.display(2).preset("volume", Map.of("speaker", 20));
            Run.of("set @{} volume 33", file).succeeded();
            assertThat(ofEach("volume", "speaker")).containsExactly(20, 33, 20, 20);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "port,12",
        "port,Gi1/0/3",
        "mac,ask Sam",
        "Monitor ID,MON-42",
        "Device ID,3",
        "Monitor,2",
        "Chain addr,2"
    })
    void aCellThatCouldMeanSomethingElseIsLeftWithAWarning(String column, String cell) throws IOException {
        Run run = Run.of("get @{} power --json", write("name,target," + column + "\na," + chain.target() + "," + cell));
        assertThat(run.succeeded().get(0)).contains("\"id\":1,");
        assertThat(run.err()).contains("site.csv:2: warning: '" + cell + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sicp-2.10"})
    void aRowWithAnIdAndAGroupIsWarnedOfBeforeSending(String dialect) throws IOException {
        Path file = write("name,target,id,group,dialect\na," + chain.target() + ",2,1," + dialect);
        assertThat(Run.of("set @{} power on --trace", file).err())
                .containsPattern("(?s)every display of group 1.*> 06 02 01 18 02 1F");
        assertThat(Run.of("wall @{} --columns 1 --rows 1", file).status()).isNotZero();
    }

    @Test
    void statusGivesAnAssetListThatIsAnInventoryAndHoldsNoFormula() throws IOException {
        chain.display(2).preset("serial-number", Map.of("text", "=1+2,\"x\""));
        chain.display(3).preset("serial-number", Map.of("text", "00123456789012"));
        Run run = Run.of("status {} --ids 2-3 --csv", chain.target());
        assertThat(run.succeeded()).hasSize(3);
        assertThat(run.lines().get(0)).startsWith("name,target,dialect,id,").contains(",serial-number,firmware");
        assertThat(run.out()).contains(",sicp-2.10,2,", "\"'=1+2,\"\"x\"\"\"", ",'00123456789012,");
        Run.of("set @{} volume 9", write(run.out())).succeeded();
        assertThat(ofEach("volume", "speaker")).containsExactly(20, 9, 9, 20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDisplayWithNoDialectIsWokenBeforeItIsDetected(boolean inventory) throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String named = inventory
                ? "@" + write("name,target,mac\na,127.0.0.1:" + port + ",00:00:5E:00:53:01")
                : "127.0.0.1:" + port + " --mac 00:00:5E:00:53:01";
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            socket.setSoTimeout(20_000);
            CompletableFuture<Run> run = CompletableFuture.supplyAsync(
                    () -> Run.of("set " + named + " power on --wait 30s --to 127.0.0.1:{}", socket.getLocalPort()));
            socket.receive(new DatagramPacket(new byte[200], 200));
            try (Simulator woken = Simulator.builder("sicp-2.10").port(port).start()) {
                run.join().succeeded();
                assertThat(woken.receivedFrames()).contains("06 01 00 18 02 1D");
            }
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void moreRowsThanFileDescriptorsAllSucceed() throws Exception {
        List<Simulator> displays =
                Stream.generate(() -> Simulator.start("sicp-1.88")).limit(250).toList();
        try {
            Path file = write(displays.stream()
                    .map(one -> one.port() + "," + one.target())
                    .collect(Collectors.joining("\n", "name,target\n", "")));
            Process process = new ProcessBuilder(
                            "sh",
                            "-c",
                            "ulimit -n 200 && exec \"$@\"",
                            "sh",
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "get",
                            "@" + file,
                            "power",
                            "--dialect",
                            "sicp-1.88")
                    .redirectErrorStream(true)
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(out).isZero();
            assertThat(out.lines().filter(line -> line.endsWith(" on"))).hasSize(250);
        } finally {
            displays.forEach(Simulator::close);
        }
    }

    private List<Object> ofEach(String command, String field) {
        return chain.displays().stream()
                .map(display -> display.get(command).get(field))
                .toList();
    }

    private Path write(String csv) throws IOException {
        return Files.writeString(folder.resolve("site.csv"), csv);
    }
}
