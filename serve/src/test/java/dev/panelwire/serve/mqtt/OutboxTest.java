package dev.panelwire.serve.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OutboxTest {
    @Test
    void whatWaitsForADeadBrokerIsBounded() throws InterruptedException {
        Outbox outbox = new Outbox();
        for (int i = 1; i <= 10_000; i++) {
            outbox.displayChanged("hall");
            outbox.add(new Outbox.Message("panelwire/hall/result", "" + i));
        }
        Outbox.Due due = outbox.take();
        assertThat(due.displays()).containsExactly("hall");
        assertThat(due.results()).hasSize(Outbox.MOST_RESULTS).last().returns("10000", Outbox.Message::payload);
    }
}
