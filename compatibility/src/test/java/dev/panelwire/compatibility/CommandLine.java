package dev.panelwire.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs one build's command line in a folder, as a script would. Closing it ends the displays that it serves. */
final class CommandLine implements AutoCloseable {
    private final Build build;
    private final Path folder;
    private final List<Process> processes = new ArrayList<>();

    /** What a run printed, and how it ended. */
    record Result(int status, List<String> out, String err) {}

    CommandLine(Build build, Path folder) {
        this.build = build;
        this.folder = folder;
    }

    /** Runs a line that is split at spaces. Words such as {@code NAME=value} at its start set the environment. */
    Result run(String line, List<String> input) throws IOException, InterruptedException {
        Path in = Files.write(folder.resolve(".in"), input);
        Path out = folder.resolve(".out");
        Path err = folder.resolve(".err");
        Process process = builder(line)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        processes.add(process);
        assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(line + " ends").isTrue();
        return new Result(process.exitValue(), Files.readAllLines(out), Files.readString(err));
    }

    /** Runs a line that must succeed, and returns what it printed. */
    List<String> succeed(String line) throws IOException, InterruptedException {
        Result result = run(line, List.of());
        assertThat(result.status())
                .as("the status of '%s' in %s, which said: %s", line, build, result.err())
                .isZero();
        return result.out();
    }

    /** Serves a simulated display, and returns its host and port. */
    String simulate(String options) throws IOException {
        Path err = Files.createTempFile(folder, ".simulate", "");
        Process process =
                builder("simulate " + options).redirectError(err.toFile()).start();
        processes.add(process);
        String target = process.inputReader().readLine();
        assertThat(target)
                .as("the first line of 'simulate %s' in %s, which said: %s", options, build, Files.readString(err))
                .startsWith("tcp://127.0.0.1:");
        return target.substring("tcp://".length());
    }

    /** Starts a line that runs until this is closed, and returns the file that takes what it prints. */
    Path start(String line) throws IOException {
        Path out = Files.createTempFile(folder, ".out", "");
        processes.add(builder(line)
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
        return out;
    }

    private ProcessBuilder builder(String line) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-jar",
                        build.commandLine().toString())
                .directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PANELWIRE_"));
        // Release 1.0.0 pauses for a share of the time-out with each request, which would add up to minutes.
        String words = build.version().equals("1.0.0") ? line.replace("--timeout 20s", "--timeout 4s") : line;
        for (String word : words.split(" ")) {
            if (word.matches("PANELWIRE_\\w+=.*")) {
                builder.environment().put(word.split("=", 2)[0], word.split("=", 2)[1]);
            } else {
                builder.command().add(word);
            }
        }
        return builder;
    }

    @Override
    public void close() {
        processes.forEach(Process::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
    }
}
