package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.site.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceTest {
    @ParameterizedTest
    @MethodSource("dev.panelwire.descriptor.Dialects#all")
    void commandsListsEveryRequestCodeOfTheDialect(Dialect dialect) {
        List<String> codes = dialect.commands().stream()
                .flatMap(command -> command.operations().stream()
                        .flatMap(operation -> dialect.hasMessages()
                                ? Stream.of(operation.codeText())
                                : operation.codes().stream().map(dialect.framing()::formatCode))
                        .distinct())
                .toList();
        String array = Run.of("commands --json --dialect {}", dialect.name()).out();
        List<?> commands = (List<?>) Json.readObject("{\"all\":" + array + "}").get("all");
        assertThat(commands.stream()
                        .flatMap(command -> ((List<?>) ((Map<?, ?>) command).get("codes")).stream())
                        .map(code -> dialect.hasMessages()
                                ? code.toString()
                                : code.toString().replaceFirst(" .*", "")))
                .containsExactlyInAnyOrderElementsOf(codes);
        Map<String, String> ownWords = Map.of(
                "lg-signage",
                "ka",
                "nec",
                "01D6",
                "pjlink",
                "1POWR",
                "planar-qe",
                "DISPLAY.POWER",
                "sharp-pn",
                "POWR",
                "sony-bravia",
                "POWR");
        assertThat(array).contains("{\"name\":\"power\",\"codes\":[\"" + ownWords.getOrDefault(dialect.name(), "0x1"));
    }

    @Test
    void aSubCommandFollowsItsCode() {
        assertThat(Run.of("commands auto-power-off --dialect samsung-mdc").out())
                .contains("get auto-power-off (0xC6 0x81)");
    }

    @Test
    void commandsAloneListsTheDialects() {
        assertThat(Run.of("commands").out()).contains("sicp-1.88", "planar-ps5580", "phoenix-2.0");
    }

    @Test
    void aCommandIsExplainedForTheDisplayThatIsNamed() {
        assertThat(Run.of("commands volume --dialect sicp-1.88").out())
                .contains("get volume (0x45)", "0..100; 0..60 on phoenix-2.0; or keep");
        assertThat(Run.of("commands volume --dialect sicp-1.88 --platform phoenix-2.0")
                        .out())
                .contains("0..60")
                .doesNotContain("0..100");
        assertThat(Run.of("commands --dialect sicp-2.10 --protocol 2.00").out()).doesNotContain("firmware-upgrade");
    }

    @Test
    void checkAcceptsAValidDialectAndPlacesEachProblem(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("dialect.yaml");
        Files.writeString(file, "format: 1\nname: lobby\nextends: sicp-1.88\n");
        assertThat(Run.of("check {}", folder).out()).startsWith("lobby is valid");
        Files.writeString(file, "format: 1\nname: lobby\nextnds: sicp-1.88\n");
        assertThat(Run.of("check {}", folder).failedWith(2))
                .contains("dialect.yaml:3:1: error: ", "Did you mean 'extends'?", "\n    ^");
    }

    @Test
    void aJarThatIsMissingOrHoldsNoDialectIsRefused(@TempDir Path folder) {
        assertThat(Run.of("commands --jar {}", folder.resolve("none.jar")).failedWith(2))
                .contains("There is no jar");
        assertThat(Run.run(new byte[0], false, Map.of("PANELWIRE_JARS", folder.toString()), "commands")
                        .failedWith(2))
                .contains("holds no dialect");
    }
}
