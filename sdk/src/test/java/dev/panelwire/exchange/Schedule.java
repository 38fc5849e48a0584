package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.MILLI;
import static dev.panelwire.exchange.FakeClock.SECOND;

import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One seeded run of random calls to a chain of faulty displays, and the judgement of how they ended. */
final class Schedule {
    static final long MEMORY = 30 * SECOND;

    private static final long QUEUE_TIMEOUT = 20 * SECOND;
    private static final long CONNECT_TIMEOUT = 3 * SECOND;
    private static final long WIRE_ALLOWANCE = 100 * MILLI;
    private static final int[] IDS = {1, 2, 6};

    final List<RecordedCall> calls = new ArrayList<>();

    private final ToyDialect dialect;
    private final Framing clientFraming;
    private final Dice dice;
    private final FakeClock clock = new FakeClock();
    private final Map<Integer, FaultyDisplay> displays = new HashMap<>();
    private final Limits limits;
    private final FaultyLine line;
    private final Exchange exchange;
    private int sets;

    /** The framing and the memory are the client's, so that a test can weaken either. */
    Schedule(long seed, ToyDialect dialect, Framing clientFraming, long memory) {
        this.dialect = dialect;
        this.clientFraming = clientFraming;
        dice = new Dice(seed);
        boolean repeatGuard = dice.below(3) == 0;
        limits = new Limits(
                dice.below(4) == 0 ? 50 * MILLI : 0, 100, QUEUE_TIMEOUT, CONNECT_TIMEOUT, memory, repeatGuard);
        line = new FaultyLine(dice, clock, dice.below(2) * 9600, this::reachDisplay);
        exchange = new Exchange(line, limits);
        line.attach(exchange);
        for (int id : Arrays.copyOf(IDS, 1 + dice.below(IDS.length))) {
            // Without the guard, a copy is harmless only if it comes before the next request. So it is not split off.
            Consumer<byte[]> wire = burst -> line.carry(burst, repeatGuard || !holdsTwoFrames(burst));
            displays.put(id, new FaultyDisplay(dialect, dice, clock, wire, repeatGuard));
        }
    }

    /** Throws an error that starts with the kind of promise that was broken, if one was. */
    void run() {
        long time = 0;
        for (int i = 3 + dice.below(8); i > 0; i--) {
            time += dice.below(3) == 0 ? dice.millisBelow(3000) : 0;
            RecordedCall call = new RecordedCall(randomQuestion(), clock);
            clock.at(time, () -> submit(call));
            if (dice.strikes(Fault.CANCELLATION)) {
                clock.at(time + dice.millisBelow(2000), () -> cancel(call));
            }
        }
        clock.run(exchange);
        calls.forEach(this::judge);
        requireRecovery();
    }

    private void requireRecovery() {
        dice.heal();
        displays.values().forEach(FaultyDisplay::heal);
        // A stalled connection costs one attempt, and a loss before it may have left a pause.
        RecordedCall call =
                new RecordedCall(OutgoingRequest.of(addressee(1, 2), dialect.set(ToyDialect.SET_VOLUME, 0)), clock);
        clock.at(clock.now() + SECOND, () -> submit(call));
        clock.run(exchange);
        judge(call);
        require(call.failure == null, "no recovery", call);
    }

    private OutgoingRequest randomQuestion() {
        Addressee to = addressee(IDS[dice.below(displays.size())], dice.below(3));
        return switch (dice.below(10)) {
            case 0, 1 -> OutgoingRequest.of(to, dialect.get(ToyDialect.POWER));
            case 2 -> OutgoingRequest.of(to, dialect.get(ToyDialect.VOLUME));
            case 3, 4 -> OutgoingRequest.of(to, dialect.get(ToyDialect.LABEL, dice.below(3)));
            case 5 -> OutgoingRequest.of(to, dialect.set(ToyDialect.STEP, ++sets));
            case 6 -> OutgoingRequest.of(addressee(0, 1), dialect.set(ToyDialect.SET_VOLUME, ++sets));
            case 7 ->
                OutgoingRequest.of(to, dialect.set(dialect.echoesSets() ? ToyDialect.RENAME : ToyDialect.STEP, ++sets));
            default -> OutgoingRequest.of(to, dialect.set(ToyDialect.SET_VOLUME, ++sets));
        };
    }

    private Addressee addressee(int id, int retries) {
        int group = id == 0 ? 0 : dialect.framing().defaultGroup();
        return new Addressee(dialect, Profile.ANY, clientFraming, id, group, new Patience(SECOND, true, retries, true));
    }

    private void submit(RecordedCall call) {
        calls.add(call);
        call.submittedAt = clock.now();
        exchange.submit(call, clock.now());
    }

    private void cancel(RecordedCall call) {
        call.cancelled = call.endings == 0;
        exchange.cancel(call, clock.now());
    }

    private void reachDisplay(byte[] bytes) {
        Frame request = dialect.framing().decode(Direction.REQUEST, bytes);
        RecordedCall current = calls.stream()
                .filter(call -> call.isPending() && call.outgoing.to.id() == request.id())
                .findFirst()
                .orElseThrow(() -> new AssertionError("unsafe repeat: a frame for no call"));
        boolean own = Arrays.equals(bytes, current.outgoing.bytes);
        boolean get = Set.of(ToyDialect.POWER, ToyDialect.INPUT, ToyDialect.VOLUME, ToyDialect.LABEL)
                .contains(request.code());
        require(own || get, "unsafe repeat", current);
        current.timesWritten += own ? 1 : 0;
        Frame reply = request.id() == 0 ? null : displays.get(request.id()).take(request, get);
        if (own && reply != null) {
            current.trueReplies.add(reply);
        }
    }

    private void judge(RecordedCall call) {
        OutgoingRequest outgoing = call.outgoing;
        int mostWrites = outgoing.isRepeatable() ? outgoing.to.patience().retries() + 1 : 1;
        require(outgoing.isGet() || call.timesWritten <= mostWrites, "unsafe repeat", call);
        require(call.endings == (call.cancelled ? 0 : 1), "hang", call);
        if (call.cancelled) {
            return;
        }
        require(call.endedAt <= deadlineOf(call), "missed deadline", call);
        if (call.failure == null) {
            require(outgoing.to.answers() ? isTrue(call.answer, call) : call.timesWritten > 0, "wrong answer", call);
        } else if (call.failure instanceof RefusedException) {
            require(call.trueReplies.stream().anyMatch(Schedule::isRefusal), "wrong answer", call);
        } else {
            require(!(call.failure instanceof WrongEchoException), "wrong answer", call);
            boolean admitted = (call.failure instanceof NoReplyException silence && silence.mayHaveBeenCarriedOut())
                    || (call.failure instanceof LinkLostException loss && loss.mayHaveBeenCarriedOut());
            require(admitted || outgoing.isGet() || call.timesWritten == 0, "wrong answer", call);
        }
    }

    // The group byte is left out, since it says nothing about the request.
    private static boolean isTrue(Frame answer, RecordedCall call) {
        return call.trueReplies.stream()
                .anyMatch(reply -> !isRefusal(reply)
                        && reply.id() == answer.id()
                        && reply.code() == answer.code()
                        && Arrays.equals(reply.data(), answer.data()));
    }

    private static boolean isRefusal(Frame reply) {
        return reply.code() == ToyDialect.STATUS && reply.dataAt(0) == ToyDialect.NAV;
    }

    private long deadlineOf(RecordedCall call) {
        long turn = CONNECT_TIMEOUT
                + (call.outgoing.to.patience().retries() + 2) * (SECOND + WIRE_ALLOWANCE + limits.gapNanos());
        boolean queued = !call.equals(calls.get(0));
        return call.submittedAt + (queued ? QUEUE_TIMEOUT : 0) + turn;
    }

    private boolean holdsTwoFrames(byte[] burst) {
        return dialect.framing().measure(Direction.REPLY, burst, 0, burst.length) < burst.length;
    }

    private static void require(boolean holds, String promise, RecordedCall call) {
        if (!holds) {
            throw new AssertionError(promise + ": " + Hex.format(call.outgoing.bytes) + " ended at "
                    + call.endedAt / MILLI + " ms with " + (call.failure == null ? call.answer : call.failure)
                    + "; the display said " + call.trueReplies);
        }
    }
}
