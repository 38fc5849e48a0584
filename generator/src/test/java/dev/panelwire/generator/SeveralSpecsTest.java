package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.yaml.InvalidFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Paths that are loaded together. */
class SeveralSpecsTest {
    private static final String PARENT = Specs.HEADER + "commands: {beep: {do: 0x01}}\n";
    private static final String CHILD = "format: 1\nname: lobby\nextends: acme\n";

    @Test
    void oneExtendsAnotherInEitherOrder(@TempDir Path folder) {
        Path parent = Specs.write(folder, "vendor/base/dialect.yaml", PARENT).getParent();
        Path child = Specs.write(folder, "mine/lobby.yaml", CHILD);

        for (List<Path> paths : List.of(List.of(parent, child), List.of(child, parent))) {
            assertThat(load(paths))
                    .allMatch(dialect -> dialect.command("beep").isPresent())
                    .extracting(Dialect::name)
                    .containsExactly("acme", "lobby");
        }
    }

    @Test
    void aDialectThatIsReachedTwiceLoadsOnce(@TempDir Path folder) {
        Path file = Specs.write(folder, "base/dialect.yaml", PARENT);

        assertThat(load(List.of(file, folder.resolve("base/."), folder))).hasSize(1);
    }

    @Test
    void twoDialectsOfOneNameAreRefused(@TempDir Path folder) {
        List<Path> paths =
                List.of(Specs.write(folder, "a/one.yaml", PARENT), Specs.write(folder, "b/two.yaml", PARENT));

        assertThatThrownBy(() -> load(paths))
                .isInstanceOf(InvalidFileException.class)
                .hasMessageContaining("one.yaml has the same dialect name");
    }

    private static List<Dialect> load(List<Path> paths) {
        return SpecLoader.loadWithWarnings(paths, List::of).dialects();
    }
}
