package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.FrameListener;
import dev.panelwire.LinkOptions;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.tests.pty.PseudoTerminal;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class AwkwardDetectionTest {
    private static final Detector QUICK = Detector.defaults().withTimeout(Duration.ofMillis(300));

    @ParameterizedTest
    @ValueSource(strings = {"philips-a6", "planar-ps5580", "sicp-1.6", "lg-signage"})
    void noTimeOutIsSpentOnTheFramingsBeforeADisplaysOwn(String dialect) {
        try (Simulator simulator = Simulator.start(dialect)) {
            Detection found =
                    Detector.defaults().withTimeout(Duration.ofHours(1)).find(simulator.target());

            assertThat(found.requireDialect().name()).isEqualTo(dialect);
        }
    }

    @Test
    void aSlowDisplayIsFoundWithTheDefaultsButNotPastATimeOutThatWasGiven() {
        try (Simulator simulator = Simulator.builder("planar-ps5580")
                .replyDelay(Duration.ofMillis(1500))
                .start()) {
            assertThat(Detector.defaults().find(simulator.target()).requireDialect())
                    .isEqualTo(simulator.dialect());
            assertThatThrownBy(() -> QUICK.withTimeout(Duration.ofMillis(50)).find(simulator.target()))
                    .isInstanceOf(NoReplyException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"philips-a6", "planar-ps5580", "lg-signage"})
    void aDisplayThatHangsUpOnForeignFramesIsFound(String dialect) {
        AtomicReference<Simulator> started = new AtomicReference<>();
        FrameListener hangUp = new FrameListener() {
            @Override
            public void discarded(byte[] foreign) {
                started.get().disconnect();
            }
        };
        try (Simulator simulator = Simulator.builder(dialect).listener(hangUp).start()) {
            started.set(simulator);

            assertThat(QUICK.find(simulator.target()).requireDialect().name()).isEqualTo(dialect);
        }
    }

    @Test
    void aDisplayThatReadsWholeLinesIsFoundAfterForeignBytes() {
        try (PseudoTerminal terminal = PseudoTerminal.open()) {
            terminal.serve(controller -> new Peer.Pipe() {
                private final StringBuilder line = new StringBuilder();

                @Override
                public void write(byte[] bytes) {
                    for (byte next : bytes) {
                        if (next != '\r') {
                            line.append((char) next);
                            continue;
                        }
                        if ("ka 01 ff".contentEquals(line)) {
                            controller.write("a 01 OK01x".getBytes(StandardCharsets.US_ASCII));
                        } else if ("fv 01 ff".contentEquals(line)) {
                            controller.write("v 01 NGx".getBytes(StandardCharsets.US_ASCII));
                        }
                        line.setLength(0);
                    }
                }

                @Override
                public void close() {}
            });

            Detection found =
                    Detector.defaults().withTimeout(Duration.ofHours(1)).find(terminal.path());

            assertThat(found.requireDialect().name()).isEqualTo("lg-signage");
            assertThat(found.model()).isEmpty();
        }
    }

    @Test
    void aBroadcastIdAmongTheIdsOfAFramingIsNeverProbed() {
        List<String> probes = new CopyOnWriteArrayList<>();
        Detector samsungOnly = QUICK.withDialects(DialectSet.of(List.of(Dialects.named("samsung-mdc"))))
                .withLinkOptions(LinkOptions.defaults().withListener(new FrameListener() {
                    @Override
                    public void sent(byte[] frame) {
                        probes.add(Hex.format(frame));
                    }
                }));
        try (Simulator simulator = Simulator.builder("samsung-mdc").ids(253).start()) {
            assertThat(samsungOnly.withIds(List.of(253, 254)).findAll(simulator.target()))
                    .map(Detection::id)
                    .containsExactly(253);
            assertThat(samsungOnly.withIds(List.of(254)).findAll(simulator.target()))
                    .isEmpty();
        }

        assertThat(probes).isNotEmpty().allMatch(probe -> probe.matches("AA .. FD .*"));
    }

    @Test
    void aLineThatEchoesIsNoDisplay() {
        try (PseudoTerminal terminal = PseudoTerminal.open()) {
            terminal.serve(controller -> new Peer.Pipe() {
                @Override
                public void write(byte[] bytes) {
                    controller.write(bytes);
                }

                @Override
                public void close() {}
            });

            assertThat(QUICK.withTimeout(Duration.ofMillis(50)).findAll(terminal.path() + "?baud=9600"))
                    .isEmpty();
        }
    }

    @Test
    void theListenerSeesTheProbesOfEveryFramingAndTheReply() {
        List<String> traffic = new CopyOnWriteArrayList<>();
        LinkOptions traced = LinkOptions.defaults().withListener(new FrameListener() {
            @Override
            public void sent(byte[] frame) {
                traffic.add("> " + Hex.format(frame));
            }

            @Override
            public void received(byte[] frame) {
                traffic.add("< " + Hex.format(frame));
            }
        });
        try (Simulator simulator = Simulator.start("philips-a6")) {
            Detector.defaults().withLinkOptions(traced).find(simulator.target());
        }

        assertThat(traffic)
                .startsWith("> 05 01 00 19 1D", "> A6 01 00 00 00 03 01 19 BC")
                .contains("< 21 01 00 00 04 01 19 02 3E");
    }
}
