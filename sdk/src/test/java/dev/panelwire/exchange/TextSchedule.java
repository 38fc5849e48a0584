package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.MILLI;
import static dev.panelwire.exchange.FakeClock.SECOND;

import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One seeded run of calls to displays that speak text and send notices in between. Among faults a call may fail, but
 * must not be wrong. With notices, split lines and long work alone, each must get its answer, and each notice arrive.
 */
final class TextSchedule {

    final List<RecordedCall> calls = new ArrayList<>();
    private final TextDialect dialect;
    private final Framing clientFraming;
    private final int latestUnfencedMillis;
    private final Dice dice;
    private final boolean amongFaults;
    private final FakeClock clock = new FakeClock();
    private final FaultyLine line;
    private final Exchange exchange;
    /** By id. Each display answers in order, but they do not wait for each other. */
    private final long[] busyUntil;

    private int serial = 100;
    private int notices;

    TextSchedule(long seed, TextDialect dialect, Framing clientFraming, int latestUnfencedMillis) {
        this.latestUnfencedMillis = latestUnfencedMillis;
        this.dialect = dialect;
        this.clientFraming = clientFraming;
        dice = new Dice(seed);
        amongFaults = seed % 3 != 0;
        if (!amongFaults) {
            dice.heal();
            dice.setRate(Fault.SPLIT, 0.5);
        }
        if (!dialect.named) {
            // A digit before a bare number makes another number.
            dice.setRate(Fault.NOISE, 0);
        }
        busyUntil = new long[2 + dice.below(Math.min(2, dialect.framing().maxId()))];
        line = new FaultyLine(dice, Habits.PLAIN, clock, dice.below(2) * 9600, this::reachDisplay, () -> {});
        exchange = new Exchange(
                line, new LinkLimits(0, 100, 1000 * SECOND, 3 * SECOND, Schedule.MEMORY, Exchange.NEVER, false));
        line.attach(exchange);
    }

    /** Throws an error that starts with the kind of promise that was broken, if one was. */
    void run() {
        long time = 0;
        for (int i = 3 + dice.below(8); i > 0; i--) {
            time += dice.below(2) == 0 ? dice.millisBelow(4000) : 0;
            RecordedCall call = new RecordedCall(randomRequest(), clock);
            clock.at(time, () -> submit(call));
            // So that the request goes out in the middle of a notice.
            clock.at(time - dice.millisBelow(8), this::sayNotice);
            if (dice.strikes(Fault.CANCELLATION)) {
                clock.at(time + dice.millisBelow(2000), () -> {
                    call.cancelled = call.endings == 0;
                    exchange.cancel(call, clock.now());
                });
            }
        }
        clock.run(exchange);
        calls.forEach(call -> judge(call, !amongFaults));
        // What is said between two connections is missed.
        require(amongFaults || line.connection > 0 || line.notices >= notices, "lost notice", calls.get(0));

        dice.heal();
        RecordedCall last =
                new RecordedCall(OutgoingRequest.of(to(1, Conversation.DEFAULTS), dialect.get("mute")), clock);
        clock.at(Math.max(clock.now(), busyUntil[1]) + SECOND, () -> submit(last));
        clock.run(exchange);
        judge(last, true);
    }

    private OutgoingRequest randomRequest() {
        RetryPolicy policy = amongFaults && dice.below(2) == 0
                ? new RetryPolicy(SECOND, dice.below(2) == 0, dice.below(3), true)
                : Conversation.DEFAULTS;
        String command = TextDialect.COMMANDS.get(dice.below(3));
        return OutgoingRequest.of(
                to(1 + dice.below(busyUntil.length - 1), policy),
                switch (dice.below(8)) {
                    case 0, 1 -> dialect.set(Operation.Kind.SET, command, ++serial);
                    case 2 -> dialect.set(Operation.Kind.DO, command, ++serial);
                    case 3 -> dialect.unansweredSet(command, ++serial);
                    default -> dialect.get(command);
                });
    }

    private Destination to(int id, RetryPolicy policy) {
        return new Destination(dialect, Profile.ANY, clientFraming, id, 0, policy);
    }

    private void submit(RecordedCall call) {
        calls.add(call);
        exchange.submit(call, clock.now());
    }

    private void reachDisplay(byte[] bytes) {
        Frame request = dialect.framing().decode(Direction.REQUEST, bytes);
        String message = TextDialect.messageOf(request);
        boolean get = message.endsWith("?");
        RecordedCall own = calls.stream()
                .filter(call -> call.isPending() && call.sent && Arrays.equals(bytes, call.outgoing.bytes))
                .findFirst()
                .orElse(null);
        boolean awaited = own == null || own.outgoing.awaitsReply();
        if (own != null) {
            own.timesWritten++;
        }
        boolean refused = dice.strikes(Fault.REFUSAL);
        if (dice.strikes(Fault.LOST_REQUEST) || !(awaited || refused)) {
            return;
        }
        String text = refused ? "ERR" : get ? String.valueOf(++serial) : "OK";
        byte[] reply = dialect.encodeReply(request.id(), dialect.reply(message.replaceAll("[?=].*", ""), text));
        if (own != null) {
            own.trueReplies.add(dialect.framing().decode(Direction.REPLY, reply));
        }
        answer(request.id(), reply);
    }

    private void answer(int id, byte[] reply) {
        boolean fenced =
                dialect.named && (busyUntil.length == 2 || !dialect.framing().isText());
        long delay = dice.millisBelow(dice.strikes(Fault.LATE_REPLY) ? fenced ? 5000 : latestUnfencedMillis : 40);
        if (dice.below(6) == 0) {
            clock.at(Math.max(busyUntil[id], clock.now()), () -> line.carry(dialect.encodeReply(id, "WAIT"), true));
            // Among faults the WAIT may be lost, and then the reply is only as late as others may be.
            delay = amongFaults ? delay : dice.millisBelow(TextDialect.WORKING_MILLIS - 1000);
        }
        busyUntil[id] = Math.max(busyUntil[id] + dice.millisBelow(20), clock.now() + delay);
        if (dice.below(3) == 0) {
            clock.at(busyUntil[id] - dice.millisBelow(10), this::sayNotice);
        }
        if (dice.strikes(Fault.CORRUPTION)) {
            // With no checksum, damage shows only if it leaves a character that cannot stand there.
            reply[dice.below(reply.length)] |= (byte) 0x80;
        }
        if (!dice.strikes(Fault.LOST_REPLY)) {
            clock.at(busyUntil[id], () -> line.carry(reply, true));
        }
        if (dice.below(3) == 0) {
            clock.at(busyUntil[id], this::sayNotice);
        }
    }

    private void sayNotice() {
        notices += calls.stream().anyMatch(call -> call.sent) ? 1 : 0;
        line.carry(dialect.encodeReply(1, "NOTE " + TextDialect.COMMANDS.get(dice.below(3)) + ":" + ++serial), true);
    }

    private void judge(RecordedCall call, boolean mustSucceed) {
        OutgoingRequest outgoing = call.outgoing;
        int mostWrites = outgoing.isRepeatable() ? outgoing.to.retryPolicy().retries() + 1 : 1;
        require(outgoing.isGet() || call.timesWritten <= mostWrites, "unsafe repeat", call);
        require(call.endings == (call.cancelled ? 0 : 1), "hang", call);
        if (call.answer != null) {
            require(
                    call.trueReplies.stream().anyMatch(reply -> isSame(reply, call.answer)) || isUnreadable(call),
                    "wrong answer",
                    call);
        } else if (call.failure instanceof RefusedException) {
            require(
                    call.trueReplies.stream()
                            .anyMatch(reply -> TextDialect.messageOf(reply).endsWith("ERR")),
                    "wrong answer",
                    call);
        } else if (call.failure == null && !call.cancelled) {
            require(!outgoing.awaitsReply() && call.timesWritten > 0, "wrong answer", call);
        }
        require(!mustSucceed || call.failure == null, "lost answer", call);
    }

    // A stray space before a number leaves it as it is.
    private static boolean isSame(Frame reply, Frame answer) {
        return reply.id() == answer.id()
                && TextDialect.messageOf(reply)
                        .equals(TextDialect.messageOf(answer).strip());
    }

    // Its caller gets an error that shows the text.
    private static boolean isUnreadable(RecordedCall call) {
        try {
            call.outgoing.request.read(call.answer, Profile.ANY);
            return false;
        } catch (MalformedFrameException damaged) {
            return true;
        }
    }

    private void require(boolean holds, String promise, RecordedCall call) {
        if (!holds) {
            throw new AssertionError(promise + ": " + dialect.framing().format(call.outgoing.bytes) + " ended at "
                    + call.endedAt / MILLI + " ms with "
                    + (call.answer == null ? call.failure : TextDialect.messageOf(call.answer)) + "; the display said "
                    + call.trueReplies.stream().map(TextDialect::messageOf).toList());
        }
    }
}
