package dev.panelwire.simulator;

import dev.panelwire.Peer;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.simulator.display.Device;
import dev.panelwire.simulator.display.RefusalReason;
import dev.panelwire.simulator.serve.Daemons;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** One controller's connection: it hands requests to the displays, and plays the faults on the way there and back. */
final class Session implements Peer.Pipe, RequestScanner.Listener {
    private static final long SPLIT_PAUSE_NANOS = 1_000_000;
    private static final long REPEAT_PAUSE_NANOS = 20_000_000;
    private static final int MOST_HELD_BYTES = 65_536;
    private static final byte[] NOTHING = {};

    private final SharedState shared;
    private final Peer.Pipe controller;
    private final RequestScanner scanner;
    private final Transmitter transmitter;
    private byte[] previousReply = NOTHING;
    private byte[] held = NOTHING;
    // When the last byte that arrived would have been through a paced line.
    private long heardAt = System.nanoTime();
    private long usedAt = heardAt;
    private boolean staleFirst;
    private boolean deaf;

    Session(SharedState shared, Peer.Pipe controller) {
        this.shared = shared;
        this.controller = controller;
        scanner = new RequestScanner(shared.chain, this);
        transmitter = new Transmitter(controller, shared.timing, shared.timer);
    }

    /** Plays the faults of a new connection. */
    void begin(Set<Fault> faults) {
        staleFirst = faults.contains(Fault.STALE_FIRST_REPLY);
        if (faults.contains(Fault.GREETING_ERROR)) {
            shared.chain.config().dialect().greetingErrors().keySet().stream()
                    .findFirst()
                    .ifPresent(greeting -> {
                        byte[] bytes = greeting.getBytes(StandardCharsets.ISO_8859_1);
                        shared.traffic.sent(bytes);
                        transmitter.send(bytes, heardAt, 0);
                        deaf = true;
                    });
        }
        if (faults.contains(Fault.STALE_ACK) && !deaf) {
            Device device = shared.chain.devices().get(0);
            device.acknowledgement().ifPresent(ack -> {
                byte[] bytes = device.address().framing().encode(Direction.REPLY, ack);
                shared.traffic.sent(bytes);
                transmitter.send(bytes, heardAt, 0);
            });
        }
    }

    @Override
    public void write(byte[] bytes) {
        long now = System.nanoTime();
        synchronized (shared) {
            long idleLimit = shared.limits.idleLimit();
            if (idleLimit != ConnectionLimits.NONE && now - usedAt > idleLimit && !deaf) {
                // The display has forgotten it, so it no longer takes up the slot.
                close();
            }
            usedAt = now;
            if (!deaf) {
                heardAt = now - heardAt > 0 ? now : heardAt;
                scanner.feed(bytes, now);
            }
        }
    }

    @Override
    public void close() {
        synchronized (shared) {
            deaf = true;
            transmitter.close();
            shared.forget(this);
        }
    }

    /** Ends the connection from the display's side. */
    void drop() {
        close();
        controller.close();
    }

    @Override
    public void request(byte[] bytes) {
        if (deaf) {
            return;
        }
        heardAt += shared.timing.onWire(bytes.length);
        List<Chain.Delivery> deliveries = shared.chain.reachedBy(bytes);
        shared.traffic.received(
                bytes, deliveries.isEmpty() ? null : deliveries.get(0).request());
        if (deliveries.isEmpty()) {
            return;
        }
        Set<Fault> faults = shared.faults.forRequest();
        deaf = faults.contains(Fault.DEAF_CONNECTION);
        if (deaf || faults.contains(Fault.LOST_REQUEST)) {
            return;
        }
        List<byte[]> pieces = new ArrayList<>();
        if (faults.contains(Fault.ECHOED_REQUEST)) {
            pieces.add(bytes);
        }
        for (Chain.Delivery delivery : deliveries) {
            try {
                deliver(delivery.device(), delivery.request(), faults, pieces);
            } catch (InvalidValueException cannotBeSaid) {
                // The dialect describes a reply that its framing cannot carry. That is no reason to hang up.
                Daemons.report(cannotBeSaid);
            }
        }
        if (faults.contains(Fault.DROPPED_CONNECTION)) {
            drop();
        } else if (!pieces.isEmpty()) {
            send(pieces, faults);
        }
        shared.afterRequest();
    }

    /** Sends a frame that no request waits for, behind whatever is on its way. */
    void tell(Device device, Frame frame) {
        if (!deaf) {
            byte[] bytes = device.address().framing().encode(Direction.REPLY, frame);
            shared.traffic.sent(bytes);
            transmitter.send(bytes, System.nanoTime(), 0);
        }
    }

    @Override
    public void damaged(byte[] bytes, Device device) {
        noise(bytes);
        for (Frame refusal : deaf ? List.<Frame>of() : device.refuse(RefusalReason.BAD_CHECKSUM)) {
            send(List.of(device.address().framing().encode(Direction.REPLY, refusal)), Set.of());
        }
    }

    @Override
    public void noise(byte[] bytes) {
        heardAt += shared.timing.onWire(bytes.length);
        shared.traffic.discarded(bytes);
    }

    private void deliver(Device device, Frame request, Set<Fault> faults, List<byte[]> pieces) {
        Framing framing = device.address().framing();
        List<Frame> replies = faults.contains(Fault.REFUSAL) || shared.chain.refuses(request)
                ? refusal(device, request)
                : device.receive(request);
        if (replies.isEmpty() || faults.contains(Fault.LOST_REPLY)) {
            return;
        }
        byte[] reply = framing.encode(Direction.REPLY, replies.get(0));
        if (faults.contains(Fault.STILL_WORKING)) {
            device.stillWorking().ifPresent(working -> {
                tell(device, working);
                faults.add(Fault.LATE_REPLY);
            });
        }
        if (staleFirst) {
            staleFirst = false;
            pieces.add(framing.encode(
                    Direction.REPLY, FaultInjector.contraryTo(replies.get(0), device, shared.chain.config())));
        }
        if (faults.isEmpty()) {
            pieces.add(reply);
        } else {
            if (faults.contains(Fault.STALE_REPLY) && previousReply.length > 0) {
                pieces.add(previousReply);
            }
            FaultInjector injector =
                    new FaultInjector(shared.chain.config(), faults, shared.faults.random(), framing, request);
            pieces.addAll(injector.before(replies.get(0), device));
            int copies = faults.contains(Fault.DUPLICATE_REPLY) ? 2 : 1;
            pieces.addAll(Collections.nCopies(copies, injector.bytesOf(replies.get(0))));
        }
        previousReply = reply;
        for (Frame following : replies.subList(1, replies.size())) {
            pieces.add(framing.encode(Direction.REPLY, following));
        }
    }

    private static List<Frame> refusal(Device device, Frame request) {
        boolean answered = device.address().framing().isAnswered(request.id(), request.group());
        return answered ? device.refuse(RefusalReason.UNAVAILABLE, request) : List.of();
    }

    private void send(List<byte[]> pieces, Set<Fault> faults) {
        ByteArrayOutputStream together = new ByteArrayOutputStream();
        together.writeBytes(held);
        for (byte[] piece : pieces) {
            shared.traffic.sent(piece);
            together.writeBytes(piece);
        }
        byte[] bytes = together.toByteArray();
        if (faults.contains(Fault.HELD_REPLY) && bytes.length < MOST_HELD_BYTES) {
            held = bytes;
            return;
        }
        held = NOTHING;
        long start = shared.process(heardAt)
                + shared.timing.replyDelay()
                + (faults.contains(Fault.LATE_REPLY) ? shared.timing.lateness() : 0);
        if (faults.contains(Fault.SPLIT_REPLY)) {
            for (byte single : bytes) {
                transmitter.send(new byte[] {single}, start, SPLIT_PAUSE_NANOS);
            }
        } else {
            transmitter.send(bytes, start, 0);
        }
        if (faults.contains(Fault.LATE_DUPLICATE) && previousReply.length > 0) {
            shared.traffic.sent(previousReply);
            transmitter.send(previousReply, start + shared.timing.onWire(bytes.length) + REPEAT_PAUSE_NANOS, 0);
        }
    }
}
