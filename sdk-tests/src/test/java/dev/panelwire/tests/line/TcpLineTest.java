package dev.panelwire.tests.line;

import static dev.panelwire.tests.line.Script.GET_POWER;
import static dev.panelwire.tests.line.Script.IS_ON;
import static dev.panelwire.tests.line.Script.ON;
import static dev.panelwire.tests.line.Script.SICP;
import static dev.panelwire.tests.line.Script.STEP_UP;
import static dev.panelwire.tests.line.Script.failureOf;
import static dev.panelwire.tests.line.Script.getPower;
import static dev.panelwire.tests.line.Script.on;
import static dev.panelwire.tests.line.Script.patient;
import static dev.panelwire.tests.line.Script.requireARoundTrip;
import static dev.panelwire.tests.line.Script.stepUp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.error.LinkLostException;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TcpLineTest extends BadLineContract<TcpEnd> {
    @Override
    TcpEnd openFarEnd() throws IOException {
        return new TcpEnd(0);
    }

    @Override
    String adviceOnSilence() {
        return "newest connection";
    }

    @Test
    void aRefusedConnectionIsNamedAndTriedAgainLater() throws IOException {
        display.close();
        assertThatThrownBy(() -> patient(link).send(getPower()))
                .isInstanceOf(LinkLostException.class)
                .hasMessageContainingAll(display.target(), "refused");

        display = new TcpEnd(display.port());
        requireARoundTrip(patient(link), display);
    }

    @Test
    void aGetSurvivesADroppedConnection() throws IOException {
        CompletableFuture<Map<String, Object>> power =
                on(link, SICP).retries(1).build().sendAsync(getPower());
        display.expect(GET_POWER).say("06 01 01");
        display.hangUp();
        display.expect(GET_POWER).say(IS_ON);

        assertThat(power.join()).isEqualTo(ON);
    }

    @Test
    void aStepIsNotRepeatedAfterADroppedConnection() throws IOException {
        CompletableFuture<?> step = on(link, SICP).retries(2).build().sendAsync(stepUp());
        display.expect(STEP_UP);
        display.hangUp();

        assertThat(failureOf(step, LinkLostException.class).mayHaveBeenCarriedOut())
                .isTrue();
        requireARoundTrip(patient(link), display);
    }

    @Test
    void aHostNameIsLookedUp() throws IOException {
        try (Link named = Link.open("LocalHost:" + display.port())) {
            requireARoundTrip(patient(named), display);
        }
    }
}
