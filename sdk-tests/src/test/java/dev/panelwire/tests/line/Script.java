package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The requests, frames and waits that the line tests share. Frames are SICP 1.88's, for display 1. */
final class Script {
    static final Dialect SICP = Dialects.named("sicp-1.88");

    static final String GET_POWER = "05 01 00 19 1D";
    static final String IS_ON = "06 01 01 19 02 1D";
    static final String IS_OFF = "06 01 01 19 01 1E";
    static final String SET_ON = "06 01 00 18 02 1D";
    static final String STEP_UP = "06 01 00 41 01 47";
    static final String ACK = "06 01 00 00 06 01";
    static final String NAV = "06 01 00 00 18 1F";
    static final Map<String, Object> ON = Map.of("state", "on");

    private Script() {}

    /** Returns a client that outwaits a busy test machine. */
    static Client patient(Link link) {
        return on(link, SICP).build();
    }

    /** Returns a client for a call that is meant to time out. */
    static Client hasty(Link link) {
        return on(link, SICP).timeout(Duration.ofMillis(100)).build();
    }

    static Client.Builder on(Link link, Dialect dialect) {
        return Client.on(link, dialect).timeout(Duration.ofSeconds(3)).retries(0);
    }

    static Request<Map<String, Object>> get(Dialect dialect, String command, Map<String, ?> values) {
        return dialect.command(command).get().orElseThrow().requestOf(values);
    }

    static Request<Map<String, Object>> set(Dialect dialect, String command, Map<String, ?> values) {
        return dialect.command(command).set().orElseThrow().requestOf(values);
    }

    static Request<Map<String, Object>> getPower() {
        return get(SICP, "power", Map.of());
    }

    static Request<Map<String, Object>> powerOn() {
        return set(SICP, "power", ON);
    }

    static Request<Map<String, Object>> stepUp() {
        return set(SICP, "volume-step", Map.of("speaker", "up"));
    }

    /** Requires that a get of power goes through, against a display that is on. */
    static void requireARoundTrip(Client client, FarEnd display) throws IOException {
        CompletableFuture<Map<String, Object>> power = client.sendAsync(getPower());
        display.expect(GET_POWER).say(IS_ON);
        assertThat(power.join()).isEqualTo(ON);
    }

    static <T extends Throwable> T failureOf(CompletableFuture<?> call, Class<T> type) {
        Throwable failure = call.handle((result, thrown) -> thrown).join();
        assertThat(failure).isInstanceOf(type);
        return type.cast(failure);
    }

    /** Waits for a state that nothing announces. The class's time-out ends a wait in vain. */
    static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted())
                    .as("gave up waiting")
                    .isFalse();
            LockSupport.parkNanos(2_000_000);
        }
    }
}
