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
import java.nio.file.Files;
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

    private static URLClassLoader loader;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/fixed/dialect.yaml", FIXED);
        build.write("spec/decimal/dialect.yaml", DECIMAL);
        build.write(
                "spec/nec/dialect.yaml",
                Files.readString(Path.of("../examples/own-protocol/src/main/panelwire/dialect.yaml")));
        build.write("spec/child/dialect.yaml", "{format: 1, name: child, extends: nec}");
        loader = build.generate().compile().loader();
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nec | REQUEST | 1 | set backlight level=100 | 01 30 41 30 45 30 41 02 30 30 31 30 30 30 36 34 03 77 0D
            nec | REQUEST | 1 | set power state=off | 01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 34 03 76 0D
            nec | REQUEST | 0 | get power | 01 30 2A 30 41 30 36 02 30 31 44 36 03 1F 0D
            nec | REPLY | 0 | echo volume level=25 | 01 30 30 2A 46 31 32 02 30 30 30 30 36 32 30 30 30 30 36 34 30 30 31 39 03 60 0D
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
        Dialect nec = UserBuild.descriptor(loader, "nec");
        Request<?> get = nec.command(command).get().orElseThrow().requestOf(Map.of());
        Frame frame = nec.framing().decode(Direction.REPLY, nec.framing().parse(reply));

        assertThat(get.match(get.toFrame(Profile.ANY, 1, 0), frame, Profile.ANY))
                .isEqualTo(match);
    }

    @Test
    void aChildHasItsParentsFraming() {
        assertThat(UserBuild.descriptor(loader, "child").framing())
                .isEqualTo(UserBuild.descriptor(loader, "nec").framing())
                .isNotEqualTo(UserBuild.descriptor(loader, "fixed").framing());
    }
}
