package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dialects differ in which ids are displays and which one is all of them. */
class AddressesTest {
    private final List<Simulator> simulators = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        simulators.forEach(Simulator::close);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onePowerOnReachesEveryDialect(boolean named) throws IOException {
        StringBuilder csv = new StringBuilder("name,target,dialect,Set ID\n");
        Dialects.all().forEach(dialect -> {
            int id = named ? dialect.framing().maxId() : dialect.framing().minId();
            Simulator simulator = inStandby(dialect.name(), id);
            csv.append(String.join(",", dialect.name(), simulator.target(), named ? dialect.name() : "", id + "\n"));
        });

        Run.of("set @{} power on", write(csv.toString())).succeeded();

        assertThat(simulators)
                .hasSizeGreaterThanOrEqualTo(10)
                .allSatisfy(simulator -> assertThat(power(simulator))
                        .as(simulator.dialect().name())
                        .containsExactly("on"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            samsung-mdc | --id 0 --dialect samsung-mdc   | [on, off]
            samsung-mdc | --id 0                         | [on, off]
            samsung-mdc | --id 254 --dialect samsung-mdc | [on, on]
            sicp-2.10   | --id 0 --dialect sicp-2.10     | [on, on]
            sicp-2.10   | --id 254                       | [off, on]
            """)
    void anIdMeansWhatItDoesInTheDisplaysDialect(String dialect, String options, String states) {
        Simulator chain = dialect.equals("samsung-mdc") ? inStandby(dialect, 0, 1) : inStandby(dialect, 1, 254);

        Run.of("set {} power on " + options, chain.target()).succeeded();
        // A broadcast is only sent, and this waits behind it.
        Run.of("get {} power --id 1 --dialect {}", chain.target(), dialect).succeeded();

        assertThat(power(chain)).hasToString(states);
    }

    @ParameterizedTest
    @CsvSource({"samsung-mdc, 254", "sicp-2.10, 0", "planar-ps5580, 0"})
    void aRowWithNoDialectIsNeverABroadcast(String dialect, int id) throws IOException {
        Simulator chain = inStandby(dialect, 1, 2);

        Run run = Run.of("set @{} power on --timeout 100ms", write("name,target,id\na," + chain.target() + "," + id));

        assertThat(run.status()).isNotZero();
        assertThat(run.out() + run.err()).contains("To send to all, name the dialect.");
        assertThat(power(chain)).containsOnly("off");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set {} power on --ids 250-254 --dialect samsung-mdc             | 254 is every display
            set {} power on --ids 0-1 --dialect sicp-2.10                   | 1..255
            set {} power on --id 256 --dialect samsung-mdc                  | 0..255
            set {} power on --id 256 --dialect sicp-2.10                    | 0..255
            wall {} --columns 2 --rows 1 --id 253 --dialect samsung-mdc     | 1 are named
            set {} power on --id 1 --group 2 --dialect samsung-mdc          | group
            """)
    void anAddressThatIsNoDisplaysIsRefused(String line, String error) {
        Simulator chain = inStandby("samsung-mdc", 1, 253);

        assertThat(Run.of(line, chain.target()).failedWith(2)).contains(error);
        assertThat(chain.receivedFrames()).isEmpty();
    }

    @Test
    void aSamsungWallMayStartAtIdZero() {
        Simulator chain = start("samsung-mdc", 0, 1);

        Run.of("wall {} --columns 2 --rows 1 --id 0", chain.target()).succeeded();

        assertThat(chain.receivedFrames())
                .containsSubsequence(
                        "AA 84 00 01 01 86", "AA 89 00 02 21 01 AD", "AA 84 01 01 01 87", "AA 89 01 02 21 02 AF");
    }

    @Test
    void aSamsungBackupIsCopiedWithoutTheDisplaysPlaceOrName() {
        Simulator chain = start("samsung-mdc", 0, 1, 2);
        chain.display(0).preset("volume", Map.of("speaker", 33));
        chain.display(0).preset("osd-messages", Map.of("no-signal", "off"));
        chain.display(0).preset("timer-7", Map.of("on-enabled", "on"));
        chain.display(0).preset("tiling-layout", Map.of("columns", 2, "position", 2));
        chain.display(0).preset("device-name", Map.of("text", "Lobby"));
        Path file = folder.resolve("lobby.yaml");

        Run.of("backup {} {} --id 0", chain.target(), file).succeeded();
        Run.of("restore {} {} --ids 1-2", chain.target(), file).succeeded();

        assertThat(chain.display(2).get("volume")).containsEntry("speaker", 33);
        assertThat(chain.display(2).get("osd-messages"))
                .containsEntry("no-signal", "off")
                .containsEntry("mdc", "on");
        assertThat(chain.display(2).get("timer-7")).containsEntry("on-enabled", "on");
        assertThat(chain.display(2).get("tiling-layout")).containsEntry("position", 1);
        assertThat(chain.display(2).get("device-name")).containsEntry("text", "Signage");
    }

    private Simulator start(String dialect, int... ids) {
        Simulator simulator = Simulator.builder(dialect).ids(ids).start();
        simulators.add(simulator);
        return simulator;
    }

    private Simulator inStandby(String dialect, int... ids) {
        Simulator simulator = start(dialect, ids);
        simulator.displays().forEach(display -> display.preset("power", Map.of("state", "off")));
        return simulator;
    }

    private static List<Object> power(Simulator simulator) {
        return simulator.displays().stream()
                .<Object>map(display -> display.get("power").get("state"))
                .toList();
    }

    private Path write(String csv) throws IOException {
        return Files.writeString(folder.resolve("site.csv"), csv);
    }
}
