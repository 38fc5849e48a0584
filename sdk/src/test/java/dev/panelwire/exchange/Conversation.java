package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.MILLI;
import static dev.panelwire.exchange.FakeClock.SECOND;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An exchange on a line that connects at once, where the test plays the display and moves the clock. */
final class Conversation implements Transport {
    static final RetryPolicy DEFAULTS = new RetryPolicy(SECOND, false, 2, false);
    private static final int LISTEN_MILLIS = 60;

    final Dialect spoken;

    /** Null if a real dialect is spoken. */
    final ToyDialect dialect;

    final Exchange exchange;
    final List<Long> connectMillis = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    int baud;
    long refusesUntilMillis;

    /** Is given each frame as it is sent. */
    Consumer<String> display = frame -> {};

    private final List<String> sent = new ArrayList<>();
    private final FakeClock clock = new FakeClock();
    private boolean opening;
    private long firstSentAt = -1;

    Conversation(Framing framing, long gapMillis, boolean repeatGuard) {
        this(framing, limits(gapMillis, repeatGuard));
    }

    Conversation(Dialect spoken, long gapMillis) {
        this(spoken, limits(gapMillis, false));
    }

    Conversation(Framing framing, LinkLimits limits) {
        this(new ToyDialect(framing), limits);
    }

    private Conversation(Dialect spoken, LinkLimits limits) {
        this.spoken = spoken;
        dialect = spoken instanceof ToyDialect toy ? toy : null;
        exchange = new Exchange(this, limits);
    }

    private static LinkLimits limits(long gapMillis, boolean repeatGuard) {
        return new LinkLimits(
                gapMillis * MILLI, 4, 5 * SECOND, 3 * SECOND, Schedule.MEMORY, Exchange.NEVER, repeatGuard);
    }

    /** Starts a call with a time-out of one second, and lets a new connection open. */
    RecordedCall ask(int id, int retries, Request<?> request) {
        return ask(id, new RetryPolicy(SECOND, true, retries, true), request);
    }

    RecordedCall ask(int id, RetryPolicy retryPolicy, Request<?> request) {
        Framing framing = spoken.framing();
        Destination to = new Destination(spoken, Profile.ANY, framing, id, framing.defaultGroup(), retryPolicy);
        RecordedCall call = new RecordedCall(OutgoingRequest.of(to, request), clock);
        call.submittedAt = clock.now();
        exchange.submit(call, clock.now());
        letOpen();
        return call;
    }

    /** Makes a call with the default options, and waits for its end. */
    RecordedCall call(int id, Request<?> request) {
        return await(ask(id, DEFAULTS, request));
    }

    RecordedCall await(RecordedCall call) {
        while (call.endings == 0) {
            pass(1);
        }
        return call;
    }

    void say(String hex) {
        byte[] bytes = Hex.parse(hex);
        exchange.received(bytes, bytes.length, clock.now());
    }

    /** Says something, and then nothing for as long as the link may listen for more. */
    void answer(String hex) {
        say(hex);
        pass(LISTEN_MILLIS);
    }

    void sayAfter(long millis, String hex) {
        clock.at(clock.now() + millis * MILLI, () -> say(hex));
    }

    void pass(long millis) {
        clock.runUntil(exchange, clock.now() + millis * MILLI);
    }

    long millis() {
        return clock.now() / MILLI;
    }

    /** Returns when a call ended, counted from the first frame on the line. */
    long endMillis(RecordedCall call) {
        return (call.endedAt - firstSentAt) / MILLI;
    }

    void keepOpen(boolean wanted) {
        exchange.keepOpen(wanted, clock.now());
    }

    void hangUp() {
        exchange.lost("Closed.", null, clock.now());
        letOpen();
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

    private void letOpen() {
        pass(0);
        while (opening) {
            pass(1);
        }
    }

    @Override
    public void connect() {
        connectMillis.add(millis());
        clock.at(0, () -> {
            if (millis() < refusesUntilMillis) {
                exchange.lost("Refused.", null, clock.now());
            } else {
                opening = true;
                exchange.connected(clock.now());
            }
        });
    }

    @Override
    public boolean write(byte[] bytes) {
        opening = false;
        firstSentAt = firstSentAt < 0 ? clock.now() : firstSentAt;
        display.accept(Hex.format(bytes));
        return sent.add(Hex.format(bytes));
    }

    @Override
    public void disconnect() {
        opening = false;
    }

    @Override
    public void notice(Destination to, Frame notice) {
        notices.add(TextDialect.messageOf(notice));
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public boolean isSerial() {
        return false;
    }

    @Override
    public String name() {
        return "the line";
    }

    @Override
    public void observe(Traffic traffic, byte[] bytes) {}
}
