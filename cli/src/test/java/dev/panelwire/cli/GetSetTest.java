package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GetSetTest {
    private final Simulator display = Simulator.start("sicp-1.88");

    @AfterEach
    void stop() {
        display.close();
    }

    @Test
    void setPutsTheManualsFrameOnTheWire() {
        assertThat(run("set {} power on").succeeded()).containsExactly("done");
        assertThat(display.receivedFrames()).containsExactly("06 01 00 18 02 1D", "05 01 00 19 1D");
    }

    @Test
    void getPrintsTheReportAsTextOrJson() {
        display.display().preset("switch-on-delay", Map.of("delay", 30));
        assertThat(run("get {} switch-on-delay").succeeded()).containsExactly("delay: 30 s");
        assertThat(run("get {} switch-on-delay --json").succeeded()).containsExactly("""
                {"direction":"reply","id":1,"group":0,"command":"switch-on-delay","action":"report","fields":{"delay":30}}""");
    }

    @Test
    void fieldsLeftOutKeepWhatTheDisplayHas() {
        display.display().preset("tone", Map.of("treble", 10, "bass", 20));
        run("set {} tone bass=30").succeeded();
        // The model comes first, since the tone's scale depends on the platform.
        assertThat(display.receivedFrames())
                .containsExactly("06 01 00 A1 00 A6", "05 01 00 43 47", "07 01 00 42 0A 1E 50", "05 01 00 43 47");
    }

    @Test
    void aNegativeTintIsSentInTwosComplement() {
        try (Simulator phoenix =
                Simulator.builder("sicp-1.88").platforms("phoenix-2.0").start()) {
            Run.of("set {} video tint=-50 --no-verify", phoenix.target()).succeeded();
            assertThat(phoenix.receivedFrames()).last().asString().matches("0C 01 00 32( ..){4} CE( ..){3}");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set {} volume 61 --platform phoenix-2.0 | 0..60
            set {} video tint=101                   | 0..100
            set {} power                            | needs a value
            set {} powr on                          | Did you mean power?
            get {} power --id 0                     | Address one display
            set {} volume 5 --wait 1s --id 0        | nothing to wait for
            set {} factory-reset                    | --yes
            raw {} 56                               | --yes
            raw {} 56 --read                        | --yes
            """)
    void whatCannotBeSentFailsBeforeAnythingIs(String line, String cause) {
        assertThat(run(line).failedWith(2)).contains(cause);
        assertThat(display.receivedFrames()).isEmpty();
    }

    @Test
    void detectionCountsAgainstTheLimitOfAWait() {
        try (Simulator booting =
                Simulator.builder("sicp-1.88").bootTime(Duration.ofHours(1)).start()) {
            booting.display().preset("power", Map.of("state", "off"));

            assertThat(Run.of("set {} power on --wait 2s", booting.target()).failedWith(3))
                    .containsPattern("After 1\\d{3} ms");
        }
    }

    @Test
    void aDisruptiveSetAsksOnATerminal() {
        String line = "set {} factory-reset --dialect sicp-1.88";
        assertThat(Run.onTerminal("\n", line, display.target()).failedWith(2)).contains("[y/N]");
        assertThat(display.receivedFrames()).isEmpty();
        Run.onTerminal("y\n", line, display.target()).succeeded();
        run("set {} factory-reset --yes").succeeded();
        assertThat(display.receivedFrames()).containsExactly("05 01 00 56 52", "05 01 00 56 52");
    }

    @Test
    void aRefusalEndsWithStatus1AndSilenceWith3() {
        display.playOnce(Fault.REFUSAL);
        assertThat(run("get {} power").failedWith(1)).contains("nav");
        assertThat(run("get {} power --id 9 --timeout 20ms --retries 0").failedWith(3))
                .contains("No reply");
        display.close();
        assertThat(run("get {} power").failedWith(3)).contains("Cannot connect");
    }

    @Test
    void aBroadcastIsOnlySent() {
        assertThat(run("set {} power off --id 0").succeeded()).containsExactly("sent");
    }

    @Test
    void traceShowsEachFrameWithItsMeaningOnStderr() {
        assertThat(run("get {} power --trace").err())
                .containsPattern("> 05 01 00 19 1D +get power\n< 06 01 .. 19 02 .. +report power state=on\n");
    }

    @Test
    void textFromADisplayCannotSteerTheTerminal() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Run> run = CompletableFuture.supplyAsync(
                    () -> Run.of("get 127.0.0.1:{} model-info model --dialect sicp-1.88", server.getLocalPort()));
            try (Socket socket = server.accept()) {
                socket.getInputStream().readNBytes(6);
                socket.getOutputStream().write(new byte[] {8, 1, 0, (byte) 0xA1, 'A', 0x1B, 'c', (byte) 0x91});
                assertThat(run.join().succeeded()).containsExactly("text: A\\u001Bc");
            }
        }
    }

    @Test
    void rawPrintsTheReplyAndFailsOnARefusal() {
        assertThat(run("raw {} 19").succeeded()).endsWith("report power state=on");
        assertThat(display.receivedFrames()).containsExactly("05 01 00 19 1D");
        Run unknown = run("raw {} 0xFE,0x01 --json");
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(unknown.out()).contains("\"status\":\"nack\",\"frame\":\"06 01 ");
    }

    @Test
    void rawReadsWhereTheCodeIsAGetUnlessToldToWrite() {
        try (Simulator planar = Simulator.start("planar-ps5580")) {
            Run.of("raw {} 10 --dialect planar-ps5580", planar.target()).succeeded();
            Run.of("raw {} 10 --write --dialect planar-ps5580", planar.target()).succeeded();
            Run.of("raw {} 64 01 --dialect planar-ps5580", planar.target()).succeeded();
            assertThat(planar.receivedFrames())
                    .containsExactly("02 10 03 01 01 00 03", "02 10 03 01 01 02 03", "02 64 04 01 01 02 01 03");
        }
    }

    @Test
    void aPlanarSettingIsReadFromItsBlock() {
        try (Simulator planar = Simulator.start("planar-ps5580")) {
            Run.of("set {} brightness 37 --dialect planar-ps5580", planar.target())
                    .succeeded();
            assertThat(Run.of("get {} brightness --dialect planar-ps5580", planar.target())
                            .succeeded())
                    .containsExactly("level: 37");
        }
    }

    @Test
    void aDisplayWhoseGroupIsOffGetsNoGroupByte() {
        try (Simulator groupless = Simulator.builder("sicp-1.88").groupOff().start()) {
            Run.of("get {} power --dialect sicp-1.88 --group off", groupless.target())
                    .succeeded();
            assertThat(groupless.receivedFrames()).containsExactly("04 01 19 1C");
        }
    }

    @Test
    void statusShowsEveryReadingAndMarksTheRefused() {
        display.display().preset("power", Map.of("state", "off"));
        assertThat(run("status {} --timeout 200ms").out())
                .containsPattern("power +state=off")
                .containsPattern("schedule page=7 +unsupported");
        display.display().preset("power", Map.of("state", "on"));
        assertThat(run("status {} --json").succeeded())
                .singleElement()
                .asString()
                .contains("{\"command\":\"volume\",\"fields\":{\"speaker\":20,\"audio-out\":20}}");
    }

    @Test
    void statusGivesUpAtOnceOnASilentDisplay() {
        assertThat(run("status {} --id 9 --timeout 20ms --retries 0").failedWith(3))
                .contains("No reply");
    }

    private Run run(String line) {
        return Run.of(line + " --dialect sicp-1.88", display.target());
    }
}
