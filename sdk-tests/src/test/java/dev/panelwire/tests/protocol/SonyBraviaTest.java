package dev.panelwire.tests.protocol;

import static dev.panelwire.tests.protocol.ScriptedBravia.ONE;
import static dev.panelwire.tests.protocol.ScriptedBravia.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.sonybravia.Channel;
import dev.panelwire.dialect.sonybravia.InputSource;
import dev.panelwire.dialect.sonybravia.PowerState;
import dev.panelwire.dialect.sonybravia.RemoteButton;
import dev.panelwire.dialect.sonybravia.SonyBravia;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Simple IP Control against a scripted display. */
class SonyBraviaTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final ScriptedBravia bravia = new ScriptedBravia();
    private final Link link = Link.open(bravia.target());
    private final SonyBravia sony = SonyBravia.on(link).timeout(PATIENCE).build();
    private final Display display = Display.of(sony);

    SonyBraviaTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        link.close();
        bravia.close();
    }

    @Test
    void itHasEveryFunctionOfTheManualAndTwoLaterOnes() {
        assertThat(sony.dialect().commands())
                .flatMap(command -> command.operations().stream()
                        .map(Operation::codeText)
                        .distinct()
                        .toList())
                .containsExactlyInAnyOrder(
                        "IRCC POWR VOLU AMUT CHNN TCHN ISRC INPT PMUT TPMU PIPI TPIP TPPP BADR MADR TPOW SCEN"
                                .split(" "));
        assertThat(sony.dialect().commands())
                .filteredOn(command -> command.hasNotice())
                .map(command -> command.name())
                .containsExactlyInAnyOrder("power", "channel", "input", "volume", "mute", "pip", "screen-mute");
    }

    @Test
    void sixteenZerosAreSuccessAfterASetAndOffAfterAGet() {
        bravia.held.put("POWR", ZERO);
        assertThat(sony.getPower().state()).isEqualTo(PowerState.OFF);

        sony.setPower(PowerState.ON);

        assertThat(sony.getPower().state()).isEqualTo(PowerState.ON);
        assertThat(bravia.requests)
                .containsExactly("*SEPOWR################", "*SCPOWR0000000000000001", "*SEPOWR################");
    }

    @Test
    void eachKindOfValueIsSentAndRead() {
        bravia.held.put("CHNN", "00000006.0000000");
        bravia.held.put("MADR", "00005e00532a####");
        bravia.held.put("BADR", "192.0.2.255#####");

        assertThat(sony.getChannel()).isEqualTo(Channel.of(6).withMinor(0));
        assertThat(sony.getMac().address()).hasToString("00:00:5E:00:53:2A");
        assertThat(sony.getBroadcastAddress().address().getHostAddress()).isEqualTo("192.0.2.255");
        sony.setChannel(Channel.of(50).withMinor(1));
        sony.remoteKey(RemoteButton.HOME);

        assertThat(bravia.sets()).containsExactly("*SCCHNN00000050.1000000", "*SCIRCC0000000000000006");
    }

    @Test
    void aChannelThatWouldBeTakenForAnotherIsNotSent() {
        assertThatThrownBy(() -> sony.setChannel(Channel.of(50).withMinor(10)))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("minor");
        assertThat(bravia.requests).isEmpty();
    }

    @Test
    void bothRefusalsAreNamed() {
        bravia.instead.put("*SCINPT0000000100000004", "*SAINPTNNNNNNNNNNNNNNNN\n");

        assertThatThrownBy(() -> sony.setInput(InputSource.HDMI_4))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.status()).isEqualTo("not-found"));
        // These letters are hex digits too, and so would fit the report.
        assertThatThrownBy(sony::getChannelTriplet)
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.status()).isEqualTo("error"));
    }

    @Test
    void anInputThatHasNoNameIsShown() {
        bravia.held.put("INPT", "0000000100000009");

        assertThatThrownBy(sony::getInput)
                .isInstanceOf(MalformedFrameException.class)
                .hasMessageContaining("0000000100000009");
    }

    @Test
    void aNoticeIsHeardButAnswersNothing() throws InterruptedException {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        link.addNoticeListener((from, id, report) -> heard.add(report.toString()));
        bravia.instead.put("*SEVOLU################", "*SNVOLU0000000000000007\n*SAVOLU0000000000000008\n");
        bravia.instead.put("*SCPOWR" + ZERO, "*SNPOWR" + ZERO + "\n*SAPOWRFFFFFFFFFFFFFFFF\n");

        assertThat(sony.getVolume().speaker()).isEqualTo(8);
        assertThatThrownBy(() -> sony.setPower(PowerState.OFF)).isInstanceOf(RefusedException.class);

        assertThat(List.of(next(heard), next(heard)))
                .containsExactly("report volume speaker=7", "report power state=off");
    }

    @Test
    void thePortableFeaturesWork() {
        assertThat(display.getHealth()).isEmpty();

        display.setInput("hdmi-2");
        display.setVolume(35);
        display.setMuted(true);
        display.setScreenOn(false);

        assertThat(bravia.sets())
                .containsExactly(
                        "*SCINPT0000000100000002", "*SCVOLU0000000000000035", "*SCAMUT" + ONE, "*SCPMUT" + ONE);
        assertThat(List.of(display.isOn(), display.getInput(), display.getVolume(), display.isMuted()))
                .isEqualTo(List.of(true, "hdmi-2", 35, true));
        assertThat(display.getHealth()).containsExactly("picture-off");
        assertThat(display.supports(Feature.MODEL)).isFalse();
    }

    @Test
    void aSceneSwitchesOnFirstAndSendsOnlyWhatDiffers() {
        bravia.held.put("POWR", ZERO);
        Scene scene = Scene.empty()
                .with(Feature.VOLUME, "40%")
                .with(Feature.INPUT, "hdmi-1")
                .with(Feature.POWER, "on");

        assertThat(display.apply(scene).isConfirmed()).isTrue();
        assertThat(display.apply(scene).entries())
                .map(SceneReport.Entry::state)
                .containsOnly(SceneReport.State.ALREADY_SO);

        assertThat(bravia.sets()).containsExactly("*SCPOWR" + ONE, "*SCVOLU0000000000000040");
    }

    @Test
    void aSceneWaitsForADisplayThatIsStarting() {
        bravia.held.put("POWR", ZERO);
        bravia.refusals.set(3);
        Scene scene = Scene.empty().with(Feature.POWER, "on").with(Feature.INPUT, "hdmi-2");

        assertThat(display.apply(scene).isConfirmed()).isTrue();

        assertThat(bravia.held).containsEntry("INPT", "0000000100000002");
    }

    @Test
    void aWatchTellsOfAChangeLongBeforeItsNextPoll() throws IOException, InterruptedException {
        BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();
        try (Watch watch = display.watch(List.of(Feature.INPUT), Duration.ofHours(1), events::add)) {
            assertThat(next(events).value()).contains("hdmi-1");

            bravia.change("INPT", "0000000500000001");

            assertThat(next(events).value()).contains("screen-share");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void itIsDetectedInStandbyWithNoSet() {
        bravia.held.put("POWR", ZERO);

        assertThat(Detector.defaults()
                        .withTimeout(Duration.ofMillis(300))
                        .find(bravia.target())
                        .dialect())
                .contains(sony.dialect());
        assertThat(bravia.sets()).isEmpty();
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        T next = queue.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(next).isNotNull();
        return next;
    }
}
