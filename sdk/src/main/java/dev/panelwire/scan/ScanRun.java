package dev.panelwire.scan;

import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.transport.FileDescriptors;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.NoSocketException;
import dev.panelwire.transport.PortCheck;
import dev.panelwire.transport.Threads;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One scan. The caller's thread starts the port checks and tells the listener, and a few threads detect on the open ones. */
final class ScanRun {
    private static final int MOST_CHECKS = 512;
    private static final int MOST_DETECTIONS = 32;
    private static final long NANOS_PER_SECOND = 1_000_000_000L;

    // A wait may last a millisecond too long, so a high rate needs small bursts.
    // Time lost beyond this is not made up.
    private static final long LONGEST_CATCH_UP_NANOS = 5_000_000L;

    private final NetworkScanner settings;
    private final Detector detector;
    private final List<Integer> ports;
    private final ScanListener listener;
    private final int total;
    private final int mostChecks;
    private final ExecutorService detections;
    private final Map<Endpoint, Future<?>> checks = new HashMap<>();

    /** What other threads leave for the caller's to do. */
    private final BlockingQueue<Runnable> results = new LinkedBlockingQueue<>();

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
        int descriptors = FileDescriptors.allowance(MOST_CHECKS + MOST_DETECTIONS);
        int threads = Math.max(1, Math.min(MOST_DETECTIONS, descriptors / 4));
        mostChecks = Math.max(1, descriptors - threads);
        detections = Executors.newFixedThreadPool(threads, task -> Threads.create("scan", task));
    }

    List<FoundDisplay> run() {
        // Held throughout, or the loop would stop and start between two checks.
        try {
            IoLoop.acquire().beforeBlocking();
        } catch (IOException failure) {
            throw cannotScan(failure);
        }
        try {
            while (done < total) {
                int before = done;
                step();
                if (done > before) {
                    listener.progress(done, total);
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CallInterruptedException(
                    "The scan was interrupted after " + done + " of " + total + " targets.", false);
        } finally {
            checks.values().forEach(check -> check.cancel(false));
            stopDetections();
            IoLoop.release();
        }
        found.sort(FoundDisplay.byAddress());
        return List.copyOf(found);
    }

    private void step() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        long now = System.nanoTime();
        nextStart = now - nextStart > LONGEST_CATCH_UP_NANOS ? now - LONGEST_CATCH_UP_NANOS : nextStart;
        while (canStart() && nextStart - now <= 0) {
            check(new Endpoint(settings.addresses[started / ports.size()], ports.get(started % ports.size())));
            started++;
            nextStart += NANOS_PER_SECOND / settings.rate;
        }
        Runnable result = results.poll(canStart() ? nextStart - now : NANOS_PER_SECOND, TimeUnit.NANOSECONDS);
        for (; result != null; result = results.poll()) {
            result.run();
        }
    }

    private boolean canStart() {
        return started < total && checks.size() < mostChecks;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback only passes the outcome on.
    private void check(Endpoint endpoint) {
        CompletableFuture<?> check =
                PortCheck.start(endpoint.host(), List.of(endpoint.port()), settings.connectTimeout.toNanos());
        checks.put(endpoint, check);
        check.whenComplete((open, failure) -> results.add(() -> {
            checks.remove(endpoint);
            if (failure == null) {
                detections.execute(() -> results.add(detect(endpoint)));
            } else {
                notOpen(endpoint, failure.getCause());
            }
        }));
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
                done++;
            };
        } catch (PanelwireException noDisplay) {
            return () -> {
                listener.unidentified(endpoint.target(), noDisplay);
                done++;
            };
        } catch (RuntimeException | Error unforeseen) {
            return () -> {
                throw unforeseen;
            };
        }
    }

    private void notOpen(Endpoint endpoint, @Nullable Throwable cause) {
        if (cause instanceof NoSocketException) {
            throw cannotScan(cause);
        }
        boolean shut = cause instanceof ConnectException
                || cause instanceof NoRouteToHostException
                || cause instanceof SocketTimeoutException;
        if (!shut && cause != null) {
            notTried(endpoint, cause);
        }
        done++;
    }

    /** Reports an endpoint that this machine could not try, so that a display may be there. */
    private void notTried(Endpoint endpoint, Throwable cause) {
        LinkLostException failure = new LinkLostException(
                "Cannot try " + endpoint.target() + ": " + cause.getMessage()
                        + ". Check that this computer is on that network.",
                cause,
                false);
        if (++untried == total) {
            throw failure;
        }
        listener.unidentified(endpoint.target(), failure);
    }

    private static LinkLostException cannotScan(Throwable cause) {
        return new LinkLostException("Cannot scan: " + cause.getMessage() + ".", cause, false);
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
