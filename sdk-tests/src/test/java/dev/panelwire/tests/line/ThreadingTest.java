package dev.panelwire.tests.line;

import static dev.panelwire.tests.line.Script.ACK;
import static dev.panelwire.tests.line.Script.GET_POWER;
import static dev.panelwire.tests.line.Script.IS_OFF;
import static dev.panelwire.tests.line.Script.IS_ON;
import static dev.panelwire.tests.line.Script.ON;
import static dev.panelwire.tests.line.Script.SET_ON;
import static dev.panelwire.tests.line.Script.SICP;
import static dev.panelwire.tests.line.Script.STEP_UP;
import static dev.panelwire.tests.line.Script.failureOf;
import static dev.panelwire.tests.line.Script.getPower;
import static dev.panelwire.tests.line.Script.on;
import static dev.panelwire.tests.line.Script.patient;
import static dev.panelwire.tests.line.Script.powerOn;
import static dev.panelwire.tests.line.Script.requireARoundTrip;
import static dev.panelwire.tests.line.Script.stepUp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.error.CallInterruptedException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadingTest {
    private final TcpEnd display = new TcpEnd(0);
    private final Link link = Link.open(display.target());

    ThreadingTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        link.close();
        display.close();
    }

    @Test
    void stuckCallbacksHoldUpNoOtherCall() throws IOException {
        Semaphore release = new Semaphore(0);
        try {
            for (int i = 0; i < 40; i++) {
                patient(link).sendAsync(getPower()).thenRun(release::acquireUninterruptibly);
            }
            for (int i = 0; i < 40; i++) {
                display.expect(GET_POWER).say(IS_ON);
            }
            requireARoundTrip(patient(link), display);
        } finally {
            release.release(40);
        }
    }

    @Test
    void aStuckListenerHoldsUpNoCall() throws IOException {
        Semaphore release = new Semaphore(0);
        FrameListener stuck = new FrameListener() {
            @Override
            public void sent(byte[] frame) {
                release.acquireUninterruptibly();
            }
        };
        try (Link watched = Link.open(display.target(), LinkOptions.defaults().withListener(stuck))) {
            requireARoundTrip(patient(watched), display);
        } finally {
            release.release();
        }
    }

    @Test
    void aCallbackMayBlockOnItsOwnLink() throws IOException {
        Client client = patient(link);
        CompletableFuture<Map<String, Object>> last = client.sendAsync(getPower())
                .thenApply(first -> client.send(getPower()))
                .thenApply(second -> client.sendAsync(getPower()).join());
        display.expect(GET_POWER)
                .say(IS_OFF)
                .expect(GET_POWER)
                .say(IS_OFF)
                .expect(GET_POWER)
                .say(IS_ON);

        assertThat(last.join()).isEqualTo(ON);
    }

    @Test
    void aCancelledCallIsNeverSent() throws IOException {
        Client client = patient(link);
        client.sendAsync(powerOn());
        client.sendAsync(stepUp()).cancel(false);
        failureOf(client.sendAsync(stepUp()).orTimeout(1, TimeUnit.MILLISECONDS), TimeoutException.class);
        display.expect(SET_ON).say(ACK);

        requireARoundTrip(client, display);
    }

    @Test
    void aCallWhoseFutureWasCompletedOnTimeOutIsNeverSent() throws IOException {
        CompletableFuture<?> first = patient(link).sendAsync(getPower());
        display.expect(GET_POWER);

        patient(link)
                .sendAsync(stepUp())
                .completeOnTimeout(Map.of(), 1, TimeUnit.MILLISECONDS)
                .join();
        display.say(IS_ON);

        assertThat(first.join()).isEqualTo(ON);
        requireARoundTrip(patient(link), display);
    }

    @Test
    void anInterruptEndsTheCallAndSparesTheLink() throws IOException {
        CompletableFuture<Boolean> stillInterrupted = new CompletableFuture<>();
        Thread caller = new Thread(() -> {
            try {
                patient(link).send(stepUp());
            } catch (CallInterruptedException interrupted) {
                stillInterrupted.complete(interrupted.mayHaveBeenCarriedOut() && Thread.interrupted());
            }
        });
        caller.start();
        display.expect(STEP_UP);
        caller.interrupt();

        assertThat(stillInterrupted.join()).isTrue();
        display.say(ACK);
        requireARoundTrip(patient(link), display);
    }

    @Test
    void manyThreadsOnAChainEachGetTheirOwnDisplaysAnswer() {
        TablePeer chain = new TablePeer(Map.of(GET_POWER, IS_ON, "05 02 00 19 1E", "06 02 01 19 01 1D"));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (Link shared = Link.open(chain)) {
            List<CompletableFuture<Object>> states = IntStream.range(0, 400)
                    .mapToObj(i -> on(shared, SICP).id(1 + i % 2).build())
                    .map(client -> CompletableFuture.supplyAsync(
                            () -> client.send(getPower()).get("state"), threads))
                    .toList();

            for (int i = 0; i < states.size(); i++) {
                assertThat(states.get(i).join()).isEqualTo(i % 2 == 0 ? "on" : "off");
            }
        } finally {
            threads.shutdown();
        }
    }
}
