package dev.panelwire.cli.control;

import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.cli.fleet.Confirmation;
import dev.panelwire.cli.fleet.Tracing;
import dev.panelwire.cli.frames.FrameDecoder;
import dev.panelwire.cli.frames.PastedBytes;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Hex;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends bytes exactly as they are given, and shows whatever comes back. */
final class RawFrame implements FrameListener {
    // A report may follow an acknowledgement, or a true reply a stale one.
    private static final Duration AFTER_A_REPLY = Duration.ofMillis(150);
    private static final int MOST_ARRIVALS = 256;

    private record Arrival(String hex, boolean isFrame) {}

    private final Listing row;
    private final CliArguments arguments;
    private final Terminal terminal;
    private final Trace trace;
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>(MOST_ARRIVALS);
    private volatile boolean written;

    RawFrame(Listing row, CliArguments arguments, Terminal terminal) {
        this.row = row;
        this.arguments = arguments;
        this.terminal = terminal;
        trace = new Trace(arguments.has(Option.TRACE) ? terminal::note : line -> {}, arguments.dialects());
    }

    ExitStatus send(String text) {

        List<FrameDecoder> all = FrameDecoder.all(row.addressing(), List.of(Direction.REQUEST), arguments.dialects());
        byte[] bytes = PastedBytes.choose(text, all);
        if (bytes.length == 0) {
            throw SiteErrors.badInput("Give the frame's bytes, like 06 01 00 18 02 1D.");
        }
        all.stream()
                .flatMap(decoder -> decoder.scan(bytes).stream()
                        .flatMap(frame -> RawCommand.disruption(decoder.interpreter(), frame).stream()))
                .findFirst()
                .ifPresent(purpose -> Confirmation.require(purpose, row, arguments, terminal));
        List<FrameDecoder> fitting =
                all.stream().filter(one -> one.isWellFormed(bytes)).toList();
        if (!fitting.isEmpty()) {
            // Dialects with like framings can often read each other's frames, but know only their own codes.
            FrameDecoder best = fitting.stream()
                    .filter(one -> one.fitsExactly(bytes))
                    .findFirst()
                    .orElse(fitting.get(0));
            return exchange(row.target(), best.display(), bytes, best.split(bytes));
        }
        terminal.warn(
                "",
                (all.size() == 1 ? all.get(0).framing().format(bytes) : Hex.format(bytes))
                        + " is no valid frame. It is sent as it is.");
        if (row.addressing().dialect() != null) {
            return exchange(row.target(), row.addressing(), bytes, List.of());
        }
        // Only the display can say which port to use, and how to read its replies.
        Detection found = Detector.defaults()
                .withDialects(arguments.dialects())
                .withIds(List.of(row.addressing().id()))
                .withLinkOptions(Tracing.linkOptions(arguments, terminal))
                .find(row.target());
        return exchange(
                found.target(), row.addressing().withDialect(found.candidates().get(0)), bytes, List.of());
    }

    @Override
    public void sent(byte[] frame) {
        written = true;
        trace.sent(frame);
    }

    @Override
    public void received(byte[] frame) {
        trace.received(frame);
        keep(new Arrival(Hex.format(frame), true));
    }

    @Override
    public void discarded(byte[] bytes) {
        trace.discarded(bytes);
        keep(new Arrival(Hex.format(bytes), false));
    }

    private void keep(Arrival arrival) {
        if (written && !arrivals.offer(arrival)) {
            written = false;
        }
    }

    ExitStatus exchange(String target, Addressing display, byte[] bytes, List<Frame> requests) {
        Dialect dialect = display.requireDialect();
        boolean answered =
                requests.isEmpty() || requests.stream().anyMatch(frame -> RawCommand.isAnswered(display, frame));
        trace.explainAs(display);
        List<Arrival> replies = new ArrayList<>();
        try (Link link =
                Link.open(target, Tracing.linkOptions(arguments, terminal).withListener(this))) {
            link.write(dialect, bytes);
            // What we take for a broadcast may be answered too.
            replies.addAll(listen(arguments.duration(Option.TIMEOUT).orElse(dialect.timeout())));
        }
        // Bytes that never become a frame are told of only when the link closes.
        arrivals.drainTo(replies);
        if (!answered) {
            RawCommand.explain(display, Direction.REQUEST, requests.get(0), null)
                    .print(arguments, terminal);
        } else if (replies.isEmpty()) {
            throw SiteErrors.of(
                    Kind.NO_REPLY,
                    List.of("No reply to " + display.framing().format(bytes) + " on " + target
                            + ". The bytes were sent, and may have been carried out."));
        }
        SiteException refusal = null;
        for (Arrival reply : replies) {
            refusal = explain(display, reply, requests.size() == 1 ? requests.get(0) : null)
                    .print(arguments, terminal)
                    .orElse(refusal);
        }
        if (refusal != null) {
            throw refusal;
        }
        return ExitStatus.DONE;
    }

    private List<Arrival> listen(Duration timeout) {
        List<Arrival> replies = new ArrayList<>();
        try {
            Arrival next = arrivals.poll(timeout.toMillis(), TimeUnit.MILLISECONDS);
            while (next != null && replies.size() < MOST_ARRIVALS) {
                replies.add(next);
                boolean heard = replies.stream().anyMatch(Arrival::isFrame);
                next = arrivals.poll((heard ? AFTER_A_REPLY : timeout).toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return replies;
    }

    private static RawCommand.Explained explain(Addressing display, Arrival reply, @Nullable Frame request) {
        FrameDecoder decoder = FrameDecoder.of(display, Direction.REPLY);
        byte[] bytes = Hex.parse(reply.hex());
        return decoder.isWellFormed(bytes)
                ? RawCommand.explain(
                        display, Direction.REPLY, decoder.split(bytes).get(0), request)
                : new RawCommand.Explained(
                        Map.of("noise", reply.hex()),
                        List.of("? " + display.framing().format(bytes)),
                        null);
    }
}
