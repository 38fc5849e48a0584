package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Adjustment;
import dev.panelwire.portable.Adjustment.Mode;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.RestoreReport;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.SceneReport.State;
import dev.panelwire.portable.Setting;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest {
    private static final Duration BRIEF = Duration.ofMillis(300);

    private final ScriptedSicp sicp = new ScriptedSicp().reporting(0x19, "02").reporting(0x45, "14 14");
    private final Client phoenix =
            sicp.client("sicp-1.88").platforms(List.of("phoenix-2.0")).build();
    private final Client newest = sicp.client("sicp-2.10")
            .platforms(List.of("dragon-1.0"))
            .protocol("2.10")
            .build();

    @AfterEach
    void close() {
        sicp.close();
    }

    @Test
    void aLevelIsAShareOfTheDisplaysRangeAndIsSentOnlyIfItDiffers() {
        Scene scene = Scene.empty().with(Feature.VOLUME, "50%").with(Feature.POWER, "on");

        SceneReport report = Display.of(phoenix).apply(scene);

        assertThat(states(report)).containsExactly(State.CHANGED, State.ALREADY_SO);
        assertThat(report.entries().get(0).before()).isEqualTo(Map.of("volume", 33));
        assertThat(report.entries().get(0).held()).isEqualTo(Map.of("volume", 50));
        assertThat(sicp.requests).containsExactly("19", "45", "44 1E FF", "45", "19");

        sicp.requests.clear();
        assertThat(Display.of(phoenix).apply(scene).isConfirmed()).isTrue();
        assertThat(sicp.requests).containsExactly("19", "45");
    }

    @Test
    void aSetCostsOneGetAndAStepIsWorkedOutOnce() {
        assertThat(states(send(phoenix, "volume", Map.of("speaker", 30)))).containsExactly(State.CHANGED);
        assertThat(sicp.requests).containsExactly("44 1E FF", "45");

        assertThat(send(phoenix, "volume", Map.of("speaker", "+5"))
                        .entries()
                        .get(0)
                        .wanted())
                .isEqualTo(Map.of("speaker", 35));
        assertThat(sicp.requests).endsWith("45", "44 23 FF", "45").hasSize(5);
    }

    @Test
    void anAcknowledgementThatChangesNothingIsAFailureWithBothValues() {
        sicp.idle.add(0x44);

        SceneReport.Entry entry =
                send(phoenix, "volume", Map.of("speaker", 30)).entries().get(0);

        assertThat(entry.state()).isEqualTo(State.FAILED);
        assertThat(entry.wanted()).containsEntry("speaker", 30);
        assertThat(entry.held()).containsEntry("speaker", 20);
        assertThat(entry.failure()).isEmpty();
    }

    @Test
    void whatADisplayLacksIsNamedAndTheRestIsApplied() {
        Scene scene = Scene.empty()
                .with(Feature.MUTE, true)
                .with(Feature.INPUT, "hdmi-9")
                .with(Feature.VOLUME, 100)
                .with(Dialects.named("samsung-mdc"), "sound-mode", Map.of("mode", "speech"));

        SceneReport report = Display.of(phoenix).apply(scene);

        assertThat(report.entries()).extracting(SceneReport.Entry::name).containsExactly("mute", "input", "volume");
        assertThat(states(report)).containsExactly(State.FAILED, State.FAILED, State.CHANGED);
        assertThat(report.entries().subList(0, 2))
                .allSatisfy(entry -> assertThat(entry.failure()).containsInstanceOf(UnsupportedException.class));
    }

    @Test
    void whatASceneSaysForADialectReplacesWhatItSaysForAll() {
        Scene scene = Scene.empty().with(Feature.VOLUME, 100).with(phoenix.dialect(), "volume", Map.of("speaker", 20));

        assertThat(states(Display.of(phoenix).apply(scene))).containsExactly(State.ALREADY_SO);
    }

    @Test
    void aComparisonSendsNoSet() {
        Scene scene = Scene.empty()
                .with(Feature.POWER, false)
                .with(Feature.VOLUME, 33)
                .with(Feature.BRIGHTNESS, 5);

        SceneReport report = Adjustment.of(scene).mode(Mode.COMPARE).run(Display.of(phoenix));

        assertThat(states(report)).containsExactly(State.DIFFERS, State.ALREADY_SO, State.UNCONFIRMED);
        assertThat(sicp.requests).containsExactly("45", "33", "19");
    }

    @Test
    void daysMakeAScheduleRepeatUnlessTheUserSaysOtherwise() {
        sicp.reporting(0x5B, "00 09 1E 12 00 0D 00");
        Map<String, Object> page = Map.of("page", 1, "enabled", "on", "days", "mon-fri");
        Map<String, Object> once = Map.of("page", 1, "days", "mon-fri", "every-week", "off");

        assertThat(states(send(phoenix, "schedule", page))).containsExactly(State.CHANGED);
        assertThat(sicp.requests).contains("5A 11 09 1E 12 00 0D 3F");
        assertThat(send(phoenix, "schedule", once).entries().get(0).note())
                .contains("days has no effect unless every-week is on");
    }

    @Test
    void settingTheClockToNowSetsTheDateToo() {
        sicp.reporting(0x87, "08 06").reporting(0x95, "0A 04 15 14");
        LocalDate before = LocalDate.now();

        SceneReport report = send(newest, "clock", Map.of("hour", "now"));

        assertThat(states(report)).containsExactly(State.CHANGED, State.CHANGED);
        assertThat(report.entries().get(1).held().get("value"))
                .isIn(before.toString(), LocalDate.now().toString());
    }

    @ParameterizedTest
    @CsvSource({"0A 00, CHANGED", "0A 01, FAILED", "08 3B, FAILED"})
    void aClockMayHaveGoneOnByAMinute(String report, State expected) {
        sicp.reporting(0x87, report).idle.add(0x86);

        assertThat(states(send(newest, "clock", Map.of("hour", "9:59")))).containsExactly(expected);
    }

    @Test
    void theTemperatureIsThatOfTheHottestSensorAndStandbyIsNoFault() {
        sicp.reporting(0x2F, "1E 5C").reporting(0x59, "00").reporting(0x71, "01");

        assertThat(Display.of(phoenix).getTemperature()).isEqualTo(92);
        assertThat(Display.of(newest).getHealth()).containsExactly("no-signal", "picture-off");
        sicp.reporting(0x19, "01");
        assertThat(Display.of(newest).getHealth()).isEmpty();
    }

    @Test
    void aGetThatIsIgnoredStopsNeitherABackupNorARestore() {
        sicp.reporting(0x43, "00 00").ignored.add(0x43);
        Client hasty = Client.on(phoenix.link(), phoenix.dialect())
                .sameAs(phoenix)
                .timeout(BRIEF)
                .retries(0)
                .build();

        Backup read = Backup.read(hasty);
        assertThat(read.settings()).extracting(Setting::command).containsExactly("volume");
        assertThat(read.skipped()).extracting(Reading::command).contains("tone");

        List<Setting> stored = List.of(
                Setting.of(hasty, "tone", Map.of("treble", 1, "bass", 2)),
                Setting.of(hasty, "volume", Map.of("speaker", 9)));
        assertThat(Backup.of(hasty.dialect(), hasty.profile(), stored)
                        .restoreTo(hasty, BRIEF)
                        .entries())
                .extracting(RestoreReport.Entry::state)
                .containsExactly(RestoreReport.State.UNCONFIRMED, RestoreReport.State.CHANGED);
    }

    @Test
    void aBackupLeavesOutAScheduleThatAFixedLevelHasSwitchedOff() {
        try (Rig samsung = Rig.of("samsung-mdc")) {
            samsung.simulator().display().preset("backlight-schedule", Map.of("minimum-level", "off"));

            Backup backup = Backup.read(samsung.client());

            assertThat(backup.settings())
                    .extracting(Setting::command)
                    .contains("backlight")
                    .doesNotContain("backlight-schedule");
            assertThat(backup.notCovered()).contains("holiday", "wifi");
        }
    }

    @Test
    void theLimitEndsACallThatIsUnderWay() {
        sicp.ignored.add(0x45);
        Client patient = Client.on(phoenix.link(), phoenix.dialect())
                .sameAs(phoenix)
                .timeout(Duration.ofHours(1))
                .build();

        SceneReport report = Adjustment.of(Scene.empty().with(Feature.VOLUME, 1))
                .limit(BRIEF)
                .run(Display.of(patient));

        assertThat(states(report)).containsExactly(State.FAILED);
        assertThat(report.stoppedBy()).containsInstanceOf(NoReplyException.class);
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void theSettingsOfOneMakeGoToAnother() {
        try (Rig samsung = Rig.of("samsung-mdc")) {
            sicp.reporting(0x33, "46 32 3C 14 32 32 03").reporting(0xAD, "06 00 01 00");

            Scene scene = Scene.read(Display.of(phoenix));

            assertThat(scene.features())
                    .isEqualTo(Map.of(
                            Feature.INPUT, "hdmi-2", Feature.BRIGHTNESS, 70, Feature.CONTRAST, 60, Feature.VOLUME, 33));
            assertThat(samsung.display().apply(scene).isConfirmed()).isTrue();
            assertThat(samsung.frames()).contains("AA 14 01 01 23 39", "AA 12 01 01 21 35");
        }
    }

    @ParameterizedTest
    @CsvSource({"VOLUME, 101", "VOLUME, +5", "POWER, toggle", "MUTE, 1", "MODEL, x", "INPUT, ' '"})
    void aSceneRefusesWhatIsNoState(Feature feature, String value) {
        assertThatThrownBy(() -> Scene.empty().with(feature, value)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aSceneIsDisruptiveOnlyForTheDialectsThatItDisrupts() {
        Scene scene = Scene.empty().with(Feature.POWER, false).with(phoenix.dialect(), "factory-reset", Map.of());

        assertThat(scene.isDisruptive(phoenix.dialect())).isTrue();
        assertThat(scene.isDisruptive(Dialects.named("lg-signage"))).isFalse();
    }

    private static SceneReport send(Client client, String command, Map<String, ?> values) {
        return Adjustment.of(Scene.empty().with(command, values))
                .mode(Mode.SEND)
                .patience(BRIEF)
                .run(Display.of(client));
    }

    private static List<State> states(SceneReport report) {
        return report.entries().stream().map(SceneReport.Entry::state).toList();
    }
}
