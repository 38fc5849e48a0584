package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines, escapes, CRCs and offsets, from YAML to bytes. The generator checks the examples with its own encoder. */
class DelimitedFramingTest {
    // The CRCs of these frames are from Python's binascii.crc_hqx.
    private static final String STX = """
            format: 1
            name: stx
            framing:
              escape: {0x02: 0x1B 0x82, 0x03: 0x1B 0x83, 0x1B: 0x1B 0x9B}
              request: &frame
                STX: 0x02
                id: byte
                code: byte
                length: {length: data}
                data: byte
                crc: {crc: id..data, width: 16, poly: 0x1021, init: 0xFFFF}
                ETX: 0x03
              reply: *frame
            link: {port: 5000}
            status-code: 0x15
            statuses: {ack: {code: 0x00}, refused: {code: 0x02}}
            commands:
              power: {get: 0x11, set: 0x10, fields: {state: {enum: {off: 0x01, on: 0x02}}}}
              volume:
                get: 0x21
                set: 0x20
                fields: {level: {range: 0..100}}
                examples:
                  - {set: {level: 3}, frame: 02 01 20 01 1B 83 77 E0 03}
                  - {report: {level: 27}, frame: 02 01 21 01 1B 9B D3 E9 03}
            """;
    private static final String LINES = """
            format: 1
            name: lines
            framing:
              text: true
              get-data: none
              request:
                code: {as: text, bytes: 2}
                length: {length: data, offset: 5, as: decimal, digits: 1}
                data: {as: hex}
                end: {line: '\\r'}
              reply:
                code: {as: text, bytes: 2}
                result: {answer: {text: '='}, refusal: {text: '=ERR'}}
                data: {bytes: 0..20}
                end: {line: '\\r', also: ';', ignore: '>', quote: '"'}
            link: {port: 5000}
            commands:
              volume:
                get: VO
                set: {code: VO, echo: false}
                fields: {level: {range: 65..90}}
                examples:
                  - {set: {level: 74}, frame: 'VO74A\\r'}
                  - {report: {level: 74}, frame: 'VO=J\\r\\n'}
            """;
    private static final String VARIANT = """
            format: 1
            name: variant
            framing:
              text: true
              request: {mode: {get: {text: G}, set: {text: S}}, code: {as: text, bytes: 1}, data: hex, end: 0x0D}
              reply: {result: {answer: {text: '='}, refusal: {text: '!'}}, code: {as: text, bytes: 1}, data: hex, end: 0x0D}
              variants:
                - {for: set, reply: {result: {answer: {text: '+'}, refusal: {text: '!'}}}}
            link: {port: 5000}
            commands:
              volume: {get: V, set: V, fields: {level: {range: 0..100}}}
            """;
    private static final String WITH_CHECK = """
            format: 1
            name: %s
            framing:
              text: true
              request: &frame {code: {as: text, bytes: 1}, data: {bytes: 8}, check: {crc: code..data, as: hex, %s}}
              reply: *frame
            link: {port: 5000}
            commands:
              label: {set: '1', fields: {text: {text: 8}}, examples: [{set: {text: '23456789'}, frame: '123456789%s'}]}
            """;
    // The check values of the CRC catalogue, which are those of 123456789.
    private static final List<List<String>> CRCS = List.of(
            List.of("ccitt-false", "width: 16, poly: 0x1021, init: 0xFFFF", "29B1"),
            List.of("modbus", "width: 16, poly: 0x8005, init: 0xFFFF, reflect: true, order: little", "374B"),
            List.of("x25", "width: 16, poly: 0x1021, init: 0xFFFF, reflect: true, xor-out: 0xFFFF", "906E"),
            List.of("riello", "width: 16, poly: 0x1021, init: 0xB2AA, reflect: true", "63D0"),
            List.of("smbus", "width: 8, poly: 0x07", "F4"),
            List.of("maxim", "width: 8, poly: 0x31, reflect: true", "A1"));

    private static URLClassLoader loader;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/stx/dialect.yaml", STX);
        build.write("spec/lines/dialect.yaml", LINES);
        build.write("spec/variant/dialect.yaml", VARIANT);
        for (List<String> crc : CRCS) {
            build.write("spec/" + crc.get(0) + "/dialect.yaml", WITH_CHECK.formatted(crc.toArray()));
        }
        loader = build.generate().compile().loader();
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @Test
    void eachCrcHasTheCheckValueOfTheCatalogue() {
        Frame frame = Frame.of(1, 0, Frame.Mode.WRITE, '1', "23456789".getBytes(StandardCharsets.US_ASCII));
        for (List<String> crc : CRCS) {
            Framing framing = dialect(crc.get(0)).framing();
            assertThat(framing.format(framing.encode(Direction.REQUEST, frame))).isEqualTo("123456789" + crc.get(2));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stx   | REQUEST | 02 01 11 00 CB EE 03       | 0x11   | ''
            stx   | REQUEST | 02 01 10 01 1B 82 A2 64 03 | 0x10   | 02
            stx   | REPLY   | 02 01 21 01 1B 9B D3 E9 03 | 0x21   | 1B
            stx   | REPLY   | 02 01 15 01 1B 82 49 94 03 | 0x15   | 02
            lines | REQUEST | VO74A\\r                    | 0x564F | 4A
            lines | REQUEST | VO5\\r                      | 0x564F | ''
            """)
    void aFrameHasItsContentAndEncodesBack(String name, Direction direction, String text, int code, String data) {
        Framing framing = dialect(name).framing();
        byte[] bytes = framing.parse(text);

        Frame frame = framing.decode(direction, bytes);

        assertThat(frame.code()).isEqualTo(code);
        assertThat(Hex.format(frame.data())).isEqualTo(data);
        assertThat(framing.encode(direction, frame)).isEqualTo(bytes);
        assertThat(framing.measure(direction, Arrays.copyOf(bytes, 99), 0, 99)).isEqualTo(bytes.length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VO=a\\rVO=b\\nVO=c\\r\\n\\r\\nVO=d; | a b c d
            \\x00>VO=\\x00a>\\r                 | a
            xVO=a\\rVO=b\\rVO=c                 | b
            VO="a;b"\\r                         | "a;b"
            VO="a\\rVO=b\\r                     | "a b
            VO="\\\\";";VO=b;                   | "\\";" b
            """)
    void aStreamIsCutAtLineEndsAndNeverWithinALine(String stream, String expected) {
        Framing framing = dialect("lines").framing();

        assertThat(repliesIn(framing, framing.parse(stream)))
                .map(frame -> new String(frame.data(), StandardCharsets.US_ASCII))
                .containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\rb", "a\nb", "a;b", "a\0b", "a>"})
    void dataThatWouldBeCutOrDroppedIsRefused(String data) {
        Frame frame = Frame.of(1, 0, Frame.Mode.READ, 0x564F, data.getBytes(StandardCharsets.US_ASCII));

        assertThatThrownBy(() -> dialect("lines").framing().encode(Direction.REPLY, frame))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("line's end");
    }

    @Test
    void escapedFramesOfAnyDataAreFoundAmongAnyNoise() {
        Framing framing = dialect("stx").framing();
        Random random = new Random(1);
        byte[] awkward = Hex.parse("02 03 1B 82 83 9B 00 FF");
        for (int i = 0; i < 5000; i++) {
            byte[] data = new byte[random.nextInt(8)];
            byte[] stream = new byte[random.nextInt(8)];
            IntStream.range(0, data.length).forEach(at -> data[at] = awkward[random.nextInt(awkward.length)]);
            IntStream.range(0, stream.length).forEach(at -> stream[at] = awkward[random.nextInt(awkward.length)]);
            Frame frame = Frame.of(1 + random.nextInt(30), 0, Frame.Mode.UNMARKED, random.nextInt(30), data);

            byte[] bytes = Hex.parse(Hex.format(stream) + " " + Hex.format(framing.encode(Direction.REPLY, frame)));

            assertThat(repliesIn(framing, bytes)).containsExactly(frame);
        }
    }

    @ParameterizedTest
    @CsvSource({"lines, set, VO=ERR3\\r", "lines, get, VO=ERR3\\r", "variant, set, !V\\r", "variant, get, !V\\r"})
    void aRefusalIsOneWhateverElseItLooksLike(String name, String kind, String text) {
        Dialect dialect = dialect(name);
        Request<?> request = kind.equals("get")
                ? dialect.command("volume").get().orElseThrow().requestOf(Map.of())
                : dialect.command("volume").set().orElseThrow().requestOf(Map.of("level", 70));
        Frame reply =
                dialect.framing().decode(Direction.REPLY, dialect.framing().parse(text));

        assertThat(request.match(request.toFrame(Profile.ANY, 1, 0), reply, Profile.ANY))
                .isEqualTo(Request.Match.REFUSAL);
    }

    @Test
    void aDisplayWithEscapesIsControlledFromYamlAlone() {
        Dialect dialect = dialect("stx");
        try (Simulator simulator = Simulator.builder(dialect).start();
                Link link = Link.open(simulator.target())) {
            Client client = Client.on(link, dialect).build();
            for (int level : List.of(2, 3, 27)) {
                client.send(dialect.command("volume").set().orElseThrow().requestOf(Map.of("level", level)));

                assertThat(client.send(
                                dialect.command("volume").get().orElseThrow().requestOf(Map.of())))
                        .containsEntry("level", level);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stx   | , 0x1B: 0x1B 0x9B    | ''                     | 0x1B starts a replacement
            stx   | 0x03: 0x1B 0x83,     | ''                     | 0x03 ends a frame
            stx   | 0x1B 0x83            | 0x1B 0x82              | no two are alike
            stx   | 0x1B 0x83            | 0x83                   | One byte is replaced by two
            stx   | STX: 0x02            | STX: {reserved: 0x02}  | plain constants
            stx   | width: 16            | width: 8               | out of bounds
            stx   | width: 16            | width: 32              | 32
            stx   | ETX: 0x03            | ETX: {line: x}         | could look like the end of the line
            lines | data: {as: hex}      | data: {line: x}        | is the last part
            lines | offset: 5            | offset: 50             | room for 0
            lines | ignore: '>'          | ignore: ';'            | only one of an end
            """)
    void aFramingThatCannotWorkIsRefused(String name, String from, String to, String message, @TempDir Path folder)
            throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/" + name + "/dialect.yaml", (name.equals("stx") ? STX : LINES).replace(from, to));

        assertThatThrownBy(build::generate).hasMessageContaining(message);
    }

    private static List<Frame> repliesIn(Framing framing, byte[] bytes) {
        List<Frame> frames = new ArrayList<>();
        int at = 0;
        while (at < bytes.length) {
            int length = Math.max(0, framing.measure(Direction.REPLY, bytes, at, bytes.length));
            try {
                frames.add(framing.decode(Direction.REPLY, Arrays.copyOfRange(bytes, at, at + length)));
                at += length;
            } catch (MalformedFrameException noFrame) {
                at += framing.skip(Direction.REPLY, bytes, at, bytes.length);
            }
        }
        return frames;
    }

    private static Dialect dialect(String name) {
        return UserBuild.descriptor(loader, name);
    }
}
