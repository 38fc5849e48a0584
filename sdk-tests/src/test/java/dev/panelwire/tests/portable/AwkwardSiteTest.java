package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.sicp188.PowerState;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.tests.pty.PseudoTerminal;
import dev.panelwire.value.Hex;
import dev.panelwire.value.MacAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public API against the simulator's awkward habits. */
@Timeout(60)
class AwkwardSiteTest {
    private static final String GET_POWER = "05 01 00 19 1D";
    private static final String POWER_ON = "06 01 00 18 02 1D";

    @Test
    void aRefusalStaysOneBehindStaleAndRepeatedAcks() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-1.88")
                .refusing(List.of("volume"))
                .fault(Fault.STALE_ACK, 1)
                .fault(Fault.STALE_FIRST_REPLY, 1)
                .fault(Fault.LATE_DUPLICATE, 1))) {
            assertThatThrownBy(() -> rig.display().setVolume(10)).isInstanceOf(RefusedException.class);
            rig.display().powerOn();
            assertThatThrownBy(() -> rig.display().setVolume(10)).isInstanceOf(RefusedException.class);
            assertThat(rig.display().isOn()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sicp-1.88", "neovo-nsd", "planar-ps5580", "lg-signage"})
    void aDisplayThatFreesItsOneConnectionLateIsDetectedOpenedAndReopened(String dialect) {
        try (Simulator simulator = Simulator.builder(dialect)
                .singleConnection(Duration.ofMillis(150))
                .start()) {
            Detection found =
                    Detector.defaults().withTimeout(Duration.ofMillis(400)).find(simulator.target());

            for (int opening = 0; opening < 2; opening++) {
                try (Link link = Link.open(found.target())) {
                    assertThat(Display.of(found.on(link).build()).isOn()).isTrue();
                }
            }
            assertThat(found.requireDialect().name()).isEqualTo(dialect);
        }
    }

    @Test
    void anIdleConnectionIsGivenBackForAnotherController() {
        try (Simulator simulator = Simulator.start("sicp-1.88");
                Link link =
                        Link.open(simulator.target(), LinkOptions.defaults().withIdleTimeout(Duration.ofMillis(20)))) {
            Sicp188 display = Sicp188.on(link).build();
            display.getPower();
            while (simulator.connections() > 0) {
                LockSupport.parkNanos(2_000_000);
            }

            assertThat(display.getPower().state()).isEqualTo(PowerState.ON);
            assertThat(simulator.receivedFrames()).containsExactly(GET_POWER, GET_POWER);
        }
    }

    @Test
    void aSetGetsPastAConnectionThatHasDiedWithoutAWord() {
        try (Simulator simulator = Simulator.start("sicp-1.88");
                Link link = Link.open(simulator.target())) {
            Sicp188.on(link).build().getPower();
            simulator.playOnce(Fault.DEAF_CONNECTION);

            Sicp188.on(link).timeout(Duration.ofMillis(400)).build().setPower(PowerState.OFF);

            assertThat(simulator.receivedFrames()).containsExactly(GET_POWER, "06 01 00 18 01 1E", "06 01 00 18 01 1E");
        }
    }

    @Test
    void changesOfTwoFieldsOfOneCommandBothHoldThroughTwoClients() {
        try (Rig rig = Rig.of("sicp-1.88")) {
            Controls other =
                    Controls.of(Client.on(rig.link(), rig.client().dialect()).build());
            for (int value = 1; value <= 50; value++) {
                int wanted = value;
                CompletableFuture<?> brightness =
                        CompletableFuture.runAsync(() -> rig.display().setBrightness(wanted));
                other.write("video", Map.of("contrast", wanted));
                brightness.join();

                assertThat(rig.simulator().display().get("video"))
                        .containsEntry("brightness", wanted)
                        .containsEntry("contrast", wanted);
            }
        }
    }

    @Test
    void anAcknowledgedPowerOnIsFollowedByPollsAlone() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-1.88").bootTime(Duration.ofMillis(1200)))) {
            rig.simulator().display().preset("power", Map.of("state", "off"));

            rig.display().powerOnAndWait(Duration.ofSeconds(30));

            assertThat(rig.frames()).startsWith(POWER_ON, GET_POWER).containsOnlyOnce(POWER_ON);
        }
    }

    @Test
    void aFailedWaitSaysWhyTheWakePacketWasNotSent() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-1.88").fault(Fault.REFUSAL, 1))) {
            Display display = rig.display()
                    .withWakeOnLan(
                            MacAddress.parse("02:00:00:00:00:01"), InetSocketAddress.createUnresolved("nowhere", 9));

            assertThatThrownBy(() -> display.powerOnAndWait(Duration.ofMillis(400)))
                    .isInstanceOf(NoReplyException.class)
                    .hasMessageContaining("Cannot send Wake-on-LAN to nowhere");
        }
    }

    @Test
    void aDeadDisplayOnASerialChainCostsLaterPollsOneFrameUntilItIsBack() {
        List<String> sent = new CopyOnWriteArrayList<>();
        LinkOptions watched = LinkOptions.defaults().withListener(new FrameListener() {
            @Override
            public void sent(byte[] frame) {
                sent.add(Hex.format(frame));
            }
        });
        try (Simulator simulator = Simulator.builder("sicp-1.88").ids(1, 2, 3).build();
                PseudoTerminal terminal = PseudoTerminal.open();
                Fleet fleet = Fleet.of(chain(terminal.path()), watched, Detection::requireDialect)) {
            terminal.serve(simulator);
            simulator.display(2).unplug();
            fleet.ask(Display::isOn);
            assertThat(sent).as("the first search, at one baud rate").containsOnlyOnce("05 02 00 19 1E");

            for (int poll = 0; poll < 2; poll++) {
                sent.clear();
                assertThat(fleet.ask(Display::isOn))
                        .map(AwkwardSiteTest::worked)
                        .containsExactly(true, false, true);
                assertThat(sent).containsExactly(GET_POWER, "05 02 00 19 1E", "05 03 00 19 1F");
            }
            simulator.display(2).plugIn();
            assertThat(fleet.ask(Display::isOn)).allMatch(AwkwardSiteTest::worked);
        }
    }

    private static boolean worked(Outcome<?> outcome) {
        return outcome.failure().isEmpty();
    }

    private static List<Member> chain(String port) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(id -> Member.builder("display " + id, port)
                        .id(id)
                        .timeout(Duration.ofMillis(400))
                        .build())
                .toList();
    }
}
