package dev.panelwire.benchmark;

import com.sun.management.ThreadMXBean;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.output.JavaOutput;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Loads, validates and writes ten renamed copies of our dialects, against one copy, in a warm JVM. */
final class Generation {
    private static final Path SPEC = Path.of("../spec/dialects");
    private static final Path SCRATCH = Path.of("target/generation-benchmark");

    private Generation() {}

    static void run() throws Exception {
        Path one = copies(1);
        Path ten = copies(10);
        double[] figures = Figures.medians(
                1,
                3,
                () -> fresh(one, Figures.millis(() -> generate(one))),
                () -> fresh(ten, Figures.millis(() -> generate(ten))),
                () -> fresh(one, () -> allocatedMegabytes(one)),
                () -> fresh(ten, () -> allocatedMegabytes(ten)));
        Figures.atMost(
                "time for ten times the spec",
                figures[1] / figures[0],
                12,
                Figures.against(figures[1], figures[0], "ms"));
        Figures.atMost(
                "memory allocated for ten times the spec",
                figures[3] / figures[2],
                12,
                Figures.against(figures[3], figures[2], "MB"));
        Figures.atMost("files rewritten for an unchanged spec", generate(ten).size(), 0, "");
        delete(SCRATCH);
    }

    private static double fresh(Path project, Figures.Measured measure) throws Exception {
        delete(project.resolve("java"));
        return measure.take();
    }

    private static double allocatedMegabytes(Path project) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        generate(project);
        return (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
    }

    private static List<String> generate(Path project) throws IOException {
        List<Dialect> dialects = SpecLoader.load(project.resolve("spec"));
        return JavaOutput.write(dialects, "bench", "spec", project.resolve("java"), project.resolve("resources"));
    }

    private static Path copies(int count) throws IOException {
        Path project = SCRATCH.resolve("copies-" + count);
        delete(project);
        for (Path file : files(SPEC).stream().filter(Files::isRegularFile).toList()) {
            for (int copy = 0; copy < count; copy++) {
                String prefix = "copy" + copy + "-";
                Path target = project.resolve("spec").resolve(prefix + SPEC.relativize(file));
                Files.createDirectories(target.getParent());
                Files.writeString(target, Files.readString(file).replaceAll("(?m)^(name|extends): ", "$1: " + prefix));
            }
        }
        return project;
    }

    private static void delete(Path folder) throws IOException {
        for (Path file : Files.exists(folder) ? files(folder) : List.<Path>of()) {
            Files.delete(file);
        }
    }

    /** Returns a folder's content, each file before its folder. */
    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
