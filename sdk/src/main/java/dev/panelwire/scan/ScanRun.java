package dev.panelwire.scan;

import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.transport.FileDescriptors;
import dev.panelwire.transport.Threads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** One scan. The caller's thread probes the ports and tells the listener, and a few threads detect on the open ones. */
final class ScanRun implements PortProbe.Outcomes {
    private static final int MOST_PROBES = 512;
    private static final int MOST_DETECTIONS = 32;
    private static final long NANOS_PER_SECOND = 1_000_000_000L;

    // A selector waits in whole milliseconds, so a high rate needs small bursts. Time lost beyond this is not made up.
    private static final long LONGEST_CATCH_UP_NANOS = 5_000_000L;

    private final NetworkScanner settings;
    private final Detector detector;
    private final List<Integer> ports;
    private final ScanListener listener;
    private final int total;
    private final int mostProbes;
    private final ExecutorService detections;
    private final List<Endpoint> opened = new ArrayList<>();

    /** What the detecting threads leave for the caller's to do. */
    private final Queue<Runnable> results = new ConcurrentLinkedQueue<>();

    private final List<FoundDisplay> found = new ArrayList<>();
    private long nextStart = System.nanoTime();
    private int started;
    private int done;
    private int untried;

    ScanRun(NetworkScanner settings, ScanListener listener) {
        this.settings = settings;
        this.listener = listener;
        detector = settings.detector();
        ports = settings.ports();
        total = settings.addressCount() * ports.size();
        int descriptors = FileDescriptors.allowance(MOST_PROBES + MOST_DETECTIONS);
        int threads = Math.max(1, Math.min(MOST_DETECTIONS, descriptors / 4));
        mostProbes = Math.max(1, descriptors - threads);
        detections = Executors.newFixedThreadPool(threads, task -> Threads.create("scan", task));
    }

    List<FoundDisplay> run() {
        try (PortProbe probe = new PortProbe(settings.connectTimeout, this)) {
            while (done < total) {
                int before = done;
                step(probe);
                if (done > before) {
                    listener.progress(done, total);
                }
            }
        } catch (IOException failure) {
            throw new LinkLostException("Cannot scan: " + failure.getMessage() + ".", failure, false);
        } finally {
            stopDetections();
        }
        found.sort(FoundDisplay.byAddress());
        return List.copyOf(found);
    }

    private void step(PortProbe probe) throws IOException {
        requireUninterrupted();
        long now = System.nanoTime();
        nextStart = now - nextStart > LONGEST_CATCH_UP_NANOS ? now - LONGEST_CATCH_UP_NANOS : nextStart;
        while (canStart(probe) && nextStart - now <= 0) {
            probe.start(new Endpoint(settings.addresses[started / ports.size()], ports.get(started % ports.size())));
            started++;
            nextStart += NANOS_PER_SECOND / settings.rate;
        }
        // The selector frees the probes' sockets, which a display that takes one connection must see before the next.
        List<Endpoint> freed = new ArrayList<>(opened);
        opened.clear();
        boolean mayWait = freed.isEmpty() && done < total;
        probe.await(!mayWait ? 0 : canStart(probe) ? nextStart - now : NANOS_PER_SECOND);
        for (Endpoint endpoint : freed) {
            detections.execute(() -> {
                results.add(detect(endpoint));
                probe.wake();
            });
        }
        for (Runnable result = results.poll(); result != null; result = results.poll()) {
            result.run();
            done++;
        }
    }

    private boolean canStart(PortProbe probe) {
        return started < total && probe.pending() < mostProbes;
    }

    /** Asks what is on an open port, and returns how to report that. */
    private Runnable detect(Endpoint endpoint) {
        try {
            List<FoundDisplay> displays = new ArrayList<>();
            for (Detection detection : detector.findAll(endpoint.target())) {
                displays.add(FoundDisplay.ask(endpoint, detection, settings.options));
            }
            if (displays.isEmpty()) {
                throw new NoReplyException(
                        endpoint.target() + " accepts a connection, but no display answers there.", false);
            }
            return () -> {
                found.addAll(displays);
                displays.forEach(listener::found);
            };
        } catch (PanelwireException noDisplay) {
            return () -> listener.unidentified(endpoint.target(), noDisplay);
        } catch (RuntimeException | Error unforeseen) {
            return () -> {
                throw unforeseen;
            };
        }
    }

    @Override
    public void open(Endpoint endpoint) {
        opened.add(endpoint);
    }

    @Override
    public void shut(Endpoint endpoint) {
        done++;
    }

    @Override
    public void failed(Endpoint endpoint, IOException cause) {
        requireUninterrupted();
        LinkLostException failure = new LinkLostException(
                "Cannot try " + endpoint.target() + ": " + cause.getMessage()
                        + ". Check that this computer is on that network.",
                cause,
                false);
        if (++untried == total) {
            throw failure;
        }
        listener.unidentified(endpoint.target(), failure);
        done++;
    }

    private void requireUninterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CallInterruptedException(
                    "The scan was interrupted after " + done + " of " + total + " targets.", false);
        }
    }

    // So that the displays are free for the caller's own links.
    private void stopDetections() {
        detections.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            detections.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
