package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Planar's menu shows a group as a letter. The manual's example for group B and id 1 has the group byte 02. */
class GroupLettersTest {
    @Test
    void aLetterIsTakenForAnAddressAndForANewGroup() {
        assertThat(Run.of("encode get power --dialect planar-ps5580 --group b").succeeded())
                .isEqualTo(Run.of("encode get power --dialect planar-ps5580 --group 2")
                        .succeeded());
        assertThat(Run.of("encode set ids group=C id=4 --dialect planar-ps5580 --group B")
                        .succeeded())
                .containsExactly("02 FF 05 02 01 02 03 04 03");
    }

    @Test
    void aLetterFindsTheDisplayWithNoDialectGiven(@TempDir Path folder) throws IOException {
        try (Simulator planar = Simulator.builder("planar-ps5580").group(2).start()) {
            Path site = Files.writeString(
                    folder.resolve("site.csv"), "name,target,group\nwall," + planar.target() + ",B\n");

            assertThat(Run.of("get {} power --group B", planar.target()).succeeded())
                    .anyMatch(line -> line.contains("on"));
            assertThat(Run.of("get @{} power", site).succeeded()).anyMatch(line -> line.matches("wall +on"));
        }
    }

    @Test
    void aDialectWithoutLettersRefusesOne() {
        assertThat(Run.of("encode set power on --dialect sicp-2.10 --group B").failedWith(2))
                .contains("'B'", "0..255");
    }
}
