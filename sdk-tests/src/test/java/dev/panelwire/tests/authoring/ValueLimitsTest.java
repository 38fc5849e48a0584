package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that limit what a set may send, from YAML to bytes that are worked out by hand. */
class ValueLimitsTest {
    private static final String SPEC = """
            format: 1
            name: limits
            framing:
              ids: 0..255
              broadcast: 0xFE
              request: &frame {id: byte, code: byte, length: {length: data}, data: byte}
              reply: *frame
            link: {port: 5000}
            enums:
              source: {hdmi: 0x01, usb: 0x02, share: 0x03}
              size: {unset: {code: 0x00, in: report}}
            commands:
              power:
                get: 0x10
                set: 0x11
                fields: {state: {enum: {off: 0x00, on: 0x01, restart: {code: 0x02, also: [0x12], disruptive: true}}}}
              wifi: {set: 0x12, disruptive: true, fields: {name: {text: 1..8}}}
              tint: {get: 0x20, set: 0x21, fields: {level: {range: 0..100, step: 2}}}
              white: {get: 0x22, set: 0x23, fields: {kelvin: {range: 3000..16000, scale: 100, step: 500, also: [2800]}}}
              holiday:
                set: 0x30
                fields: {month: {range: 1..12}, day: {range: 1..31}}
                rules: [{date: [day, month]}]
              calendar:
                set: 0x31
                fields: {year: {range: 2000..2200, offset: -2000}, month: {range: 1..12}, day: {range: 1..31}}
                rules: [{date: [day, month, year]}]
              timer:
                set: 0x32
                fields: {source: {enum: source}}
                rules: [{never: {source: [share]}}]
              failover:
                set: 0x33
                fields: {sources: {list: 1..3, enum: source}}
                rules: [{only-last: {sources: [usb]}}]
              wall:
                get: 0x40
                set: 0x41
                read-as: {FF FF: 00 FF}
                fields:
                  columns: {range: 1..15, bits: 7..4, named: size}
                  rows: {range: 1..15, bits: 3..0, same-byte: true, named: size}
                  position: {range: 1..225, named: {unavailable: {code: 0xFF, in: report}}}
              label: {get: 0x50, set: 0x51, fields: {text: {text: 1..8}}}
            """;

    private static URLClassLoader loader;

    private final Dialect dialect = UserBuild.descriptor(loader, "limits");
    private final Interpreter interpreter = Interpreter.of(dialect, Profile.ANY);

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/dialect.yaml", SPEC);
        loader = build.generate().compile().loader();
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tint | level=50 | 32",
                "white | kelvin=6500 | 41",
                "white | kelvin=2800 | 1C",
                "holiday | month=2 day=29 | 02 1D",
                "calendar | year=2028 month=2 day=29 | 1C 02 1D",
                "timer | source=usb | 02",
                "failover | sources=hdmi,usb | 01 02",
                "wall | columns=15 rows=15 position=1 | FF 01"
            })
    void anAllowedValueIsSent(String command, String values, String data) {
        assertThat(set(command)
                        .requestOf(values(values))
                        .toFrame(Profile.ANY, 1, 0)
                        .data())
                .isEqualTo(Hex.parse(data));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tint | level=51 | level is 51, but goes in steps of 2",
                "white | kelvin=6600 | steps of 500",
                "white | kelvin=2900 | outside the range",
                "holiday | month=2 day=30 | day is 30, but month 2 has 29 days",
                "holiday | month=4 day=31 | month 4 has 30 days",
                "calendar | year=2100 month=2 day=29 | has 28 days in 2100",
                "timer | source=share | source cannot be share",
                "timer | source=0x03 | source cannot be share",
                "failover | sources=usb,hdmi | can have usb only as its last entry"
            })
    void aForbiddenValueIsRefusedUnlessTheDisplayReportedIt(String command, String text, String message) {
        Map<String, String> values = values(text);

        assertThatThrownBy(() -> set(command).requestOf(values).toFrame(Profile.ANY, 1, 0))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
        Frame own = set(command).requestOf(values, values.keySet(), Set.of()).toFrame(Profile.ANY, 1, 0);
        interpreter
                .decode(Direction.REQUEST, own)
                .values()
                .forEach((name, value) -> assertThat(value)
                        .isEqualTo(
                                set(command).layout().field(name).orElseThrow().parse(values.get(name))));
    }

    @ParameterizedTest
    @CsvSource({"restart, true", "RESTART, true", "0x02, true", "0x2, true", "0x12, true", "on, false", "0x07, false"})
    void aValueIsDisruptiveHoweverItIsSpelt(String state, boolean disruptive) {
        Request<?> request = set("power").requestOf(Map.of("state", state));

        assertThat(request.isDisruptive()).isEqualTo(disruptive);
        assertThat(dialect.command("power").isDisruptive(Map.of("State", state)))
                .isEqualTo(disruptive);
        assertThat(interpreter.isDisruptive(request.toFrame(Profile.ANY, 1, 0))).isEqualTo(disruptive);
    }

    @ParameterizedTest
    @CsvSource({
        "01 11 02 02 00, true",
        "01 12 01 41, true",
        "01 10 00, false",
        "01 21 01 02, false",
        "01 7F 01 02, false"
    })
    void aRawFrameIsDisruptiveByItsCommandOrItsValue(String hex, boolean disruptive) {
        assertThat(interpreter.isDisruptive(dialect.framing().decode(Direction.REQUEST, Hex.parse(hex))))
                .isEqualTo(disruptive);
    }

    @Test
    void dataThatStandsForOtherDataIsReadAsThat() {
        assertThat(reply("01 40 02 FF FF"))
                .isEqualTo(Map.of("columns", "unset", "rows", "unset", "position", "unavailable"));
        assertThat(reply("01 40 02 FF E1")).isEqualTo(Map.of("columns", 15, "rows", 15, "position", 225));
    }

    @Test
    void theBroadcastIdMayLieAmongTheIds() {
        Framing framing = dialect.framing();

        assertThat(framing.encode(
                        Direction.REQUEST,
                        set("tint").requestOf(Map.of("level", 2)).toFrame(Profile.ANY, 255, 0)))
                .isEqualTo(Hex.parse("FF 21 01 02"));
        assertThat(List.of(framing.isAnswered(253, 0), framing.isAnswered(254, 0), framing.isAnswered(255, 0)))
                .containsExactly(true, false, true);
    }

    @Test
    void textGoesBackByteForByte() {
        List<String> texts = new ArrayList<>(List.of("6B 65 65 70", "20 4B 45 45 50 20"));
        IntStream.rangeClosed(1, 0xFF).forEach(next -> texts.add("%02X C3 %02X".formatted(next, next)));
        Field field = set("label").layout().field("text").orElseThrow();

        for (String hex : texts) {
            Map<String, Object> read = interpreter
                    .decode(Direction.REPLY, Frame.of(1, 0, Frame.Mode.UNMARKED, 0x50, Hex.parse(hex)))
                    .values();
            Frame written = set("label")
                    .requestOf(Map.of("text", field.parse(read.get("text"))))
                    .toFrame(Profile.ANY, 1, 0);
            assertThat(Hex.format(written.data())).isEqualTo(hex);
        }
    }

    private Map<String, Object> reply(String hex) {
        return interpreter
                .decode(Direction.REPLY, dialect.framing().decode(Direction.REPLY, Hex.parse(hex)))
                .values();
    }

    private Operation<?, ?> set(String command) {
        return dialect.command(command).set().orElseThrow();
    }

    private static Map<String, String> values(String text) {
        return Arrays.stream(text.split(" "))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
