package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryTest {
    private final List<Simulator> simulators = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        simulators.forEach(Simulator::close);
    }

    @Test
    void oneSetSwitchesOnEveryDialectAndNamesTheDeadRow() throws IOException {
        StringBuilder csv = new StringBuilder("name,target,dialect\n");
        for (String dialect : Run.dialectNames()) {
            Simulator display = start(dialect);
            display.display().preset("power", Map.of("state", "off"));
            csv.append(dialect + "," + display.target() + "," + dialect + "\n");
        }
        try (Simulator dead = Simulator.builder("sicp-1.88")
                .fault(Fault.REFUSED_CONNECTION, 1)
                .start()) {
            Run run = Run.of("set @{} power on --retries 0", write(csv + "cellar," + dead.target() + ",sicp-1.88\n"));
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("1 of " + (simulators.size() + 1) + " displays failed", "cellar: ");
            assertThat(run.out()).containsPattern("sicp-1.6 +done").containsPattern("cellar +failed");
        }
        assertThat(simulators)
                .hasSameSizeAs(Run.dialectNames())
                .allMatch(display -> display.display().get("power").equals(Map.of("state", "on")));
    }

    @Test
    void theTableHasItsHeadingsWhenEveryRowFails() throws IOException {
        Simulator display = start("sicp-1.88");
        display.playAtRate(Fault.REFUSAL, 1);

        Run run = Run.of("set @{} power on", write("name,target,dialect\ncellar," + display.target() + ",sicp-1.88\n"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.lines()).containsExactly("NAME    RESULT", "cellar  failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | ,
            UTF-8        | ;
            UTF-16       | TAB
            UTF-16LE     | ;
            windows-1252 | ;
            """)
    void aSpreadsheetsFileGivesTheSameResult(String charset, String separator) throws IOException {
        String target = start("sicp-1.88").target();
        String csv = "Displays, ground floor~~\r\n~~\r\n Target ~Notes~NAME~Dialect~ID\r\n\r\n" + target
                + "~\"a~b\"~Caf\u00E9 \u20AC~SICP-1.88~1.0\r\n~~~~\r\n";
        Path file = Files.write(
                folder.resolve("site.csv"),
                csv.replace("~", separator.replace("TAB", "\t")).getBytes(charset));
        Run run = Run.of("get @{} power --json", file);
        assertThat(run.err()).matches(charset.startsWith("UTF") ? "" : ".*site.csv:5: warning: .*Windows-1252.*\n");
        assertThat(run.succeeded())
                .singleElement()
                .asString()
                .startsWith("{\"name\":\"Caf\u00E9 \u20AC\",\"target\":\"" + target + "\",")
                .endsWith("\"fields\":{\"state\":\"on\"}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            b,127.0.0.1:1,sicp-9                | There is no dialect
            ,127.0.0.1:1                        | no name
            b,ftp://x                           | is not a target
            b,127.0.0.1:1,sicp-1.88,300         | 0..255
            b,127.0.0.1:1,sicp-1.88,1,phoenix   | no platform
            b,127.0.0.1:1,sicp-1.88,1,,x        | more cells than the header
            A,127.0.0.1:1                       | on line 2 too
            b,TARGET,sicp-1.88                  | on line 2 too
            b,127.0.0.1:1,planar-ps5580         | no command 'volume'
            b,127.0.0.1:1,sicp-1.88,1,phoenix-2.0 | 0..60
            b,127.0.0.1:1,sicp-1.88,1,"x\\nc,d  | never closed
            """)
    void aBadRowIsNamedByItsLineBeforeAnythingIsSent(String row, String cause) throws IOException {
        Simulator display = start("sicp-1.88");
        String csv = "name,target,dialect,id,platform\na,TARGET,sicp-1.88\n\n" + row.replace("\\n", "\n");
        assertThat(Run.of("set @{} volume 70", write(csv.replace("TARGET", display.target())))
                        .failedWith(2))
                .contains("site.csv:4: error: ", cause);
        assertThat(display.receivedFrames()).isEmpty();
    }

    @Test
    void aFileThatIsNoInventoryIsRefused() throws IOException {
        assertThat(Run.of("status @{}", write("host,id\nx,1\n")).failedWith(2)).contains("no header row");
        assertThat(Run.of("status @{}", write("name,target\n")).failedWith(2)).contains("no display");
        assertThat(Run.of("status @{}", write("name,target,ID,id\n")).failedWith(2))
                .contains("Two columns");
        assertThat(Run.of("status @{}", write("PK\u0003\u0004")).failedWith(2)).contains("workbook");
        assertThat(Run.of("status @{}", write("name,target\n" + "a,b\n".repeat(10_001)))
                        .failedWith(2))
                .contains("10000");
        assertThat(Run.of("status @{}", write(" ".repeat(9 << 20))).failedWith(2))
                .contains("8 MiB");
        assertThat(Run.of("status @{}", folder.resolve("none.csv")).failedWith(2))
                .contains("no such file");
    }

    @Test
    void tagsSelectRowsAndStatusGivesOneLineForEach() throws IOException {
        Path file = write("name,target,tags\na," + start("sicp-1.88").target() + ",Lobby wall\nb,"
                + start("sicp-2.10").target() + ",cafe\n");
        List<String> lines = Run.of("status @{} --tag lobby", file).succeeded();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(1)).matches("a +sicp-1.88 +on .* 20% .*");
        assertThat(simulators.get(1).receivedFrames()).isEmpty();
        assertThat(Run.of("status @{} --tag lobby,cafe --json", file).succeeded())
                .hasSize(2);
        assertThat(Run.of("status @{} --tag loby", file).failedWith(2)).contains("Did you mean 'lobby'?");
        assertThat(Run.onTerminal("", "get @{} power", file).err()).contains("2 of 2 displays done");
    }

    @Test
    void wallGivesEachRowItsTileAndDrawsThem() throws IOException {
        Simulator chain = Simulator.builder("sicp-1.88").ids(1, 2).start();
        simulators.add(chain);
        Path file = write("name,target,id\nleft," + chain.target() + ",2\nright," + chain.target() + ",1\n");
        assertThat(Run.of("wall @{} --columns 3 --rows 1", file).failedWith(2)).contains("has 3 displays, but 2");
        assertThat(Run.of("wall @{} --columns 2 --rows 1", file).succeeded())
                .startsWith("+---------+---------+", "| 1 left  | 2 right |", "+---------+---------+");
        assertThat(chain.display(1).get("tiling"))
                .containsAllEntriesOf(Map.of("enabled", "on", "position", 2, "columns", 2, "rows", 1));

        Run.of("wall {} --columns 1 --rows 2 --dialect sicp-1.88", chain.target())
                .succeeded();
        assertThat(chain.display(1).get("tiling")).containsAllEntriesOf(Map.of("position", 1, "columns", 1, "rows", 2));
    }

    @Test
    void noTileIsSetIfOneDisplayCannotTakeItsOwn() throws IOException {
        Simulator first = start("sicp-1.88");
        Path file = write(
                "name,target\na," + first.target() + "\nb," + start("neovo-nsd").target() + "\n");
        assertThat(Run.of("wall @{} --columns 2 --rows 1 --timeout 300ms", file).failedWith(2))
                .contains(":3: ", "no tiling");
        assertThat(first.display().get("tiling")).containsEntry("enabled", "off");
    }

    @Test
    void wakeAndAWaitingPowerOnSendTheMagicPacket() throws IOException {
        Simulator display = Simulator.builder("sicp-1.88").silentStandby().start();
        simulators.add(display);
        display.display().preset("power", Map.of("state", "off"));
        Path file = write("name,target,dialect,mac\na," + display.target() + ",sicp-1.88,00-00-5e-00-53-01\n");
        for (String line :
                List.of("wake 00:00:5E:00:53:01", "wake @" + file, "set @" + file + " power on --wait 20s")) {
            try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
                socket.setSoTimeout(20_000);
                Run.of(line + " --to 127.0.0.1:{}", socket.getLocalPort()).succeeded();
                DatagramPacket packet = new DatagramPacket(new byte[200], 200);
                socket.receive(packet);
                assertThat(HexFormat.of().formatHex(packet.getData(), 0, packet.getLength()))
                        .isEqualTo("ff".repeat(6) + "00005e005301".repeat(16));
            }
        }
        assertThat(display.display().get("power")).containsEntry("state", "on");
    }

    @Test
    void aTraceNamesTheRowOfEachFrameEvenOnOneCable() throws IOException {
        try (Simulator chain = Simulator.builder("sicp-1.88").ids(1, 2).start()) {
            String rows = "name,target,id\nleft," + chain.target() + ",1\nright," + chain.target() + ",2\n";

            Run run = Run.of("get @{} power --dialect sicp-1.88 --trace", write(rows));

            assertThat(run.err().lines())
                    .satisfiesExactly(
                            line -> assertThat(line)
                                    .startsWith("left: > 05 01 00 19 1D")
                                    .contains("power"),
                            line -> assertThat(line).startsWith("left: < 06 01 01 19 02 1D"),
                            line -> assertThat(line).startsWith("right: > 05 02 00 19 1E"),
                            line -> assertThat(line).startsWith("right: < 06 02 01 19 02 1E"));
        }
    }

    private Simulator start(String dialect) {
        simulators.add(Simulator.start(dialect));
        return simulators.get(simulators.size() - 1);
    }

    private Path write(String csv) throws IOException {
        return Files.writeString(folder.resolve("site.csv"), csv);
    }
}
