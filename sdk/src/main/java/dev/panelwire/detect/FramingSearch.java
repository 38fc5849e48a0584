package dev.panelwire.detect;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.transport.GreetingException;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sends the probes of all framings on one connection, in quick succession, and listens in all of them until one is
 * answered. So a quick display is found at once, and a slow one costs one wait and not one for each framing.
 */
final class FramingSearch {
    /**
     * A reply to a probe.
     *
     * @param report null if the probe was refused
     */
    record Response(Probe probe, @Nullable Frame report, Duration delay) {}

    // The commonest framing goes first, and its displays mostly answer before they have seen another.
    private static final long FIRST_PAUSE_NANOS = 60_000_000L;
    private static final long PAUSE_NANOS = 30_000_000L;
    private static final long NEXT_BYTE_NANOS = 300_000_000L;
    private static final long LONGEST_GREETING_NANOS = 4_000_000_000L;
    private static final long BITS_PER_BYTE = 10;
    private static final int KEPT_BYTES = 512;

    private final Target target;
    private final Detector settings;
    private final ProbeGuard guard;
    private final Greetings greetings;
    private final Map<Probe, Long> sentAt = new LinkedHashMap<>();

    private byte[] sent = {};
    private byte[] arrived = {};
    private @Nullable Probe latest;
    /** The connection's first bytes. */
    private String opening = "";

    private boolean greeted;
    private int writes;
    private @Nullable Response response;
    private @Nullable LinkLostException loss;
    private boolean connected;

    FramingSearch(Target target, Detector settings, ProbeGuard guard, Greetings greetings) {
        this.greetings = greetings;
        this.target = target;
        this.settings = settings;
        this.guard = guard;
    }

    /** Sends probes until one is answered, and waits so long after the last. */
    void run(List<Dialect> dialects, Iterator<Probe> probes, Duration patience) {
        try (ProbeConnection connection = new ProbeConnection(target, dialects, settings.options, false)) {
            connection.connect();
            connected = true;
            try {
                awaitGreeting(connection);
                while (response == null && !greeted && probes.hasNext()) {
                    send(probes.next(), connection);
                }
                listen(connection, IoLoop.now() + (writes > 0 ? patience.toNanos() : 0));
                drain(connection);
            } finally {
                discard(arrived.length, connection);
            }
        } catch (LinkLostException lost) {
            if (lost.getCause() instanceof GreetingException) {
                throw lost;
            }
            loss = lost;
        }
    }

    /** Returns the first bytes, if they are the greeting of a login. */
    Optional<String> greeting() {
        return greeted ? Optional.of(opening) : Optional.empty();
    }

    @Nullable
    Response response() {
        return response;
    }

    /** Returns why the connection could not be made or did not last. */
    @Nullable
    LinkLostException loss() {
        return loss;
    }

    boolean hasConnected() {
        return connected;
    }

    /** Returns whether a probe went unanswered that no bytes of another can have spoilt. */
    boolean wasIgnoredFirst(Route route) {
        return response == null
                && loss == null
                && sentAt.keySet().stream()
                        .limit(1)
                        .anyMatch(probe -> probe.route().equals(route));
    }

    private void awaitGreeting(ProbeConnection connection) {
        long start = IoLoop.now();
        long until = start + greetings.waitNanos();
        while (!greeted && IoLoop.now() < until && greetings.mayBegin(opening)) {
            byte[] more = read(connection, until);
            arrived = join(arrived, more);
            until = more.length == 0
                    ? until
                    : Math.min(start + LONGEST_GREETING_NANOS, Math.max(until, IoLoop.now() + NEXT_BYTE_NANOS));
        }
    }

    private byte[] read(ProbeConnection connection, long until) {
        byte[] more = connection.read(until);
        if (more.length > 0 && opening.length() < KEPT_BYTES) {
            opening = opening.concat(new String(more, StandardCharsets.ISO_8859_1));
            greeted = !greetings.greeting(opening).isEmpty();
        }
        return more;
    }

    private void send(Probe probe, ProbeConnection connection) {
        byte[] bytes = Hex.parse(probe.bytes());
        byte[] stream = join(sent, bytes);
        // The end of one probe and the start of the next must not make a set either.
        if (!guard.isHarmless(stream)) {
            return;
        }
        sent = Arrays.copyOfRange(stream, Math.max(0, stream.length - KEPT_BYTES), stream.length);
        connection.write(bytes);
        long now = IoLoop.now();
        sentAt.putIfAbsent(probe, now);
        latest = probe;
        long pause = Math.max(
                writes++ == 0 ? FIRST_PAUSE_NANOS : PAUSE_NANOS,
                settings.options.gap().orElse(probe.dialect().gap()).toNanos());
        long onWire = target.baud() == 0 ? 0 : 2L * bytes.length * BITS_PER_BYTE * 1_000_000_000L / target.baud();
        listen(connection, now + onWire + pause);
    }

    private void listen(ProbeConnection connection, long until) {
        for (boolean due = false; response == null && !greeted && !due; due = IoLoop.now() >= until) {
            byte[] more = read(connection, until);

            arrived = join(arrived, more);
            for (int at = 0; at < arrived.length && response == null; at++) {
                readReplyAt(at, connection);
            }
            discard(arrived.length - KEPT_BYTES, connection);
        }
    }

    private void readReplyAt(int at, ProbeConnection connection) {
        for (Map.Entry<Probe, Long> entry : sentAt.entrySet()) {
            Probe probe = entry.getKey();
            Framing framing = probe.route().framing();
            int length = framing.measure(Direction.REPLY, arrived, at, arrived.length);
            if (length <= 0 || length > arrived.length - at || !mayStartAt(at, framing)) {
                continue;
            }
            byte[] bytes = Arrays.copyOfRange(arrived, at, at + length);
            Frame reply = decode(framing, bytes);
            if (reply != null && (probe.isReportedBy(reply) || probe.isRefusedBy(reply)) && !isEcho(bytes)) {
                discard(at, connection);
                connection.show(listener -> listener.received(bytes));
                arrived = Arrays.copyOfRange(arrived, length, arrived.length);
                Duration delay = Duration.ofNanos(IoLoop.now() - entry.getValue());
                response = new Response(probe, isReportOnlyTo(probe, reply) ? reply : null, delay);
                return;
            }
        }
    }

    private boolean mayStartAt(int place, Framing framing) {
        int at = framing.hasLines(Direction.REPLY) ? 0 : place;
        while (at < place) {
            at += framing.skip(Direction.REPLY, arrived, at, arrived.length);
        }
        return at == place;
    }

    // A reply with no id may be from any of the ids that were asked.
    private boolean isReportOnlyTo(Probe probe, Frame reply) {
        return probe.isReportedBy(reply)
                && sentAt.keySet().stream()
                        .noneMatch(other -> other.route().id() != probe.route().id()
                                && other.dialect().equals(probe.dialect())
                                && other.isReportedBy(reply));
    }

    // Where both directions look alike, a line that echoes would pass for a display.
    private boolean isEcho(byte[] bytes) {
        return Hex.format(sent).contains(Hex.format(bytes));
    }

    /** Waits out the replies to other probes, which on a serial line would pass for answers to the next requests. */
    private void drain(ProbeConnection connection) {
        Response first = response;
        if (first == null) {
            return;
        }
        long gap = settings.options.gap().orElse(first.probe().dialect().gap()).toNanos();
        boolean owesNothing = first.report() != null && (writes == 1 || isOnlyCopyOfLatest(first.probe()));
        long quiet = Math.max(gap, owesNothing ? 0 : first.delay().toNanos() * 5 / 4 + PAUSE_NANOS);
        long end = IoLoop.now() + writes * quiet;
        while (IoLoop.now() < end) {
            byte[] more = connection.read(Math.min(IoLoop.now() + quiet, end));
            if (more.length == 0) {
                break;
            }
            arrived = join(arrived, more);
            discard(arrived.length - KEPT_BYTES, connection);
        }
        if (arrived.length > 0) {
            // The report may have been a stale one, with the true one behind it.
            response = new Response(first.probe(), null, first.delay());
        }
    }

    private boolean isOnlyCopyOfLatest(Probe probe) {
        return probe.equals(latest) && writes == sentAt.size();
    }

    private void discard(int count, ProbeConnection connection) {
        if (count > 0) {
            byte[] bytes = Arrays.copyOf(arrived, count);
            arrived = Arrays.copyOfRange(arrived, count, arrived.length);
            connection.show(listener -> listener.discarded(bytes));
        }
    }

    private static @Nullable Frame decode(Framing framing, byte[] bytes) {
        try {
            return framing.decode(Direction.REPLY, bytes);
        } catch (MalformedFrameException noFrame) {
            return null;
        }
    }

    private static byte[] join(byte[] first, byte[] second) {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
