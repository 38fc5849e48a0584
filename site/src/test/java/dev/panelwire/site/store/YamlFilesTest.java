package dev.panelwire.site.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.DumperOptions;

class YamlFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"%s", "a%sb", " %s ", "%s%<s", "a %s b"})
    void everyCharacterComesBack(String form) {
        List<String> texts = IntStream.concat(
                        IntStream.range(0, 256), IntStream.of(0x2028, 0x2029, 0x3000, 0xFEFF, 0xFFFF, 0x1F600))
                .mapToObj(character -> form.formatted(Character.toString(character)))
                .toList();

        assertThat(writtenAndRead(texts)).isEqualTo(texts);
    }

    @Test
    void soDoWordsThatYamlOrPanelwireKnow() {
        List<String> texts = List.of(
                "keep",
                "",
                "~",
                "null",
                "on",
                "<<",
                "1e3",
                "a: b",
                "a #b",
                "--- x",
                "two  spaces ".repeat(30),
                "\u00A0: \u0085 ".repeat(60));

        assertThat(writtenAndRead(texts)).isEqualTo(texts);
    }

    private List<String> writtenAndRead(List<String> texts) {
        Path file = folder.resolve("texts.yaml");
        YamlFiles.write(
                file,
                "Texts.",
                Map.of("all", texts.stream().map(text -> Map.of("text", text)).toList()),
                DumperOptions.FlowStyle.AUTO);
        return YamlFiles.read(
                file,
                (root, problems) -> root.get("all").orElseThrow().items().stream()
                        .map(item -> item.get("text").orElseThrow().text())
                        .toList());
    }
}
