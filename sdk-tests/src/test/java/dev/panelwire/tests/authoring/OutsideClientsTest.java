package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** Clients that others wrote log in to the simulator, which shows that its logins are not just our reading of them. */
@EnabledIf(value = "areInstalled", disabledReason = "Run 'npm ci --ignore-scripts' in .ci/clients, as .ci/run does.")
class OutsideClientsTest {
    private static final Path CLIENTS = Path.of("../.ci/clients");

    @TempDir
    Path folder;

    static boolean areInstalled() {
        return Files.isDirectory(CLIENTS.resolve("node_modules"));
    }

    @Test
    void aPjlinkClientLogsInWithMd5() throws Exception {
        try (Simulator simulator = start("pjlink", "sesame")) {
            assertThat(run("pjlink", simulator, "wrong")).startsWith("failed");
            assertThat(simulator.display().get("power")).containsEntry("state", "on");
            assertThat(run("pjlink", simulator, "sesame")).isEqualTo("power 0");
            assertThat(simulator.display().get("power")).containsEntry("state", "off");
        }
    }

    @Test
    void aSamsungClientLogsInThroughTls() throws Exception {
        try (Simulator simulator = start("samsung-mdc", "012345")) {
            assertThat(run("samsung", simulator, "000000")).contains("Incorrect PIN");
            assertThat(run("samsung", simulator, "012345")).isEqualTo("volume 33");
            assertThat(simulator.display().get("volume")).containsValue(33);
        }
    }

    private static Simulator start(String dialect, String password) throws IOException {
        return Simulator.builder(dialect)
                .bindAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))
                .password(password)
                .start();
    }

    private String run(String client, Simulator simulator, String password) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        ProcessBuilder node = new ProcessBuilder(
                        "node", CLIENTS.resolve("control.mjs").toString(), client, String.valueOf(simulator.port()))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(output.toFile());
        node.environment().put("PANELWIRE_PASSWORD", password);
        Process process = node.start();
        try {
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output).strip();
    }
}
