package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.MILLI;
import static dev.panelwire.exchange.FakeClock.SECOND;

import dev.panelwire.descriptor.Request;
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
import java.util.function.Consumer;

/**
 * One seeded run of random calls to a chain of awkward displays, and the judgement of how they ended. Among faults, a
 * call may fail but must not be wrong. With habits alone and default options, it must also get its answer, and soon.
 */
final class Schedule {
    static final long MEMORY = 30 * SECOND;

    private static final long CONNECT_TIMEOUT = 3 * SECOND;
    private static final long WIRE_ALLOWANCE = 100 * MILLI;
    private static final int MOST_IN_HAND = 3;

    final List<RecordedCall> calls = new ArrayList<>();

    private final ToyDialect dialect;
    private final Framing clientFraming;
    private final int[] ids;
    private final int broadcastId;
    private final Dice dice;
    private final boolean amongFaults;
    private final boolean withPolls;

    /** Whether each display answers a broadcast as if it alone were asked. */
    private final boolean answersBroadcasts;

    private final Habits habits;
    private final FakeClock clock = new FakeClock();
    private final Map<Integer, FaultyDisplay> displays = new HashMap<>();
    private final LinkLimits limits;
    private final FaultyLine line;
    private final Exchange exchange;
    private int sets;
    private int frames;

    /** The framing and the memory are the client's, so that a test can weaken either. */
    Schedule(long seed, ToyDialect dialect, Framing clientFraming, long memory) {
        this.dialect = dialect;
        this.clientFraming = clientFraming;
        dice = new Dice(seed);
        amongFaults = seed % 3 != 0;
        withPolls = amongFaults && seed % 4 == 1;

        if (!amongFaults) {
            dice.heal();
        }
        Framing framing = dialect.framing();
        broadcastId = framing.broadcastId().orElseThrow();
        int unusualId = framing.minId() == 0 ? 0 : framing.maxId() > 0xFF ? framing.maxId() : 6;
        ids = Arrays.copyOf(new int[] {1, 2, unusualId}, 1 + dice.below(3));
        habits = Habits.draw(dice, amongFaults, dialect.answers != ToyDialect.Answers.ECHO, ids.length);
        // Behind a few broadcasts, a slower display would take over three time-outs, and so look dead.
        answersBroadcasts = seed % 5 < 2 && (amongFaults || habits.pace() < 700 * MILLI);
        boolean repeatGuard = dice.below(3) == 0;
        limits = new LinkLimits(
                dice.below(4) == 0 ? 50 * MILLI : 0,
                100,
                queueTimeout(),
                CONNECT_TIMEOUT,
                memory,
                Exchange.NEVER,
                repeatGuard);
        line = new FaultyLine(dice, habits, clock, dice.below(2) * 9600, this::reachDisplay, this::accept);
        exchange = new Exchange(line, limits);
        line.attach(exchange);
        for (int id : ids) {
            // Without the guard, a copy is harmless only if it comes before the next request. So it is not split off.
            Consumer<byte[]> wire = burst -> line.carry(burst, repeatGuard || !holdsTwoFrames(burst));
            displays.put(id, new FaultyDisplay(dialect, dice, habits, clock, wire, repeatGuard));
        }
    }

    /** Throws an error that starts with the kind of promise that was broken, if one was. */
    void run() {
        long time = 0;
        for (int i = 3 + dice.below(8); i > 0; i--) {
            time += dice.below(3) == 0 ? dice.millisBelow(dice.below(4) == 0 ? 12_000 : 3000) : 0;
            RecordedCall call = new RecordedCall(randomRequest(), clock);
            clock.at(time, () -> submit(call));
            if (dice.strikes(Fault.CANCELLATION)) {
                clock.at(time + dice.millisBelow(2000), () -> cancel(call));
            }
        }
        clock.run(exchange);
        calls.forEach(this::judge);
        if (!amongFaults) {
            requireService();
        }
        requireRecovery();
    }

    private long queueTimeout() {
        return amongFaults ? 20 * SECOND : 120 * SECOND;
    }

    private void accept() {
        displays.values().forEach(FaultyDisplay::connected);
        if (habits.ackOnAccept()) {
            Frame ack = dialect.echoesSets()
                    ? Frame.of(
                            1, dialect.framing().defaultGroup(), Frame.Mode.WRITE, dialect.setVolumeCode(), new byte[] {
                                -1
                            })
                    : Frame.of(1, 0, Frame.Mode.UNMARKED, ToyDialect.STATUS, new byte[] {ToyDialect.ACK});
            line.handOver(dialect.encodeReply(ack));
        }
    }

    private void requireService() {
        // A stated limit: timing cannot always prove in one call that so slow a display has not refused a broadcast.
        boolean staysInDoubt = broadcasts() > 0 && habits.pace() > 2 * SECOND;
        for (RecordedCall call : calls) {
            boolean alive = call.outgoing.to.id() != habits.deadId() && call.submittedAt >= habits.silentUntil();
            if (alive && call.outgoing.to.answers()) {
                boolean refused = !call.trueReplies.isEmpty() && FaultyDisplay.isRefusal(call.trueReplies.get(0));
                require(
                        !refused
                                || call.failure instanceof RefusedException
                                || (staysInDoubt && call.failure instanceof NoReplyException),
                        "lost refusal",
                        call);
                require(refused || call.failure == null, "lost answer", call);
                long freeAt = calls.stream()
                        .mapToLong(other -> other.endedAt < call.endedAt ? other.endedAt : 0)
                        .max()
                        .orElseThrow();
                require(call.endedAt - Math.max(call.submittedAt, freeAt) <= allowance(), "wasted time", call);
            }
        }
        RecordedCall last = calls.get(calls.size() - 1);
        // A call's three attempts teach the link the pace. Copies, or a new connection halfway, may cost a second
        // lesson.
        boolean plain = habits.pace() < 2 * SECOND && habits.repeatLag() == Habits.NONE;
        long most = (plain ? MOST_IN_HAND : 2 * MOST_IN_HAND) + answeredBroadcasts();
        displays.values().forEach(display -> require(display.mostUnfinished() <= most, "pile-up", last));
        boolean followedUp =
                calls.stream().anyMatch(call -> call.outgoing.followUpCode().isPresent());
        boolean spare = habits.areHealthy() && !limits.repeatGuard() && !followedUp;
        // After a broadcast, each display costs a fence and a repeated get at most, unless it refuses fences.
        long afterBroadcasts = 2 * broadcasts() * displays.size();
        boolean fencesWork = broadcasts() == 0 || habits.refusing() == Habits.Refusing.NOTHING;
        require(!spare || !fencesWork || frames - calls.size() <= afterBroadcasts, "extra frames", last);
    }

    private long answeredBroadcasts() {
        return answersBroadcasts ? broadcasts() : 0;
    }

    private long broadcasts() {
        return calls.stream().filter(call -> call.outgoing.isOneWay()).count();
    }

    /** Returns how long a call may take since another last ended: the sum of what each habit may cost. */
    private long allowance() {
        long reply = habits.pace() + 150 * MILLI + limits.gapNanos();
        boolean repeats = limits.repeatGuard() || habits.repeatLag() != Habits.NONE || habits.staleFirst();
        boolean behind = habits.pace() > 900 * MILLI;
        boolean inDoubt = habits.silentUntil() != Habits.NONE
                || ((behind || broadcasts() > 0) && habits.refusing() != Habits.Refusing.NOTHING)
                || habits.idleLimit() != Habits.NONE
                || (habits.slotRelease() != Habits.NONE && habits.acceptsWhenBusy());
        return 2 * reply
                + 200 * MILLI
                + Math.min(2 * reply, 500 * MILLI)
                + (behind ? MOST_IN_HAND * reply : 0)
                + answeredBroadcasts() * reply
                + (repeats ? reply + 300 * MILLI : 0)
                + (inDoubt ? 4 * SECOND + 10 * reply : 0)
                + (habits.slotRelease() == Habits.NONE ? 0 : SECOND)
                + (habits.idleLimit() == Habits.NONE ? 0 : 2 * Math.max(SECOND + WIRE_ALLOWANCE, 2 * reply))
                + (habits.deadId() == Habits.NONE ? 0 : SECOND + WIRE_ALLOWANCE + limits.gapNanos());
    }

    private void requireRecovery() {
        dice.heal();
        displays.values().forEach(FaultyDisplay::heal);
        // A stalled connection costs one attempt, and a loss before it may have left a pause.
        RecordedCall call = new RecordedCall(
                OutgoingRequest.of(
                        destination(1, new RetryPolicy(SECOND, false, 2, false)),
                        dialect.set(dialect.setVolumeCode(), 0)),
                clock);
        clock.at(clock.now() + SECOND, () -> submit(call));
        clock.run(exchange);
        judge(call);
        require(call.failure == null, "no recovery", call);
    }

    private OutgoingRequest randomRequest() {
        RetryPolicy retryPolicy = amongFaults && dice.below(3) > 0
                ? new RetryPolicy(SECOND, dice.below(2) == 0, dice.below(3), true)
                : new RetryPolicy(SECOND, false, 2, false);
        if (withPolls && dice.below(2) == 0) {
            retryPolicy = new RetryPolicy(
                    SECOND, retryPolicy.timeoutGiven(), retryPolicy.retries(), retryPolicy.retriesGiven(), true);
        }
        Destination to = destination(ids[dice.below(displays.size())], retryPolicy);
        return switch (dice.below(10)) {
            case 0, 1 -> OutgoingRequest.of(to, dialect.get(ToyDialect.POWER));
            case 2 -> OutgoingRequest.of(to, dialect.get(ToyDialect.VOLUME));
            case 3, 4 -> OutgoingRequest.of(to, dialect.get(ToyDialect.LABEL, dice.below(3)));
            case 5 -> OutgoingRequest.of(to, dialect.set(ToyDialect.STEP, ++sets));
            case 6 ->
                OutgoingRequest.of(destination(broadcastId, retryPolicy), dialect.set(dialect.setVolumeCode(), ++sets));
            case 7 -> OutgoingRequest.of(to, hardestSet());
            default -> OutgoingRequest.of(to, dialect.set(dialect.setVolumeCode(), ++sets));
        };
    }

    /** Returns a set whose answer is the easiest to confuse in this kind of dialect. */
    private Request<?> hardestSet() {
        return switch (dialect.answers) {
            case STATUS -> dialect.set(ToyDialect.STEP, ++sets);
            case ECHO -> dialect.set(ToyDialect.RENAME, ++sets);
            case ECHO_OR_REFUSAL ->
                dice.below(2) == 0
                        ? dialect.set(ToyDialect.POWER, ++sets)
                        : dialect.set(ToyDialect.LABEL, dice.below(3), ++sets);
        };
    }

    private Destination destination(int id, RetryPolicy retryPolicy) {
        int group = id == broadcastId ? 0 : dialect.framing().defaultGroup();
        return new Destination(dialect, Profile.ANY, clientFraming, id, group, retryPolicy);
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
        frames++;
        Frame request = dialect.decodeRequest(bytes);
        RecordedCall current = calls.stream()
                .filter(call -> call.isPending() && call.outgoing.to.id() == request.id())
                .filter(call -> !withPolls || hasItsDisplay(call))
                .findFirst()
                .orElseThrow(() -> new AssertionError("unsafe repeat: a frame for no call"));
        boolean own = Arrays.equals(bytes, current.outgoing.bytes);
        boolean get = dialect.isGet(request);
        require(own || get, "unsafe repeat", current);
        current.timesWritten += own ? 1 : 0;
        if (request.id() == broadcastId && answersBroadcasts) {
            int group = dialect.framing().defaultGroup();
            displays.forEach((id, display) ->
                    display.take(Frame.of(id, group, Frame.Mode.WRITE, request.code(), request.data()), false));
        }
        Frame reply =
                request.id() == broadcastId ? null : displays.get(request.id()).take(request, get);
        if (own && reply != null) {
            current.trueReplies.add(reply);
        }
    }

    // Calls overtake polls, so their order does not tell whose frame it is.
    private static boolean hasItsDisplay(Call call) {
        return call.display == null || (call.display.active != null && call.display.active.call.equals(call));
    }

    private void judge(RecordedCall call) {
        OutgoingRequest outgoing = call.outgoing;
        int mostWrites = outgoing.isRepeatable() ? outgoing.to.retryPolicy().retries() + 1 : 1;
        require(outgoing.isGet() || call.timesWritten <= mostWrites, "unsafe repeat", call);
        require(call.endings == (call.cancelled ? 0 : 1), "hang", call);
        if (call.cancelled) {
            return;
        }
        require(call.endedAt <= deadlineOf(call), "missed deadline", call);
        if (call.failure == null) {
            require(outgoing.to.answers() ? isTrue(call.answer, call) : call.timesWritten > 0, "wrong answer", call);
        } else if (call.failure instanceof RefusedException) {
            require(call.trueReplies.stream().anyMatch(FaultyDisplay::isRefusal), "wrong answer", call);
        } else {
            require(!(call.failure instanceof WrongEchoException), "wrong answer", call);
            boolean admitted = (call.failure instanceof NoReplyException silence && silence.mayHaveBeenCarriedOut())
                    || (call.failure instanceof LinkLostException loss && loss.mayHaveBeenCarriedOut());
            require(admitted || outgoing.isGet() || call.timesWritten == 0, "wrong answer", call);
        }
    }

    // The group byte is left out, since it says nothing about the request.
    private boolean isTrue(Frame answer, RecordedCall call) {
        return call.trueReplies.stream()
                .anyMatch(reply -> !FaultyDisplay.isRefusal(reply)
                        && reply.id() == answer.id()
                        && dialect.framing().isReplyTo(dialect.onWire(reply.code()), answer)
                        && Arrays.equals(reply.data(), answer.data()));
    }

    private long deadlineOf(RecordedCall call) {
        long turn = CONNECT_TIMEOUT
                + (call.outgoing.to.retryPolicy().retries() + 2) * (SECOND + WIRE_ALLOWANCE + limits.gapNanos());
        // On a chain even the first call queues, between its attempts.
        boolean queued = !call.equals(calls.get(0)) || displays.size() > 1 || withPolls;
        return call.submittedAt + (queued ? queueTimeout() : 0) + turn;
    }

    private boolean holdsTwoFrames(byte[] burst) {
        return dialect.framing().measure(Direction.REPLY, burst, 0, burst.length) < burst.length;
    }

    private void require(boolean holds, String promise, RecordedCall call) {
        if (!holds) {
            throw new AssertionError(promise + ": " + Hex.format(call.outgoing.bytes) + " ended at "
                    + call.endedAt / MILLI + " ms with " + (call.failure == null ? call.answer : call.failure)
                    + "; the display said " + call.trueReplies + "; " + habits);
        }
    }
}
