package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.panelwire.descriptor.Busy;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.FieldState;
import dev.panelwire.generator.LoadedSpec;
import dev.panelwire.generator.SpecLoader;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the keys for behaviour become in a descriptor, and that a child which knows nothing of them still loads. */
class BehaviourKeysTest {
    private static final String PARENT = """
            format: 1
            name: moody
            framing: sicp
            link: {port: 5000}
            enums:
              on-off: {off: 0x00, on: 0x01}
            portable:
              screen: {field: blank.state, values: {on: off, off: on}}
              input: {field: input.source, values: {hdmi-1: [hdmi-1, hdmi-1-pc]}}
              temperature: [heat.front, heat.back]
              backlight: backlight.level
            health:
              too-hot: {heat.front: [80..255], heat.back: [80..255]}
              fan: {errors.flags page=2: [left-fan, right-fan]}
            commands:
              volume:
                get: 0x01
                set: 0x02
                fields: {level: {range: 0..100}}
                busy: [{for: 2s, blocks: [mute]}, {for: 500ms, when: {level: [0]}}]
                disturbs: [{mute.state: off}, blank]
              mute: {get: 0x03, set: 0x04, fields: {state: {enum: on-off}}, in-standby: {state: on}}
              blank: {get: 0x05, set: 0x06, fields: {state: {enum: on-off}}, in-standby: meaningless}
              backlight: {set: 0x07, fields: {level: {range: 0..100}}, needs: {saving.level: [1..3, off]}}
              saving: {get: 0x08, set: 0x09, fields: {level: {range: 1..9, named: {off: 0x00}}}}
              input: {get: 0x0A, set: 0x0B, fields: {source: {enum: {vga: 0x01, hdmi-1: 0x02, hdmi-1-pc: 0x03}}}}
              heat: {get: 0x0C, fields: {front: {range: 0..100}, back: {range: 0..100}}}
              errors:
                get: {code: 0x0D, fields: {page: {range: 1..2}}}
                fields: {flags: {flags: {left-fan: 0, right-fan: 1, lamp: 3}}}
              timer:
                set: 0x0E
                fields: {every-week: {enum: on-off}, days: {flags: {monday: 0}, needs: {every-week: [on]}}}
            """;
    private static final String CHILD = """
            format: 1
            name: plain
            extends: moody
            enums:
              input-source: {hdmi-1-pc: removed}
            commands:
              mute: removed
              blank: removed
              saving: removed
              errors: removed
              volume: {replace: true, fields: {speaker: {range: 0..9}}}
              heat: {change-fields: {back: removed}}
              timer: {change-fields: {every-week: removed}}
            """;

    private static URLClassLoader loader;
    private static LoadedSpec spec;

    private final Dialect dialect = UserBuild.descriptor(loader, "moody");

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/moody/dialect.yaml", PARENT);
        build.write("spec/plain/dialect.yaml", CHILD);
        spec = SpecLoader.loadWithWarnings(folder.resolve("spec"));
        loader = build.generate(spec.dialects()).compile().loader();
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    @Test
    void aSetIsBusyForSomeCommandsOrAfterSomeValues() {
        List<Busy> busy = dialect.command("volume").busy();

        assertThat(busy)
                .extracting(
                        Busy::duration,
                        Busy::blocksAll,
                        each -> each.blocks("mute"),
                        each -> each.blocks("input"),
                        each -> each.follows(Map.of("level", 5)),
                        each -> each.follows(Map.of("level", 0)))
                .containsExactly(
                        tuple(Duration.ofSeconds(2), false, true, false, true, true),
                        tuple(Duration.ofMillis(500), true, true, true, false, true));
    }

    @Test
    void aSetDisturbsOtherCommands() {
        Command volume = dialect.command("volume");

        assertThat(List.of("mute", "blank", "input"))
                .filteredOn(volume::disturbs)
                .containsExactly("mute", "blank");
        assertThat(volume.leaves()).singleElement().hasToString("mute.state is off");
    }

    @Test
    void aNeedHoldsForNamesAndRanges() {
        FieldState need = dialect.command("backlight").needs().get(0);

        assertThat(List.<Object>of(0, 1, 3, 4, "off"))
                .filteredOn(level -> need.holds(Map.of("level", level)))
                .containsExactly(1, 3, "off");
        assertThat(need.condition().firstValue()).isEqualTo(1);
        Field days = dialect.command("timer")
                .set()
                .orElseThrow()
                .layout()
                .field("days")
                .orElseThrow();
        assertThat(days.needs().orElseThrow().firstValue()).isEqualTo("on");
    }

    @Test
    void aReportMayMeanNothingInStandby() {
        assertThat(List.of("volume", "mute", "blank"))
                .map(dialect::command)
                .extracting(Command::isMeaningfulInStandby, Command::inStandby)
                .containsExactly(tuple(true, Map.of()), tuple(false, Map.of("state", "on")), tuple(false, Map.of()));
    }

    @Test
    void portableWordsMapBothWaysAndOtherValuesKeepTheirNames() {
        assertThat(dialect.portableValue("screen", "on")).isEqualTo("off");
        assertThat(dialect.portableWord("screen", "on")).isEqualTo("off");
        assertThat(List.of("hdmi-1-pc", "vga"))
                .map(value -> dialect.portableWord("input", value))
                .containsExactly("hdmi-1", "vga");
        assertThat(List.of("hdmi-1", "hdmi-1-pc"))
                .map(word -> dialect.portableValue("input", word))
                .containsExactly("hdmi-1", "hdmi-1-pc");
        assertThat(dialect.portableFields("temperature")).map(FieldPath::field).containsExactly("front", "back");
        assertThat(dialect.portable("temperature")).map(FieldPath::field).contains("front");
    }

    @Test
    void troubleMayBeAnyOfSomeFlags() {
        FieldState fan = Objects.requireNonNull(dialect.health().get("fan")).get(0);

        assertThat(dialect.health().keySet()).containsExactly("too-hot", "fan");
        assertThat(fan.path().arguments()).isEqualTo(Map.of("page", "2"));
        assertThat(fan.holds(Map.of("flags", List.of("right-fan", "lamp")))).isTrue();
        assertThat(fan.holds(Map.of("flags", List.of("lamp")))).isFalse();
    }

    @Test
    void whatAChildLacksGivesWayWithoutAWarning() {
        Dialect child = UserBuild.descriptor(loader, "plain");

        assertThat(spec.warnings()).isEmpty();
        assertThat(child.command("backlight").needs()).isEmpty();
        assertThat(child.command("volume").leaves()).isEmpty();
        assertThat(child.command("volume").busy()).isEmpty();
        assertThat(child.command("timer").set().orElseThrow().layout().fields())
                .singleElement()
                .matches(days -> days.needs().isEmpty());
        assertThat(child.portable("screen")).isEmpty();
        assertThat(child.portable("input")).isPresent();
        assertThat(child.portableFields("temperature")).hasSize(1);
        assertThat(child.health()).hasToString("{too-hot=[heat.front is 80..255]}");
    }
}
