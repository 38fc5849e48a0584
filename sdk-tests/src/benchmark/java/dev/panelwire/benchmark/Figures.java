package dev.panelwire.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;

/** Takes measurements and prints them against their targets. */
final class Figures {
    /** Work to be timed. */
    interface Work {
        void run() throws Exception;
    }

    /** Work that gives its own measure. */
    interface Measured {
        double take() throws Exception;
    }

    private Figures() {}

    static Measured millis(Work work) {
        return () -> {
            long start = System.nanoTime();
            work.run();
            return (System.nanoTime() - start) / 1e6;
        };
    }

    /** Returns the median of each measure. They take turns, so that a change in the machine's speed hits all alike. */
    static double[] medians(int warmUps, int rounds, Measured... measures) throws Exception {
        double[][] samples = new double[measures.length][rounds];
        for (int round = -warmUps; round < rounds; round++) {
            for (int i = 0; i < measures.length; i++) {
                samples[i][Math.max(0, round)] = measures[i].take();
            }
        }
        return Arrays.stream(samples)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
                .toArray();
    }

    static void atMost(String what, double figure, double target, String detail) {
        print(what, figure, figure <= target ? "met" : "MISSED", "<= " + target, detail);
    }

    static void atLeast(String what, double figure, double target, String detail) {
        print(what, figure, figure >= target ? "met" : "MISSED", ">= " + target, detail);
    }

    static void report(String what, double figure, String detail) {
        print(what, figure, "", "", detail);
    }

    static String against(double ours, double baseline, String unit) {
        return String.format(Locale.ROOT, "%,.1f against %,.1f %s", ours, baseline, unit);
    }

    static long liveHeap() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    static long sdkThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("panelwire"))
                .count();
    }

    private static void print(String what, double figure, String verdict, String target, String detail) {
        System.out.printf(Locale.ROOT, "  %-44s %7.2f  %-7s %-6s  %s%n", what, figure, target, verdict, detail);
    }
}
