package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detector;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** On a busy computer a listener's first call can take a second, and the program may end as soon as it has closed. */
class SlowListenerTest {
    private final List<String> frames = new CopyOnWriteArrayList<>();
    private final LinkOptions traced = LinkOptions.defaults().withListener(new FrameListener() {
        @Override
        public void sent(byte[] frame) {
            try {
                Thread.sleep(frames.isEmpty() ? 1000 : 0);
            } catch (InterruptedException interrupted) {
                throw new AssertionError(interrupted);
            }
            frames.add(Hex.format(frame));
        }

        @Override
        public void received(byte[] frame) {
            frames.add(Hex.format(frame));
        }
    });

    @Test
    void closingALinkWaitsUntilTheListenerHasEveryFrame() {
        try (Simulator simulator = Simulator.builder("sicp-1.88").build();
                Link link = Link.open(simulator, traced)) {
            Client client = Client.on(link, simulator.dialect()).build();
            client.send(client.dialect().command("power").get().orElseThrow().requestOf(Map.of()));
        }

        assertThat(frames).hasSize(2).startsWith("05 01 00 19 1D");
    }

    @Test
    void detectionKeepsTheOrderOfItsFrames() {
        try (Simulator simulator = Simulator.start("sicp-1.88")) {
            Detector.defaults().withLinkOptions(traced).find(simulator.target());
        }

        assertThat(frames).startsWith("05 01 00 19 1D").hasSizeGreaterThan(2);
    }
}
