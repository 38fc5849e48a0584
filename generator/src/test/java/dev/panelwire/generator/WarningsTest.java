package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    private static final String CHILD = "format: 1\nname: lobby\nextends: sicp-1.88\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            messages: {ack: OK}                | 1
            messages: {ack: OK, refusal: ERR}  | 0
            messages: {ack: 'OK {values}'}     | 0
            messages: {} ; answered: false     | 0
            """)
    void aDialectInWhichNoSetCanFailIsPointedOut(String yaml, int warnings) {
        Specs.write(folder, "dialect.yaml", """
                format: 1
                name: acme
                framing: {request: &frame {data: byte, end: {line: ';'}}, reply: *frame}
                link: {port: 5000}
                commands: {level: {set: L, fields: {level: {range: 0..9}}}}
                """ + yaml.replace(" ; ", "\n"));

        assertThat(SpecLoader.loadWithWarnings(folder).warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.message().contains("can fail"));
    }

    private LoadedSpec load(String text) {
        Specs.write(folder, "dialect.yaml", CHILD + text.replace(" ; ", "\n"));
        return SpecLoader.loadWithWarnings(folder);
    }

    @Test
    void ourOwnSpecHasNone() {
        assertThat(SpecLoader.loadWithWarnings(Path.of("../spec/dialects")).renderWarnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            commands: {fan-speed: {fields: {boost: {range: 0..1, optional: true}}}} | drops the field 'mode'. To add
            commands: {fan-speed: {set: 0x72}} | so it sends no data
            commands: {fan-speed: {fields: {mode: {enum: {turbo: 5}}}}} | of the enum fan-speed-mode
            enums: {input: {hdmi-4: 0x19}} | Did you mean 'input-source'?
            enums: {input-source: {hdmi-4: 25}} | 25 looks like hex
            enums: {fan-speed-mode: {turbo: 0x04}} | the inherited value 'high'
            commands: {x: {set: 0x72, fields: {f: {flags: {a: 0x01, b: 0x02, c: 0x04}}}}} | write the bits 0, 1, 2
            commands: {x: {set: 0x72, fields: {f: {enum: {a: 08, b: 09, c: 10}}}}} | sent as 0x0A
            commands: {x: {do: 99}} | sent as 0x63
            commands: {x: {get: 0x62, set: 0x61, fields: {f: {range: 0..1}}}} | replaces the inherited command fan-speed
            commands: {x: {do: 0x61}} | replaces the set of the inherited command fan-speed
            commands: {x: {do: 0x72, since: 2.03}} | no display of a known version
            platforms: {zero-bezel: {models: [X1]}} | drops its models
            commands: {power: {fields: {state: {enum: on-off}}}} | gives state other codes for 'off'
            commands: {power: {change-fields: {state: {enum: on-off}}}} | gives state other codes
            detect: [{get: power}] | never detected
            detect: [{get: fan-speed}] | would be detected as this dialect
            detect: [{get: x}] ; commands: {x: {get: 0x47, fields: {f: {range: 0..1}}}} | sets mute in sicp-2.10
            """)
    void aSlipLoadsWithOneWarningInTheChildsFile(String yaml, String expected) {
        LoadedSpec spec = load(yaml);

        assertThat(spec.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.message()).contains(expected);
            assertThat(warning.render()).contains("dialect.yaml:4:", ": warning: ");
        });
        assertThatThrownBy(spec::requireNoWarnings).hasMessageEndingWith("1 warning");
    }

    // The frames are worked out by hand, and an example that does not hold is an error or a warning.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add-fields: {boost: {after: mode, range: 0..1, optional: true}} | mode: low, boost: 1 | 07 01 00 61 02 01 64
            change-fields: {mode: {bytes: 2}} | mode: low | 07 01 00 61 00 02 65
            set: 0x72, replace: false | mode: low | 06 01 00 72 02 77
            fields: {boost: {range: 0..1}}, replace: true | boost: 1 | 06 01 00 61 01 67
            """)
    void sayingWhatIsMeantGivesThoseBytesAndNoWarning(String keys, String values, String frame) {
        LoadedSpec spec = load(
                "commands: {fan-speed: {" + keys + ", examples: [{set: {" + values + "}, frame: " + frame + "}]}}");

        assertThat(spec.warnings()).isEmpty();
        assertThat(spec.dialects().get(0).command("fan-speed").orElseThrow().examples())
                .hasSize(1);
    }

    @Test
    void filesThatAreNotReadAreNamed() {
        List.of("audio.yalm", "a/b/video.yaml", "notes", "audio.yaml.bak")
                .forEach(file -> Specs.write(folder, file, "commands: {}"));

        assertThat(load("").warnings())
                .extracting(
                        warning -> Path.of(warning.at().file()).getFileName().toString())
                .containsExactly("video.yaml", "audio.yalm", "notes");
    }

    @Test
    void aDialectMayHideTheBuiltInOneThatItExtends() {
        Specs.write(folder, "dialect.yaml", CHILD.replace("lobby", "sicp-1.88"));

        assertThat(SpecLoader.loadWithWarnings(folder).renderWarnings()).contains("hides the built-in dialect");
        assertThat(SpecLoader.load(folder).get(0).signs())
                .extracting(sign -> sign.get().command())
                .containsExactly("power", "platform-info");
    }

    @Test
    void inheritedFieldsInAnotherOrderAreWarnedOf() {
        assertThat(load("commands: {tone: {fields: {bass: {range: 0..100}, treble: {range: 0..100}}}}")
                        .renderWarnings())
                .contains("in the order bass, treble, not treble, bass");
    }

    @Test
    void aChildsFieldsStillLayOutTheReportOfIiyamasInput() {
        Specs.write(folder, "dialect.yaml", """
                format: 1
                name: lobby
                extends: iiyama-prolite
                commands:
                  input:
                    fields: {source: {enum: input-source}, playlist: {range: 0..7}, reserved: {reserved: 0, bytes: 2}}
                    examples: [{report: {source: hdmi-1, playlist: 3}, frame: 21 01 00 00 07 01 AD 0D 03 00 00 85}]
                """);

        assertThat(SpecLoader.load(folder).get(0).command("input").orElseThrow().examples())
                .anyMatch(example -> !example.inherited());
    }

    @Test
    void aChildsSignsComeOnTopOfItsParents() {
        assertThat(load("detect: [{get: fan-speed}]").dialects().get(0).signs())
                .extracting(sign -> sign.get().command())
                .containsExactly("power", "platform-info", "fan-speed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            commands: {x: {set: 0x72, fields: {f: {range: 0..100, unit: %}}}} | Put it in quotes, like '%'
            commands: {x: {set: 0x72, fields: {f: {range:0..100}}}} | Write range: 0..100
            commands: {x: {set: 0x72, fields: {f: range:0..100}}} | Write range: 0..100
            title:Lobby ; doc: A lobby. | Write title: Lobby
            commands: {fan-speed: {add-fields: {boost: {range: 0..1}}}} | like after: mode
            commands: {fan-speed: {change-fields: {mdoe: {bytes: 2}}}} | Did you mean 'mode'?
            commands: {x: {set: {codes: {off: 0x72}}, fields: {f: {enum: on-off}}}} | 'on' has no entry
            enums: {fan-speed-mode: {turbo: 0x100}} | does not fit one byte
            """)
    void anErrorNamesItsCause(String yaml, String expected) {
        assertThatThrownBy(() -> load(yaml)).hasMessageContaining(expected);
    }

    @Test
    void aMisnamedMainFileIsNamed() {
        Specs.write(folder, "lobby.yaml", CHILD);

        assertThatThrownBy(() -> SpecLoader.load(folder)).hasMessageContaining("has lobby.yaml instead");
    }

    @Test
    void aDialectPastItsLimitIsRefused() {
        IntStream.range(0, 6).forEach(i -> Specs.write(folder, i + ".yaml", "#".repeat(800_000)));

        assertThatThrownBy(() -> load("")).hasMessageContaining("limit of 4 MiB");
    }
}
