package dev.panelwire.tests.android;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, unit = TimeUnit.SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MainThreadTest {
    @Test
    void onAndroidTheCallerLeavesTheSocketToTheLoop() throws IOException {
        assertThat(probe("Dalvik")).isEqualTo("by the caller: 0, by the loop: 5, on: true, then: -1");
    }

    @Test
    void elsewhereTheCallerWritesItself() throws IOException {
        assertThat(probe("OpenJDK")).isEqualTo("by the caller: 5, by the loop: 0, on: true, then: -1");
    }

    // In a process of its own, since the loop learns where it runs when it starts.
    private static String probe(String machine) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        MainThreadProbe.class.getName(),
                        machine)
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }
}
