package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.MILLI;
import static dev.panelwire.exchange.FakeClock.SECOND;

import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.List;

/** An exchange on a line that connects at once, where the test plays the display and moves the clock. */
final class Conversation implements Line {
    final ToyDialect dialect;
    final Exchange exchange;
    final List<Long> connectMillis = new ArrayList<>();
    int baud;
    boolean refusing;

    private final List<String> sent = new ArrayList<>();
    private final FakeClock clock = new FakeClock();

    Conversation(Framing framing, long gapMillis, boolean repeatGuard) {
        dialect = new ToyDialect(framing);
        exchange =
                new Exchange(this, new Limits(gapMillis * MILLI, 4, 5 * SECOND, SECOND, Schedule.MEMORY, repeatGuard));
    }

    RecordedCall ask(int id, int retries, Request<?> request) {
        Framing framing = dialect.framing();
        Addressee to = new Addressee(
                dialect, Profile.ANY, framing, id, framing.defaultGroup(), new Patience(SECOND, true, retries, true));
        RecordedCall call = new RecordedCall(OutgoingRequest.of(to, request), clock);
        exchange.submit(call, clock.now());
        pass(0);
        return call;
    }

    void say(String hex) {
        byte[] bytes = Hex.parse(hex);
        exchange.received(bytes, bytes.length, clock.now());
    }

    void pass(long millis) {
        clock.runUntil(exchange, clock.now() + millis * MILLI);
    }

    void hangUp() {
        exchange.lost("Closed.", null, clock.now());
        pass(0);
    }

    void cancel(Call call) {
        exchange.cancel(call, clock.now());
    }

    /** Returns the frames sent since the last look. */
    List<String> sent() {
        List<String> frames = List.copyOf(sent);
        sent.clear();
        return frames;
    }

    @Override
    public void connect() {
        connectMillis.add(clock.now() / MILLI);
        clock.at(0, () -> {
            if (refusing) {
                exchange.lost("Refused.", null, clock.now());
            } else {
                exchange.connected(clock.now());
            }
        });
    }

    @Override
    public boolean write(byte[] bytes) {
        return sent.add(Hex.format(bytes));
    }

    @Override
    public void disconnect() {}

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public String name() {
        return "the line";
    }

    @Override
    public void observe(Traffic traffic, byte[] bytes) {}
}
