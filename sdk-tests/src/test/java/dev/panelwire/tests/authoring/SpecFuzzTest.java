package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.java.JavaEmitter;
import dev.panelwire.yaml.InvalidFileException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Any bytes give Java, or errors that are safe to print. {@code JAZZER_FUZZ=1} looks for bytes that do not. */
class SpecFuzzTest {
    static {
        // A spec's "matches" is a regular expression on purpose.
        System.setProperty("jazzer.disabled_hooks", "com.code_intelligence.jazzer.sanitizers.RegexInjection");
    }

    @TempDir
    static Path folder;

    // Without Jazzer's agent, which would slow every other test.
    @Test
    void everyKeptInputPasses() throws Exception {
        File[] inputs = new File(SpecFuzzTest.class
                        .getResource("SpecFuzzTestInputs/load")
                        .toURI())
                .listFiles();

        assertThat(inputs).isNotEmpty().allSatisfy(input -> load(Files.readAllBytes(input.toPath())));
    }

    @FuzzTest(maxDuration = "2m")
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
    void load(byte[] yaml) throws IOException {
        Path file = Files.write(folder.resolve("dialect.yaml"), yaml);
        try {
            assertThat(JavaEmitter.emit(SpecLoader.load(file).get(0), "user")).isNotEmpty();
        } catch (InvalidFileException rejected) {
            assertThat(rejected.problems())
                    .isNotEmpty()
                    .noneMatch(problem -> problem.at().file().isEmpty());
            assertThat(rejected.getMessage().chars()).noneMatch(next -> next != '\n' && Character.isISOControl(next));
        }
    }
}
