package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares text with a file in the repository. Run with {@code -Dgolden.update} to rewrite it, then read the diff. */
final class GoldenFiles {
    private GoldenFiles() {}

    static void assertHolds(Path file, String actual) throws IOException {
        if (Boolean.getBoolean("golden.update")) {
            Files.writeString(file, actual);
        }
        assertThat(actual).as(file.toString()).isEqualTo(Files.readString(file));
    }
}
