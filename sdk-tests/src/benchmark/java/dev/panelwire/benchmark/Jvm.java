package dev.panelwire.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A second Java process that prints a target as its first line and serves it until its input ends. */
final class Jvm implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Process process;
    private final String target;

    Jvm(Class<?> main, String... arguments) throws IOException {
        process = builder(main, arguments)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        BufferedReader out = process.inputReader();
        target = Objects.requireNonNull(out.readLine(), "The second process ended before it served anything.");
    }

    static ProcessBuilder builder(Class<?> main, String... arguments) {
        // The first touch of a page is slow in a virtual machine, so the heap is touched before anything is timed.
        List<String> command = new ArrayList<>(List.of(JAVA, "-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** For the second process: announces its target, and ends with the first. */
    static void serve(String target) throws IOException {
        System.out.println(target);
        System.in.readAllBytes();
        System.exit(0);
    }

    /** Gives the second process a line of input. */
    void tell(String line) throws IOException {
        process.outputWriter().append(line).append('\n').flush();
    }

    String target() {
        return target;
    }

    InetSocketAddress address() {
        int port = Integer.parseInt(target.substring(target.lastIndexOf(':') + 1));
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    @Override
    public void close() {
        process.destroy();
    }
}
