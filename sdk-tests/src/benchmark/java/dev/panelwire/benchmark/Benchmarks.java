package dev.panelwire.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks that its argument names, each in a JVM of its own, and prints a line for each figure. */
public final class Benchmarks {
    /** One benchmark. */
    interface Run {
        void run() throws Exception;
    }

    private static final Map<String, Run> ALL = new LinkedHashMap<>();

    static {
        ALL.put("codec", CodecBenchmark::run);
        ALL.put("round-trips", RoundTrips::run);
        ALL.put("serial", SerialChain::run);
        ALL.put("many", ManyLinks::run);
        ALL.put("scan", NetworkScan::run);
        ALL.put("watch", Watching::run);
        ALL.put("logins", LoginThreads::run);
        ALL.put("start", CommandStart::run);
        ALL.put("detection", CommandDetection::run);
        ALL.put("detection-then", ReleaseDetection::run);
        ALL.put("status", CommandStatus::run);
        ALL.put("wanted", WantedState::run);
        ALL.put("serve-patch", ServedChange::run);
        ALL.put("serve-load", ServedLoad::run);
        ALL.put("generate", Generation::run);
        ALL.put("soak", Soak::run);
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> names = arguments[0].equals("all") ? List.copyOf(ALL.keySet()) : List.of(arguments[0].split(","));
        if (!ALL.keySet().containsAll(names)) {
            System.err.println("Choose from all, " + String.join(", ", ALL.keySet()) + ".");
            System.exit(2);
        }
        if (arguments.length > 1) {
            System.out.println("\n" + names.get(0));
            ALL.get(names.get(0)).run();
            return;
        }
        for (String name : names) {
            if (Jvm.builder(Benchmarks.class, name, "in-this-jvm")
                            .inheritIO()
                            .start()
                            .waitFor()
                    != 0) {
                System.exit(1);
            }
        }
    }
}
