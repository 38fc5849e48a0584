package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.portable.Controls;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Hex;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Combinations of keys that no published dialect has and few random ones do, with their bytes worked out. */
class RareCombinationsTest {
    private static final String SPEC = """
            format: 1
            name: rare
            framing: sicp
            link: {port: 5000}
            platforms: {wide: {}}
            commands:
              wall:
                doc: "Half a pair \\uD800\\\\u000a and a line\\u2028separator."
                set: 1
                fields:
                  columns: {range: 1..5, platforms: {wide: {range: 1..15}}}
                  rows: {range: 1..4, packed: true, platforms: {wide: {range: 0..9}}}
              limit:
                set: 2
                fields:
                  low: {range: 0..9}
                  step: {range: 0..9, optional: true}
                  high: {range: 0..9, optional: true, fallback: 5}
                rules: [low <= high]
              login:
                set: 3
                fields:
                  user: {text: 1..8, counted: true}
                  password: {text: 0..8, counted: true}
              input:
                get: 5
                set: 6
                fields:
                  source: {enum: {vga: 0x14, hdmi: {code: 0x21, also: [0x22]}}}
              uptime:
                get: 4
                fields:
                  count: {range: 0..16777215, bytes: 2..3}
            """;

    private static URLClassLoader loader;
    private static Dialect dialect;
    private static Interpreter wide;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/dialect.yaml", SPEC);
        loader = build.generate().compile().loader();
        dialect = UserBuild.descriptor(loader, "rare");
        wide = Interpreter.of(dialect, dialect.profile(List.of("wide"), null));
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @Test
    void countedTextIsLedByItsLength() {
        Frame frame = set("login", Map.of("user", "ab", "password", ""));

        assertThat(frame.data()).containsExactly(2, 'a', 'b', 0);
        assertThat(wide.decode(Direction.REQUEST, frame).values()).isEqualTo(Map.of("user", "ab", "password", ""));
    }

    @Test
    void aNumberOfVaryingWidthTakesWhatTheReportHas() {
        assertThat(List.of(uptime("06 86"), uptime("00 06 86"), uptime("00 00 06 86")))
                .containsOnly(1670);
        assertThat(uptime("01 06 86")).isEqualTo(67206);
        assertThatThrownBy(() -> uptime("06")).hasMessage("uptime: the frame ends before count.");
        assertThatThrownBy(() -> uptime("01 00 06 86")).hasMessage("uptime: count has more than 3 bytes.");
    }

    @Test
    void aValuesFurtherCodeIsReadFromAReportAndNeverSent() {
        Frame report = Frame.of(1, 0, Frame.Mode.UNMARKED, 5, new byte[] {0x22});

        assertThat(wide.decode(Direction.REPLY, report).values()).isEqualTo(Map.of("source", "hdmi"));
        assertThat(set("input", Map.of("source", "hdmi")).data()).containsExactly(0x21);
    }

    private static Object uptime(String data) {
        return wide.decode(Direction.REPLY, Frame.of(1, 0, Frame.Mode.UNMARKED, 4, Hex.parse(data)))
                .values()
                .get("count");
    }

    @Test
    void aPackedFieldIsCountedFromItsPlatformsMinimum() {
        Frame frame = set("wall", Map.of("columns", 2, "rows", 3));

        assertThat(frame.data()).containsExactly(2 + 3 * 15);
        assertThat(wide.decode(Direction.REQUEST, frame).values()).isEqualTo(Map.of("columns", 2, "rows", 3));
    }

    @Test
    void aRuleSeesAFallbackOnlyIfTheFrameReachesIt() {
        assertThat(set("limit", Map.of("low", 7)).data()).containsExactly(7);
        assertThat(set("limit", Map.of("low", 4, "step", 1)).data()).containsExactly(4, 1, 5);
        assertThatThrownBy(() -> set("limit", Map.of("low", 7, "step", 1))).hasMessageContaining("7 is more than 5");
    }

    @Test
    void whatCannotBePrintedBecomesASpace() {
        assertThat(dialect.command("wall").doc()).isEqualTo("Half a pair \\u000a and a line separator.");
    }

    @Test
    void withNoStatusesASetIsAnsweredByACopyOfItself() {
        try (Simulator simulator = Simulator.builder(dialect).build();
                Link link = Link.open(simulator)) {
            Controls.of(Client.on(link, dialect).retries(0).build()).write("limit", Map.of("low", 7));

            assertThat(simulator.receivedFrames()).containsExactly("06 01 00 02 07 02");
        }
    }

    private static Frame set(String command, Map<String, ?> values) {
        return wide.encode(Meaning.of(Meaning.Action.SET, command, values), 1, 0);
    }
}
