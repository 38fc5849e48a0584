package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorReportTest {
    @TempDir
    Path folder;

    @Test
    void showsEachErrorWithItsPlaceItsLineAndACaret() {
        Path file = Specs.write(folder, "dialect.yaml", Specs.HEADER + """
                commands:
                  a: {sett: 0x18}
                  b: {set: 0x100}
                """);

        assertThatThrownBy(() -> SpecLoader.load(folder)).hasMessage("""
                FILE:6:7: error: Unknown key 'sett'. Did you mean 'set'?
                      a: {sett: 0x18}
                          ^
                FILE:7:12: error: 0x100 is out of bounds. Use a number in 0..255.
                      b: {set: 0x100}
                               ^
                2 errors""".replace("FILE", file.toString()));
    }

    @Test
    void aSpecCannotSteerTheTerminal() {
        Specs.write(folder, "dialect.yaml", Specs.HEADER + "\"\\e[2J\\r\\nx\": 1 # \u202E\n");

        assertThatThrownBy(() -> SpecLoader.load(folder))
                .hasMessageContaining("Unknown key '?[2J??x'")
                .hasMessageContaining("1 # ?\n");
    }

    @Test
    void aLongLineIsCutAroundTheCaret() {
        Specs.write(folder, "dialect.yaml", Specs.HEADER + "commands: {a: {doc: " + "x".repeat(5000) + ", sett: 1}}");

        assertThat(Specs.problems(folder).get(0).render())
                .endsWith("\n    " + "x".repeat(98) + ", sett: 1}}\n    " + " ".repeat(100) + "^");
    }

    @Test
    void aFileOfNothingButErrorsIsGivenUp() {
        String keys =
                IntStream.range(0, 20_000).mapToObj(i -> "k" + i + ": 1\n").collect(Collectors.joining());
        Specs.write(folder, "dialect.yaml", Specs.HEADER + keys);

        assertThatThrownBy(() -> SpecLoader.load(folder))
                .hasMessageEndingWith("At least 1000 errors, of which the first 100 are shown");
    }

    @Test
    void aMissingOrEmptyFolderIsNamed() {
        assertThatThrownBy(() -> SpecLoader.load(folder.resolve("nowhere")))
                .hasMessageStartingWith(folder.resolve("nowhere") + ": error: There is no such folder.");
        assertThatThrownBy(() -> SpecLoader.load(folder))
                .hasMessageStartingWith(
                        folder + ": error: Neither this folder nor one directly in it has a dialect.yaml.");
    }
}
