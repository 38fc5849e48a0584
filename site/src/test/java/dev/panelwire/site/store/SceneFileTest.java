package dev.panelwire.site.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.Tile;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneFileTest {
    @Test
    void scenesAreReadFromAPartOfAnotherFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("site.yaml"), """
                scenes:
                  open: {power: on, backlight: 80%, tiling: {columns: 2, rows: 1, position: 2}}
                  closed: {power: of, volume: 101}
                """);
        Problems problems = new Problems();
        Node scenes = YamlReader.read(file, "site.yaml", problems).get("scenes").orElseThrow();

        Scene open = SceneFile.read(scenes.get("open").orElseThrow(), DialectSet.load(), problems);
        SceneFile.read(scenes.get("closed").orElseThrow(), DialectSet.load(), problems);

        assertThat(open.features())
                .isEqualTo(Map.of(Feature.POWER, true, Feature.BACKLIGHT, 80, Feature.TILING, Tile.of(2, 1, 2)));
        assertThat(problems.errors())
                .map(problem -> problem.at().toString())
                .containsExactly("site.yaml:3:19", "site.yaml:3:31");
    }
}
