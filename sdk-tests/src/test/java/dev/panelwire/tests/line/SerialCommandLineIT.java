package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import dev.panelwire.tests.pty.PseudoTerminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The packaged command, with the serial library's native code inside its jar. It runs after the package phase. */
class SerialCommandLineIT {
    private static final Path JAR = Path.of("../cli/target/panelwire.jar");

    @Test
    void itDetectsAndSetsADisplayOnASerialPortWithoutAWarning() throws IOException, InterruptedException {
        assertThat(JAR).exists();
        try (Simulator simulator = Simulator.builder("sicp-1.88").build();
                PseudoTerminal terminal = PseudoTerminal.open()) {
            terminal.serve(simulator);
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();

            Process process = new ProcessBuilder(java, "-jar", JAR.toString(), "set", terminal.path(), "power", "off")
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

            assertThat(process.waitFor()).as(output).isZero();
            assertThat(output).doesNotContain("WARNING");
            assertThat(simulator.receivedFrames()).endsWith("06 01 00 18 01 1E", "05 01 00 19 1D");
        }
    }
}
