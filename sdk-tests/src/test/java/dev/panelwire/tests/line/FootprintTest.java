package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class FootprintTest {
    @TempDir
    Path folder;

    @Test
    void tcpLinksShareFourThreadsAtMostLeaveNothingAndNeverLoadTheSerialLibrary() throws Exception {
        assertThat(probe("tcp")).containsPattern("clean, with [1-4] threads").doesNotContain("com.fazecast");
    }

    @Test
    void serialLinksLeaveNoThreadAndNoPortOpen() throws Exception {
        assertThat(probe("serial")).contains("clean, with", "com.fazecast");
    }

    private String probe(String kind) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FootprintProbe.class.getName(),
                        kind)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(60, TimeUnit.SECONDS))
                    .as("everything was released")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output);
    }
}
