package dev.panelwire.benchmark;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.panelwire.Link;
import dev.panelwire.dialect.sicp210.Sicp210;
import dev.panelwire.dialect.sicp210.Sicp210Requests;
import dev.panelwire.dialect.sicp210.Volume;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;

/**
 * A million requests over 200 links under mixed faults. Each link sets a volume and reads it back, and heap, threads
 * and descriptors are sampled after each tenth.
 */
final class Soak {
    private static final int REQUESTS = 1_000_000;
    private static final int SAMPLES = 10;

    private final LongAdder failed = new LongAdder();
    private final LongAdder wrong = new LongAdder();

    private Soak() {}

    static void run() throws Exception {
        try (Jvm simulator = new Jvm(Simulators.class, "faulty")) {
            List<Sicp210> displays = Simulators.SOAKED.stream()
                    .map(id -> Sicp210.on(Link.open(simulator.target()))
                            .id(id)
                            .timeout(Duration.ofMillis(200))
                            .build())
                    .toList();
            new Soak().measure(displays);
            displays.forEach(display -> display.link().close());
        }
    }

    private void measure(List<Sicp210> displays) {
        UnixOperatingSystemMXBean system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        List<Long> heap = new ArrayList<>();
        List<Long> threads = new ArrayList<>();
        List<Long> descriptors = new ArrayList<>();
        int pairs = REQUESTS / SAMPLES / displays.size() / 2;
        for (int sample = 0; sample < SAMPLES; sample++) {
            CompletableFuture.allOf(displays.stream()
                            .map(display -> exercise(display, pairs))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
            heap.add(Figures.liveHeap() / 1024);
            threads.add(Figures.sdkThreads());
            descriptors.add(system.getOpenFileDescriptorCount());
        }
        Figures.atMost("heap, last sample / first", growth(heap), 1.1, heap + " KB");
        Figures.atMost("SDK threads, most", (double) Collections.max(threads), 4, threads.toString());
        Figures.atMost("descriptors, last sample / first", growth(descriptors), 1.1, descriptors.toString());
        Figures.atMost("wrong answers", (double) wrong.sum(), 0, failed.sum() + " calls ended in an error");
    }

    private CompletableFuture<?> exercise(Sicp210 display, int pairs) {
        CompletableFuture<?> last = CompletableFuture.completedFuture(null);
        for (int pair = 0; pair < pairs; pair++) {
            int level = pair % 101;
            last = last.thenCompose(previous -> outcome(
                            display.sendAsync(Sicp210Requests.setVolume(level)).thenApply(done -> level)))
                    .thenCompose(set -> outcome(display.sendAsync(Sicp210Requests.getVolume())
                                    .thenApply(Volume::speaker))
                            .thenAccept(read ->
                                    wrong.add(set.isPresent() && read.isPresent() && !set.equals(read) ? 1 : 0)));
        }
        return last;
    }

    private CompletableFuture<Optional<Integer>> outcome(CompletableFuture<Integer> call) {
        return call.thenApply(Optional::of).exceptionally(failure -> {
            failed.increment();
            return Optional.empty();
        });
    }

    private static double growth(List<Long> samples) {
        return (double) samples.get(samples.size() - 1) / samples.get(0);
    }
}
