package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.yaml.Problem;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a framing's data cannot carry is found before anything is sent. */
class DataBytesTest {
    private static final String TEXT = """
            format: 1
            name: acme
            link: {port: 5000}
            framing:
              text: true
              request: {code: {as: text, bytes: 1}, mode: {get: {text: "?"}, set: {text: "="}}, data: text, end: 0x0D}
              reply: {code: {as: text, bytes: 1}, result: {answer: 0x2B, refusal: 0x2D}, data: text, end: 0x0D}
            """;

    @TempDir
    Path folder;

    private static String withFields(String framing, String fields) {
        return framing + "commands: {x: {get: V, set: V, fields: {" + fields + "}}}";
    }

    private Problem onlyError(String yaml) {
        Specs.write(folder, "dialect.yaml", yaml);
        assertThat(Specs.problems(folder)).hasSize(1);
        return Specs.problems(folder).get(0);
    }

    private String warnings(String yaml) {
        Specs.write(folder, "dialect.yaml", yaml);
        return SpecLoader.loadWithWarnings(folder).renderWarnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            range: 0..100 | the value 0 needs the byte 0x00 | 'encoding: ascii' and 'bytes: 3'
            range: 40..127 | the value 127 needs the byte 0x7F | 'bytes: 3'
            range: 0..9, encoding: digits | the value 0 needs the byte 0x00 | 'bytes: 1'
            range: -8..8 | the value -8 needs the byte 0xF8 | no sign
            range: 40..50, bytes: 2 | the value 40 needs the byte 0x00 | 'bytes: 2'
            range: 0..9, offset: 0x30, keep: 0xFF | 'keep' needs the byte 0xFF | ascii
            range: 0..9, offset: 0x30, also: [80] | the value 80 needs the byte 0x80 | ascii
            range: 0..9, offset: 0x30, named: {auto: 0x01} | 'auto' needs the byte 0x01 | ascii
            range: 0..9, offset: 0x30, versions: [{before: 1.5, offset: 1}] | the value 0 needs the byte 0x01 | ascii
            enum: {off: 0, on: 1} | 'off' needs the byte 0x00 | 0x30 for "0"
            enum: {off: 0x30, on: {code: 0x31, also: [0x02]}} | 'on' needs the byte 0x02 | 0x30
            enum: {off: 0x30, gone: {code: 0xFF, in: report}} | 'gone' needs the byte 0xFF | 0x30
            list: 1..3, enum: {a: 0x41, b: 0x02} | 'b' needs the byte 0x02 | 0x30
            list: 1..3, enum: {a: 0x41}, counted: true | the count needs the byte 0x01 | Remove 'counted'
            flags: {a: 0, b: 6} | flags needs the byte 0x00 | 'as: hex'
            text: 4 | padding needs the byte 0x00 | text: 1..4
            text: 1..9, counted: true | the count needs the byte 0x01 | Remove 'counted'
            text: 1..9, default: A B | the text 'A B' needs the byte 0x20 | 'as: byte'
            address: ipv4 | an address needs the byte 0x00 | 'encoding: ascii'
            date: [day, month, year], encoding: digits | a date needs the byte 0x00 | 'encoding: ascii'
            fixed: 0x02 | 'fixed' needs the byte 0x02 | 0x30
            reserved: 0 | 'reserved' needs the byte 0x00 | 0x30
            """)
    void aFieldThatIsNotTextIsNamedWithItsFix(String keys, String cause, String fix) {
        Problem error =
                onlyError(withFields(TEXT + "protocols: 1.0..2.0\n", "a: {enum: {a: 0x41}},\n f: {" + keys + "}"));

        assertThat(error.message()).startsWith("In f, ").contains(cause, fix);
        assertThat(error.at().line()).isEqualTo(10);
    }

    // The frames are worked out by hand.
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f: {range: 0..100, bytes: 3, encoding: ascii} | f: 50 | 050
            f: {range: 000..100, bytes: 3, encoding: ascii, named: {auto: 120}} | f: auto | 120
            f: {range: 0..9, offset: 0x30} | f: 7 | 7
            f: {range: 40..100, encoding: binary} | f: 50 | 2
            f: {enum: {off: 0x3030, on: 0x3031}, bytes: 2} | f: on | 01
            f: {text: 4, default: AB12} | f: WXYZ | WXYZ
            f: {address: ipv4, encoding: ascii} | f: 192.0.2.1 | 192000002001
            f: {enum: {digit: 3}, bits: 7..4}, g: {flags: {a: 0, b: 2}, same-byte: true} | f: digit, g: [a, b] | 5
            """)
    void aFieldThatIsTextGivesItsCharacters(String fields, String values, String data) {
        assertThat(warnings(TEXT + "commands: {x: {get: V, set: V, fields: {" + fields + "}, examples: [{set: {"
                        + values + "}, frame: 'V=" + data + "\\r'}]}}"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f: {range: 40..100} | f is binary, so 50 would be the one character "2"
            f: {enum: {hdmi: 41, vga: 0x41}} | 41 is sent as the one byte 0x29, not as digits. Write 0x3431
            """)
    void aNumberThatHappensToBeACharacterIsWarnedOf(String fields, String expected) {
        assertThat(warnings(withFields(TEXT, fields))).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            commands: {x: {do: V 0x01}} | The sub-command is the byte 0x01
            statuses: {busy: 0x01} | The status busy is the byte 0x01
            `  get-data: 0xFF ; commands: {x: {get: V, fields: {f: {text: 1..9}}}}` | 'get-data' is the byte 0xFF
            commands: {x: {set: V, fields: {f: {enum: {a: 7}, bits: 7..4}, g: {range: 0..15, bits: 3..0, same-byte: true}}}} | 15 with the other bits of its byte needs the byte 0x7F
            commands: {x: {set: V, fields: {f: {range: 40..49}, g: {range: 0..9, packed: true}}}} | In g, a packed pair needs the byte 0x7F
            """)
    void soAreTheOtherBytesOfTheData(String yaml, String expected) {
        assertThat(onlyError(TEXT + yaml.replace(" ; ", "\n")).message()).contains(expected);
    }

    @Test
    void aSetMustFitItsEchoToo() {
        String hexRequests = TEXT.replaceFirst("data: text", "data: hex");

        assertThat(onlyError(hexRequests + "commands: {x: {set: V, fields: {f: {range: 0..9}}}}")
                        .message())
                .contains("needs the byte 0x00");
        assertThat(warnings(hexRequests + "commands: {x: {set: {code: V, echo: false}, fields: {f: {range: 0..9}}}}"))
                .isEmpty();
    }

    @Test
    void aValueMustNotEndItsFrame() {
        assertThat(onlyError(withFields(TEXT.replace("data: text", "data: byte"), "f: {range: 0..100}"))
                        .message())
                .contains("the value 13 needs the byte 0x0D, which ends a frame");
        assertThat(warnings(TEXT.replace("data: text", "data: {bytes: 1}")
                        + "commands: {x: {set: V, fields: {f: {range: 0..100}}}}"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"hex, 0190", "decimal, 001144"})
    void digitsAreWrittenForEachByte(String notation, String data) {
        assertThat(warnings(TEXT.replace("data: text", "data: " + notation)
                        + "commands: {x: {set: V, fields: {f: {range: 0..500, bytes: 2}},"
                        + " examples: [{set: {f: 400}, frame: 'V=" + data + "\\r'}]}}"))
                .isEmpty();
    }

    @Test
    void aMarkerInBareTextIsToldItsForm() {
        assertThat(onlyError(TEXT.replace("{text: \"?\"}", "\"?\"")).message()).endsWith("for text {text: '?'}.");
    }
}
