package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Framings that no built-in dialect has, from YAML to bytes. */
class DescribedFramingTest {
    // iiyama's TE series: no address, one size, and replies under codes of their own.
    private static final String FIXED = """
            format: 1
            name: fixed
            framing:
              get-data: 0x00
              request: &frame
                header: 0xAA 0xBB 0xCC
                code: {bytes: 2}
                data: {bytes: 1}
                sum: {sum: code..data}
                end: 0xDD 0xEE 0xFF
              reply: *frame
              variants:
                - {codes: [0x0303], reply: {code: 0x82 0x01}}
            link: {port: 5000}
            commands:
              mute: {get: 0x0303, set: 0x0301, fields: {state: {enum: {on: 0x00, off: 0x01}}}}
            """;
    private static final String DECIMAL = """
            format: 1
            name: decimal
            framing:
              text: true
              ids: 1..999
              get-data: none
              request: &frame
                start: {text: ":"}
                id: decimal
                code: {as: text, bytes: 3}
                data: {as: decimal, before-each: ","}
                check: {negated-sum: id..data, as: hex}
                end: {text: '\\r\\n'}
              reply: *frame
            link: {port: 5000}
            commands:
              volume:
                get: VOL
                set: VOL
                fields: {level: {range: 0..100}}
                examples: [{set: {level: 7}, frame: ':300VOL,007b9\\r\\n'}]
            """;
    // Shaped like NEC's, with no message templates: variants for some codes, and a refusal that names no command.
    private static final String VARIANTS = """
            format: 1
            name: variants
            framing:
              ids: 1..100
              id-offset: 0x40
              broadcast-as: 0x2A
              request:
                SOH: 0x01
                reserved: 0x30
                id: byte
                source: 0x30
                type: {get: {text: C}, set: {text: E}}
                length: {length: STX..ETX, as: hex}
                STX: 0x02
                code: {as: hex, digits: 4}
                data: hex
                ETX: 0x03
                check: {xor: reserved..ETX}
                CR: 0x0D
              reply:
                SOH: 0x01
                reserved: 0x30
                destination: 0x30
                id: byte
                type: {get: {text: D}, set: {text: F}}
                length: {length: STX..ETX, as: hex}
                STX: 0x02
                result: {answer: {text: "00"}, refusal: {text: "01"}}
                code: {as: hex, digits: 4}
                kind: {reserved: {text: "00"}}
                maximum: {reserved: {text: "0064"}}
                data: hex
                ETX: 0x03
                check: {xor: reserved..ETX}
                CR: 0x0D
              variants:
                # Power has message types of its own.
                - for: get
                  codes: [0x01D6]
                  request: {type: {text: A}}
                  reply: {type: {text: B}, result: {answer: {text: "0200"}, refusal: {text: "0201"}}, code: hex}
                - for: set
                  codes: [0xC203D6]
                  request: {type: {text: A}, code: {as: hex, digits: 6}}
                  reply: {type: {text: B}, code: {as: hex, digits: 6}, kind: removed, maximum: removed}
                # The null message names no command.
                - for: refusal
                  reply: {type: {text: B}, result: removed, code: removed, kind: removed, maximum: removed, data: {as: hex, bytes: 1}}
            link: {port: 5000}
            statuses:
              unsupported: {code: 0x00}
              not-ready: {code: 0xBE}
            refusals: {unknown-command: unsupported, bad-value: unsupported}
            commands:
              power:
                get: 0x01D6
                set: 0xC203D6
                transient: true
                fields:
                  state:
                    enum: {on: 0x01, standby: {code: 0x02, in: report}, suspend: {code: 0x03, in: report}, off: 0x04}
                    bytes: 2
                examples:
                  - {set: {state: on}, frame: 01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 31 03 73 0D}
                  - {set: {state: off}, frame: 01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 34 03 76 0D}
                  - {get: {}, frame: 01 30 2A 30 41 30 36 02 30 31 44 36 03 1F 0D}
                  - {report: {state: on}, frame: 01 30 30 2A 42 31 32 02 30 32 30 30 44 36 30 30 30 30 30 34 30 30 30 31 03 1F 0D}
              volume:
                get: 0x0062
                set: 0x0062
                fields:
                  level: {range: 0..100, bytes: 2}
                examples:
                  - {echo: {level: 25}, frame: 01 30 30 2A 46 31 32 02 30 30 30 30 36 32 30 30 30 30 36 34 30 30 31 39 03 60 0D}
              backlight:
                get: 0x0010
                set: 0x0010
                fields:
                  level: {range: 0..100, bytes: 2}
                examples:
                  - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 30 31 30 30 30 36 34 03 77 0D}
            """;

    private static URLClassLoader loader;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/fixed/dialect.yaml", FIXED);
        build.write("spec/decimal/dialect.yaml", DECIMAL);
        build.write("spec/variants/dialect.yaml", VARIANTS);
        build.write("spec/child/dialect.yaml", "{format: 1, name: child, extends: variants}");
        loader = build.generate().compile().loader();
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variants | REQUEST | 1 | set backlight level=100 | 01 30 41 30 45 30 41 02 30 30 31 30 30 30 36 34 03 77 0D
            variants | REQUEST | 1 | set power state=off | 01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 34 03 76 0D
            variants | REQUEST | 0 | get power | 01 30 2A 30 41 30 36 02 30 31 44 36 03 1F 0D
            variants | REPLY | 0 | echo volume level=25 | 01 30 30 2A 46 31 32 02 30 30 30 30 36 32 30 30 30 30 36 34 30 30 31 39 03 60 0D
            fixed | REQUEST | 1 | set mute state=off | AA BB CC 03 01 01 05 DD EE FF
            fixed | REQUEST | 1 | get mute | AA BB CC 03 03 00 06 DD EE FF
            fixed | REPLY | 1 | report mute state=off | AA BB CC 82 01 01 84 DD EE FF
            decimal | REQUEST | 300 | set volume level=7 | :300VOL,007B9\\r\\n
            decimal | REQUEST | 300 | get volume | :300VOL7C\\r\\n
            """)
    void aFrameHasItsMeaningAndEncodesBack(String name, Direction direction, int id, String meaning, String text) {
        Dialect dialect = UserBuild.descriptor(loader, name);
        Framing framing = dialect.framing();
        Interpreter interpreter = Interpreter.of(dialect, Profile.ANY);
        byte[] bytes = framing.parse(text);

        Frame frame = framing.decode(direction, bytes);
        Meaning decoded = interpreter.decode(direction, frame);

        assertThat(frame.id()).isEqualTo(id);
        assertThat(decoded).hasToString(meaning);
        assertThat(framing.format(framing.encode(direction, interpreter.encode(decoded, id, 0))))
                .isEqualTo(text);
        for (int arrived = 1; arrived < bytes.length; arrived++) {
            assertThat(framing.measure(direction, bytes, 0, arrived)).isIn(Framing.INCOMPLETE, bytes.length);
        }
        assertThat(framing.measure(direction, bytes, 0, bytes.length)).isEqualTo(bytes.length);
    }

    @ParameterizedTest
    @CsvSource({
        "power, ANSWER, 01 30 30 2A 42 31 32 02 30 32 30 30 44 36 30 30 30 30 30 34 30 30 30 31 03 1F 0D",
        "volume, OTHER, 01 30 30 2A 42 31 32 02 30 32 30 30 44 36 30 30 30 30 30 34 30 30 30 31 03 1F 0D",
        "volume, OTHER, 01 30 30 2A 46 31 32 02 30 30 30 30 36 32 30 30 30 30 36 34 30 30 31 39 03 60 0D",
        "power, REFUSAL, 01 30 30 41 42 30 34 02 42 45 03 01 0D",
        "volume, REFUSAL, 01 30 30 41 42 30 34 02 42 45 03 01 0D"
    })
    void aGetKnowsItsOwnReplyAndARefusalThatNamesNoCommand(String command, Request.Match match, String reply) {
        Dialect variants = UserBuild.descriptor(loader, "variants");
        Request<?> get = variants.command(command).get().orElseThrow().requestOf(Map.of());
        Frame frame =
                variants.framing().decode(Direction.REPLY, variants.framing().parse(reply));

        assertThat(get.match(get.toFrame(Profile.ANY, 1, 0), frame, Profile.ANY))
                .isEqualTo(match);
    }

    @Test
    void aChildHasItsParentsFraming() {
        assertThat(UserBuild.descriptor(loader, "child").framing())
                .isEqualTo(UserBuild.descriptor(loader, "variants").framing())
                .isNotEqualTo(UserBuild.descriptor(loader, "fixed").framing());
    }
}
