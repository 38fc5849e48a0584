package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlAsTypedTest {
    private static final String SPEC = Specs.HEADER + """
            protocols: 2.00..2.10
            commands:
              mode:
                doc: Up to 40 \u00B0C.
                set: 0x0a
                since: 2.10
                fields:
                  state: {enum: {on: 010, off: 0X0B, no: 08, 16:9: 1, 2.10: 2, null: 3, 1e3: 4}, optional: yes}
            """;

    @TempDir
    Path folder;

    @Test
    void everyScalarMeansWhatItLooksLike() {
        Dialect dialect = Specs.load(folder, SPEC);

        Command mode = dialect.commands().get(0);
        assertThat(mode.set().codes().get(0).value()).isEqualTo(10);
        assertThat(mode.availability().since()).hasToString("2.10");
        assertThat(Specs.field(dialect, "mode", Layout.Role.SET, "state").optional())
                .isTrue();
        assertThat(dialect.enums().get(0).values())
                .extracting(value -> value.name() + "=" + value.code())
                .containsExactly("on=10", "off=11", "no=8", "16:9=1", "2.10=2", "null=3", "1e3=4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingAndLineEndingGivesTheSameDialect(String encoding) throws IOException {
        Dialect clean = Specs.load(folder, SPEC);
        for (String mark : List.of("", "\uFEFF")) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                Files.write(folder.resolve("dialect.yaml"), (mark + SPEC.replace("\n", ending)).getBytes(encoding));

                assertThat(SpecLoader.load(folder)).containsExactly(clean);
            }
        }
    }

    @Test
    void aLegacyEncodingIsNamedAtItsFirstOddCharacter() throws IOException {
        Files.write(folder.resolve("dialect.yaml"), SPEC.getBytes("windows-1252"));

        assertThat(Specs.problems(folder)).singleElement().satisfies(problem -> {
            assertThat(problem.at().toString()).endsWith("dialect.yaml:8:19");
            assertThat(problem.message()).contains("legacy encoding", "Save it as UTF-8.");
        });
    }

    @Test
    void anyEndingLetterCaseAndSpacesInThePathWork() {
        Path spaced = folder.resolve("my displays (new)");
        Specs.write(spaced, "Dialect.YML", Specs.HEADER);
        Specs.write(spaced, "my audio.yml", "---\ncommands: {beep: {do: 1}}\n...\n");
        Specs.write(spaced, "empty.yaml", "# Nothing yet.\n");
        Specs.write(spaced, "._Dialect.YML", "\0\5\26\7");
        Specs.write(spaced, "notes.txt", "}{");

        assertThat(SpecLoader.load(spaced).get(0).commands())
                .extracting(command -> command.topic() + "/" + command.name())
                .containsExactly("my audio/beep");
        assertThat(SpecLoader.load(spaced.resolve("my audio.yml"))).isEqualTo(SpecLoader.load(spaced));
    }

    @Test
    void anAliasRepeatsItsAnchor() {
        Dialect dialect = Specs.load(folder, Specs.HEADER + """
                commands:
                  tone: {set: 1, fields: {treble: &level {range: -8..8}, bass: *level}}
                """);

        assertThat(Specs.field(dialect, "tone", Layout.Role.SET, "bass").kind())
                .isEqualTo(
                        Specs.field(dialect, "tone", Layout.Role.SET, "treble").kind());
    }
}
