package dev.panelwire.benchmark;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.WatchEvent;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Watches the volume of 10,000 simulated displays, each on a connection of its own. In each round every
 * display's volume is changed once, at a random moment. A hundredth are unplugged before the first.
 */
final class Watching {
    private static final int DISPLAYS = 10_000;
    private static final int PER_PROCESS = DISPLAYS / 2;
    private static final int UNPLUGGED = DISPLAYS / 100;
    private static final int ROUNDS = 6;
    private static final Duration INTERVAL = Duration.ofSeconds(5);
    private static final long PATIENCE_NANOS = 6 * INTERVAL.toNanos();

    /** When each display was last changed, or 0 once that is reported. */
    private final long[] changedAt = new long[DISPLAYS];

    private final int[] levels = new int[DISPLAYS];
    private int unreported;
    private int firstValues;
    private int reported;
    private int wrong;
    private long slowest;
    private long slowestLoss;

    private Watching() {}

    static void run() throws Exception {
        // A process has descriptors for 5,000 listening sockets and their connections.
        try (Jvm one = new Jvm(SimulatedSite.class, "0", "" + PER_PROCESS);
                Jvm other = new Jvm(SimulatedSite.class, "" + PER_PROCESS, "" + PER_PROCESS)) {
            new Watching().measure(List.of(one, other));
        }
    }

    private void measure(List<Jvm> sites) throws Exception {
        List<Member> members = IntStream.range(0, DISPLAYS)
                .mapToObj(number -> Member.builder(
                                "" + number,
                                SimulatedSite.hostOf(number) + ":"
                                        + sites.get(number / PER_PROCESS)
                                                .address()
                                                .getPort())
                        .dialect(Dialects.named(SimulatedSite.DIALECT))
                        .build())
                .toList();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, DISPLAYS).boxed().toList());
        Random random = new Random(1);
        Collections.shuffle(order, random);
        List<Integer> alive = order.subList(UNPLUGGED, DISPLAYS);
        List<Long> heap = new ArrayList<>();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        int threadsBefore = threads.getThreadCount();
        threads.resetPeakThreadCount();
        try (Fleet fleet = Fleet.of(members)) {
            fleet.watch(List.of(Feature.VOLUME), INTERVAL, this::note);
            awaitReports();
            for (int number : order.subList(0, UNPLUGGED)) {
                change(sites, number, -1);
            }
            awaitReports();
            endLosses();
            for (int round = 0; round < ROUNDS; round++) {
                Collections.shuffle(alive, random);
                long start = System.nanoTime();
                for (int i = 0; i < alive.size(); i++) {
                    TimeUnit.NANOSECONDS.sleep(start + i * INTERVAL.toNanos() / alive.size() - System.nanoTime());
                    change(sites, alive.get(i), round + 1);
                }
                awaitReports();
                heap.add(Figures.liveHeap() / 1024);
            }
        }
        print(threads.getPeakThreadCount() - threadsBefore, heap);
    }

    // A loss takes its time-outs on top of the interval, so it has a figure of its own.
    private synchronized void endLosses() {
        slowestLoss = slowest;
        slowest = 0;
        reported = 0;
    }

    private synchronized void print(int threads, List<Long> heap) {
        String seconds = String.format(
                Locale.ROOT, "%.2f s, of %,d changes; a loss took %.2f s", slowest / 1e9, reported, slowestLoss / 1e9);
        Figures.atMost("slowest report / interval", (double) slowest / INTERVAL.toNanos(), 2, seconds);
        Figures.atMost("missed or wrong events", unreported + wrong + DISPLAYS - firstValues, 0, "");
        Figures.atMost("threads added, peak", threads, 8, "");
        Figures.atMost("heap, last round / first", (double) heap.get(heap.size() - 1) / heap.get(0), 1.1, heap + " KB");
    }

    /** Sets a display's volume, or unplugs it for a level below 0. */
    private void change(List<Jvm> sites, int number, int level) throws IOException {
        synchronized (this) {
            changedAt[number] = System.nanoTime();
            levels[number] = level;
            unreported++;
        }
        sites.get(number / PER_PROCESS).tell(number + " " + (level < 0 ? "unplug" : level));
    }

    private synchronized void note(WatchEvent event) {
        int number = Integer.parseInt(event.member().name());
        Object level = event.kind() == WatchEvent.Kind.LOST ? -1 : event.value().orElse("");
        if (event.kind() == WatchEvent.Kind.CHANGED && event.previous().isEmpty()) {
            firstValues++;
        } else if (changedAt[number] != 0 && level.equals(levels[number])) {
            slowest = Math.max(slowest, System.nanoTime() - changedAt[number]);
            changedAt[number] = 0;
            unreported--;
            reported++;
        } else {
            wrong++;
        }
        if (isUpToDate()) {
            notifyAll();
        }
    }

    private synchronized void awaitReports() throws InterruptedException {
        long end = System.nanoTime() + PATIENCE_NANOS;
        while (!isUpToDate() && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
    }

    private boolean isUpToDate() {
        return unreported == 0 && firstValues == DISPLAYS;
    }
}
