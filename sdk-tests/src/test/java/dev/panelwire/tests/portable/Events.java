package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.portable.WatchEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A watch's listener that keeps the events as phrases, without their causes. */
final class Events implements Consumer<WatchEvent> {
    private static final int PATIENCE_SECONDS = 30;

    final BlockingQueue<String> phrases = new LinkedBlockingQueue<>();

    static void await(BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - end).as("the condition is not met").isNegative();
            Thread.sleep(5);
        }
    }

    @Override
    public void accept(WatchEvent event) {
        String phrase = event.toString();
        phrases.add(
                event.cause().isEmpty()
                        ? phrase
                        : phrase.substring(
                                0, phrase.indexOf(" (", event.member().name().length())));
    }

    List<String> take(int count) throws InterruptedException {
        List<String> taken = new ArrayList<>();
        while (taken.size() < count) {
            String next = phrases.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(next).as("the event after %s", taken).isNotNull();
            taken.add(next);
        }
        return taken;
    }

    void expect(String... next) throws InterruptedException {
        assertThat(take(next.length)).containsExactly(next);
    }
}
