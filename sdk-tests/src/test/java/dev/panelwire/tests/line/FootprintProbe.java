package dev.panelwire.tests.line;

import static dev.panelwire.tests.line.Script.await;
import static dev.panelwire.tests.line.Script.patient;
import static dev.panelwire.tests.line.Script.powerOn;
import static dev.panelwire.tests.line.Script.requireARoundTrip;

import dev.panelwire.Link;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Uses and closes links in a JVM of its own, and ends only when no thread or descriptor of theirs is left. */
final class FootprintProbe {
    private static final int TCP_LINKS = 50;

    private FootprintProbe() {}

    public static void main(String[] args) throws IOException {
        boolean serial = args[0].equals("serial");
        useAndClose(serial, 1);
        await(() -> sdkThreads() == 0);
        int before = descriptors();
        long threads = useAndClose(serial, serial ? 3 : TCP_LINKS);
        await(() -> sdkThreads() == 0 && descriptors() <= before);
        System.out.println("clean, with " + threads + " threads");
    }

    private static long useAndClose(boolean serial, int count) throws IOException {
        List<FarEnd> displays = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            FarEnd display = serial ? new SerialEnd() : new TcpEnd(0);
            Link link = Link.open(display.target());
            displays.add(display);
            links.add(link);
            requireARoundTrip(patient(link), display);
            patient(link).sendAsync(powerOn());
        }
        long threads = sdkThreads();
        links.forEach(Link::close);
        for (FarEnd display : displays) {
            display.close();
        }
        return threads;
    }

    private static long sdkThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("panelwire-"))
                .count();
    }

    private static int descriptors() {
        return new File("/proc/self/fd").list().length;
    }
}
