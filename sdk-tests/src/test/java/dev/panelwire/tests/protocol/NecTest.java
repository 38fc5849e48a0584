package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.nec.InputSource;
import dev.panelwire.dialect.nec.Nec;
import dev.panelwire.dialect.nec.Platform;
import dev.panelwire.dialect.nec.PowerState;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Tile;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** NEC's external control against a scripted display. */
class NecTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final ScriptedNec screen = new ScriptedNec();
    private final Link link = Link.open(screen.target(), LinkOptions.defaults().withGap(Duration.ZERO));
    private final Nec nec = Nec.on(link).timeout(PATIENCE).build();
    private final Display display = Display.of(nec);

    NecTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        link.close();
        screen.close();
    }

    @Test
    void parametersAndCommandsAreSentAndRead() {
        // The check bytes of these two reports are CR and STX.
        assertThat(nec.getVolume().speaker()).isEqualTo(72);
        assertThat(nec.getInput().source()).isEqualTo(InputSource.DVI_D);
        nec.setBacklight(80);
        nec.setPower(PowerState.OFF);

        assertThat(nec.getPower().state()).isEqualTo(PowerState.OFF);
        assertThat(screen.requests).containsExactly("C0062", "C0060", "E00100050", "AC203D60004", "A01D6");
    }

    @Test
    void eachKindOfRefusalIsOne() {
        screen.instead.put("AC203D60004", "B01C203D60004");

        assertRefused(nec::getSharpness, "unsupported");
        assertRefused(() -> nec.setSharpness(3), "unsupported");
        assertRefused(nec::getMac, "not-ready");
        assertRefused(() -> nec.setPower(PowerState.OFF), "refused");
    }

    @Test
    void whatAPlatformLacksIsNotSent() {
        Nec m751 = Nec.on(link).platform(Platform.M751).timeout(PATIENCE).build();

        assertThatThrownBy(() -> m751.setSharpness(11)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> m751.setInput(InputSource.VGA)).hasMessageContaining("vga");
        assertThatThrownBy(m751::getTint).isInstanceOf(UnsupportedException.class);
        assertThat(screen.requests).isEmpty();
    }

    @Test
    void theSameLevelHasAnotherCodeOnAnOlderPlatform() {
        screen.held.put("1109", "00040001");

        Nec.on(link).platform(Platform.X_UHD).timeout(PATIENCE).build().setUpscaling(3);
        Nec.on(link).platform(Platform.M751).timeout(PATIENCE).build().setUpscaling(3);

        assertThat(screen.sets()).containsExactly("E11090003", "E11090004");
    }

    @Test
    void thePortableFeaturesWork() {
        screen.held.put("00FF", "FFFF00C9");

        display.setInput("hdmi-1");
        display.setVolume(35);
        display.setMuted(true);

        assertThat(screen.sets()).containsExactly("E00600011", "E00620023", "E008D0001");
        assertThat(List.of(display.isOn(), display.getInput(), display.getVolume(), display.isMuted()))
                .isEqualTo(List.of(true, "hdmi-1", 35, true));
        assertThat(List.of(display.getModel(), display.getSerialNumber(), display.getFirmware()))
                .containsExactly("P403", "1234", "R1.000AB");
        assertThat(display.getOperatingHours()).isEqualTo(100);
    }

    @Test
    void aPercentageIsOfTheMaximumThatTheDisplayReports() {
        screen.held.put("0062", "00280014");

        assertThat(display.getVolume()).isEqualTo(50);
        display.setVolume(25);

        assertThat(screen.sets()).containsExactly("E0062000A");
    }

    @Test
    void theTemperatureIsThatOfTheHottestSensorThatItHas() {
        screen.sensors.putAll(Map.of("0001", "FFCE", "0002", "0055"));

        assertThat(nec.getTemperature().tenths()).isEqualTo(-250);
        assertThat(screen.requests).containsExactly("E02780001", "C0279");
        assertThat(display.getTemperature()).isEqualTo(43);
    }

    @Test
    void faultsBecomeHealth() {
        assertThat(display.getHealth()).isEmpty();

        screen.instead.put("AB1", "BA181A1B0");
        display.setScreenOn(false);

        assertThat(display.getHealth()).containsExactlyInAnyOrder("fan", "too-hot", "no-signal", "picture-off");
    }

    @Test
    void aTileTakesFourParameters() {
        screen.held.putAll(Map.of("02D0", "000A0001", "02D1", "000A0001", "02D2", "00640001", "02D3", "00030001"));
        assertThat(display.getTile()).isEmpty();

        display.setTile(Tile.of(4, 3, 11));
        assertThat(display.getTile()).contains(Tile.of(4, 3, 11));
        display.clearTile();

        assertThat(screen.sets()).containsExactly("E02D30002", "E02D00004", "E02D10003", "E02D2000B", "E02D30003");
    }

    @Test
    void nowGivesTheWeekdayAndKeepsSummerTime() {
        LocalDate before = LocalDate.now(ZoneId.systemDefault());

        Controls.of(nec).write("clock", Map.of("hour", "now"));

        LocalDate sent = LocalDate.of(2000 + clockByte(0), clockByte(1), clockByte(2));
        assertThat(sent).isBetween(before, before.plusDays(1));
        assertThat(clockByte(3)).isEqualTo(sent.getDayOfWeek().getValue() % 7);
        assertThat(clockByte(6)).isEqualTo(1);
    }

    @Test
    void aSceneWaitsOutTheNullMessagesOfAStart() {
        screen.power = "0004";
        screen.busyFor = 2;
        Scene scene = Scene.empty().with(Feature.BACKLIGHT, "80%").with(Feature.POWER, "on");

        assertThat(display.apply(scene).isConfirmed()).isTrue();
        assertThat(display.apply(scene).entries())
                .map(SceneReport.Entry::state)
                .containsOnly(SceneReport.State.ALREADY_SO);

        assertThat(screen.sets()).containsExactly("AC203D60001", "E00100050");
    }

    @Test
    void aDisplayThatSavesPowerIsNotOnAndCanBeSwitchedOff() {
        screen.power = "0002";

        assertThat(display.isOn()).isFalse();
        display.powerOff();

        assertThat(screen.sets()).containsExactly("AC203D60004");
    }

    @Test
    void aWatchTellsOfAChange() throws InterruptedException {
        BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();
        try (Watch watch = display.watch(List.of(Feature.INPUT), Duration.ofMillis(100), events::add)) {
            assertThat(next(events).value()).contains("dvi-d");

            screen.held.put("0060", "0011000F");

            assertThat(next(events).value()).contains("display-port-1");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void itIsDetectedWhileOffWithNoSet() {
        screen.power = "0004";

        assertThat(Detector.defaults()
                        .withTimeout(Duration.ofMillis(300))
                        .find(screen.target())
                        .dialect())
                .contains(nec.dialect());
        assertThat(screen.sets()).isEmpty();
    }

    private int clockByte(int index) {
        return Integer.parseInt(screen.clock.substring(2 * index, 2 * index + 2), 16);
    }

    private static void assertRefused(Runnable call, String status) {
        assertThatThrownBy(call::run)
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.status()).isEqualTo(status));
    }

    private static WatchEvent next(BlockingQueue<WatchEvent> events) throws InterruptedException {
        WatchEvent next = events.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(next).isNotNull();
        return next;
    }
}
