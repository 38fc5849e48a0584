package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.ConnectionListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConnectionListenerTest {
    private final Simulator simulator = Simulator.start("sicp-1.88");
    private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
    private final LinkOptions options = LinkOptions.defaults().withConnectionListener(new ConnectionListener() {
        @Override
        public void connected(Link link) {
            events.add("connected " + link);
        }

        @Override
        public void lost(Link link, LinkLostException cause) {
            events.add("lost " + cause.getMessage());
        }
    });

    @AfterEach
    void stop() {
        simulator.close();
    }

    @Test
    void aLossIsToldAtOnceAndOnlyOnce() throws InterruptedException {
        try (Link link = Link.open(simulator.target(), options)) {
            Sicp188 display = Sicp188.on(link).build();
            display.getPower();
            assertThat(events.take()).isEqualTo("connected " + simulator.target());

            simulator.close();
            assertThat(events.take()).startsWith("lost ").contains(simulator.target());
            assertThatThrownBy(display::getPower).isInstanceOf(LinkLostException.class);

            try (Simulator again =
                    Simulator.builder("sicp-1.88").port(simulator.port()).start()) {
                display.getPower();
                assertThat(events.take()).isEqualTo("connected " + again.target());
            }
        }
    }

    @Test
    void aConnectionThatIsGivenBackIsNotLost() throws InterruptedException {
        try (Link link = Link.open(simulator.target(), options.withIdleTimeout(Duration.ZERO))) {
            Sicp188 display = Sicp188.on(link).build();
            display.getPower();
            display.getPower();
            display.getPower();
        }
        assertThat(events.take()).startsWith("connected");
        assertThat(events).isEmpty();
    }
}
