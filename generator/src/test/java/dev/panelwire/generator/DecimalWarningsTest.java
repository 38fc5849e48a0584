package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.yaml.Problem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number that was copied from a manual's hex is not taken for decimal in silence. */
class DecimalWarningsTest {
    private static final String WIDE = """
            format: 1
            name: acme
            link: {port: 5000}
            framing:
              request: &frame {id: byte, code: {bytes: 2}, length: {length: data}, data: byte}
              reply: *frame
            """;

    @TempDir
    Path folder;

    private List<String> warnings(String yaml) {
        Specs.write(folder, "dialect.yaml", yaml.replace(" ; ", "\n"));
        return SpecLoader.loadWithWarnings(folder).warnings().stream()
                .map(Problem::message)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            commands: {x: {do: 0210}} | sent as 0xD2. Write 0x0210 if it is hex, and 0xD2 if not.
            commands: {x: {do: 0x0101}, y: {do: 1010}} | sent as 0x03F2. Write 0x1010
            commands: {x: {do: 0x0101}, y: {do: 210}} | sent as 0xD2. Write 0x210
            commands: {x: {do: 72 0x81}} | sent as 0x48
            commands: {x: {do: 0x01}} ; status-code: 10 | sent as 0x0A
            commands: {x: {do: {code: 0x01, status-under: 20}}} ; statuses: {ack: 0x06} | sent as 0x14
            statuses: {ack: 6, busy: 015} | sent as 0x0F
            `  variants: [{codes: [0210], reply: {data: hex}}]` | sent as 0xD2
            `  get-data: 010` | sent as 0x0A
            `  id-offset: 020` | Write 0x020 if it is hex, and 20 if not.
            `  ids: 01..64` | Write 0x01..0x64 if it is hex, and 1..64 if not.
            """)
    void aCodeIsWarnedOf(String yaml, String expected) {
        assertThat(warnings(WIDE + yaml)).singleElement().asString().contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            enum: {a: 0100}, bytes: 2 | sent as 0x64
            enum: {a: 0x0001, b: 1000}, bytes: 2 | sent as 0x03E8
            enum: {a: {code: 0x01, also: [22]}} | sent as 0x16
            fixed: 20 | sent as 0x14
            reserved: 010 | sent as 0x0A
            range: 0..9, keep: 99 | sent as 0x63
            range: 00..64 | Write 0x00..0x64 if it is hex, and 0..64 if not.
            range: 0..9, offset: 030 | Write 0x030 if it is hex, and 30 if not.
            range: 0..100, fallback: 050 | Write 0x050
            """)
    void soIsANumberOfAField(String keys, String expected) {
        assertThat(warnings(WIDE + "commands: {x: {set: 0x01, fields: {f: {" + keys + "}}}}"))
                .singleElement()
                .asString()
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {bytes: 2} | byte | x: {do: 210}, y: {do: 72}
            {bytes: 2} | byte | x: {do: 0x0101}, y: {do: 0009}, z: {do: 10000}
            {bytes: 2} | byte | x: {do: 0210, examples: [{set: {}, frame: 01 00 D2 00}]}
            byte | byte | x: {do: 0x01}, y: {set: 114, fields: {f: {enum: {a: 0x01, b: 200}, keep: 255}}}
            byte | byte | x: {set: 0x01, fields: {f: {range: 00..09}, g: {range: 00..59, bytes: 2, encoding: digits}}}
            decimal | decimal | x: {set: 010, fields: {f: {enum: {a: 001, b: 010}}, g: {range: 000..100}}}
            {as: text, bytes: 2} | byte | x: {do: 01}, y: {do: 10}
            """)
    void whatHasOneReadingIsLeftAlone(String code, String data, String commands) {
        assertThat(warnings(WIDE.replace("{bytes: 2}", code).replace("data: byte", "data: " + data) + "commands: {"
                        + commands + "}"))
                .isEmpty();
    }
}
