package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.simulator.Simulator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(60)
class WatchCommandTest {
    private final Simulator simulator =
            Simulator.builder("sicp-1.88").platforms("phoenix-2.0").start();

    @AfterEach
    void stop() {
        simulator.close();
    }

    @Test
    void printsALineForEachEventInPercentOfThePlatformsRange() {
        simulator.display().preset("volume", Map.of("speaker", 30));
        Reader reader = new Reader("50% -> 100%") {
            @Override
            void seen(String text) {
                if (text.contains("50%")) {
                    simulator.display().preset("volume", Map.of("speaker", 60));
                }
            }
        };

        Run.into(reader, "watch {} --dialect sicp-1.88 --every 20ms --features Volume", simulator.target())
                .succeeded();

        assertThat(reader.text().lines().map(line -> line.split("  ", 2)[1]))
                .containsExactly(simulator.target() + "  volume 50%", simulator.target() + "  volume 50% -> 100%");
    }

    @Test
    void aValueOutsideThePlatformsRangeIsMarked() {
        simulator.display().preset("volume", Map.of("speaker", 70));
        Reader reader = new Reader("volume");

        Run.into(reader, "watch {} --dialect sicp-1.88 --features volume", simulator.target())
                .succeeded();

        assertThat(reader.text().strip()).endsWith("volume 117% (out of range)");
    }

    @Test
    void jsonTellsOfALoss() {
        Reader reader = new Reader("lost") {
            @Override
            void seen(String text) {
                simulator.close();
            }
        };

        Run.into(reader, "watch {} --every 20ms --features power --json", simulator.target())
                .succeeded();

        assertThat(reader.text().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .endsWith("\"id\":1,\"event\":\"changed\",\"feature\":\"power\",\"value\":\"on\"}"),
                        line -> assertThat(line).contains("\"event\":\"lost\",\"error\":\""));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @DisabledIfEnvironmentVariable(named = "TERM", matches = "dumb")
    void aTerminalGetsATable() {
        Reader reader = new Reader("1 ok, 1 lost");
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), reader, OutputStream.nullOutputStream(), () -> true);

        new Panelwire(terminal, Map.of())
                .run(Run.words(
                        "watch {} --ids 1-2 --dialect sicp-1.88 --platform phoenix-2.0 --timeout 250ms --features power",
                        simulator.target()));

        assertThat(reader.text()).containsPattern("id 1 +ok +on ").containsPattern("id 2 +LOST +\\? ");
    }

    @Test
    void badInputIsNamedBeforeAnythingIsSent() {
        String target = simulator.target();
        assertThat(Run.of("watch {} --features volum", target).failedWith(2)).contains("volume");
        assertThat(Run.of("watch {} --every 0s", target).failedWith(2)).contains("--every");
        assertThat(Run.of("watch {} --every 25h", target).failedWith(2)).contains("24h");
        assertThat(Run.of("watch {} --dialect sicp-1.88 --id 0", target).failedWith(2))
                .contains("broadcast");
        assertThat(simulator.receivedFrames()).isEmpty();
    }

    /** Reads until it has seen some text, and then closes the pipe. */
    private static class Reader extends OutputStream {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final String last;

        Reader(String last) {
            this.last = last;
        }

        void seen(String text) {}

        String text() {
            return bytes.toString(StandardCharsets.UTF_8);
        }

        @Override
        public void write(int value) {
            bytes.write(value);
        }

        @Override
        public void flush() throws IOException {
            if (text().contains(last)) {
                throw new IOException("Broken pipe");
            }
            seen(text());
        }
    }
}
