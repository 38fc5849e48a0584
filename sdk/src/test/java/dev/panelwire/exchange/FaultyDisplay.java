package dev.panelwire.exchange;

import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framings;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;

/** A display that answers in order, if at all. No two of its reports are alike, so a stale one shows. */
final class FaultyDisplay {
    private enum Mood {
        ON,
        REFUSING_ALL_BUT_POWER,
        SILENT_TO_ALL_BUT_POWER,
        BOOTING,
        SILENT
    }

    static final int STRANGER = 9;
    private static final int UNASKED_CODE = 0x2F;

    private final ToyDialect dialect;
    private final Dice dice;
    private final Habits habits;
    private final FakeClock clock;
    private final Consumer<byte[]> wire;
    private final boolean repeatsLate;
    private Mood mood = Mood.ON;
    private long busyUntil;
    private int reports;
    private int unfinished;
    private int mostUnfinished;
    private boolean newConnection;
    private boolean healed;

    FaultyDisplay(
            ToyDialect dialect, Dice dice, Habits habits, FakeClock clock, Consumer<byte[]> wire, boolean repeatsLate) {
        this.habits = habits;
        this.dialect = dialect;
        this.dice = dice;
        this.clock = clock;
        this.wire = wire;
        this.repeatsLate = repeatsLate;
    }

    void heal() {
        mood = Mood.ON;
        busyUntil = clock.now();
        healed = true;
    }

    void connected() {
        newConnection = true;
    }

    /** Returns the most requests that it ever had in hand at once. */
    int mostUnfinished() {
        return mostUnfinished;
    }

    /** Takes a request, and returns the reply that it sets out to give, or null. */
    Frame take(Frame request, boolean get) {
        if (dice.strikes(Fault.MOOD_CHANGE)) {
            mood = Mood.values()[dice.below(Mood.values().length)];
        }
        Frame reply = dice.strikes(Fault.LOST_REQUEST) ? null : replyTo(request, get);
        if (reply == null) {
            return null;
        }
        long delay = dice.strikes(Fault.LATE_REPLY) ? dice.millisBelow(5000) : dice.millisBelow(40);
        long pace = healed ? 0 : habits.pace();
        busyUntil = Math.max(
                busyUntil + dice.millisBelow(20) + (habits.oneAtATime() ? pace : 0), clock.now() + delay + pace);
        mostUnfinished = Math.max(mostUnfinished, ++unfinished);
        clock.at(busyUntil, () -> unfinished--);
        if (habits.staleFirst()) {
            sayStaleIfFirst(request, get, reply);
        }
        if (dice.strikes(Fault.OTHER_DISPLAY)) {
            say(encode(fromStranger(reply)));
        }
        if (dice.strikes(Fault.UNASKED_REPORT)) {
            say(encode(report(request, UNASKED_CODE)));
        }
        sayWithFaults(encode(reply));
        if (habits.repeatLag() != Habits.NONE && !(habits.repeatsOnlySets() && (get || isRefusal(reply)))) {
            clock.at(busyUntil + habits.repeatLag(), () -> wire.accept(encode(reply)));
        }
        if (request.code() == ToyDialect.RENAME && dialect.echoesSets()) {
            busyUntil += dice.millisBelow(300);
            sayWithFaults(encode(report(request, ToyDialect.LABEL)));
        }
        return reply;
    }

    static boolean isRefusal(Frame reply) {
        return reply.isRefusal() || (reply.code() == ToyDialect.STATUS && reply.dataAt(0) == ToyDialect.NAV);
    }

    private void sayStaleIfFirst(Frame request, boolean get, Frame reply) {
        Frame stale;
        if (get && (dialect.echoesSets() || dice.below(2) == 0)) {
            stale = report(request, request.code());
        } else if (dialect.echoesSets()) {
            byte[] other = request.data();
            other[other.length - 1] = -1;
            stale = request.withData(other);
        } else {
            stale = reply(
                    request, ToyDialect.STATUS, new byte[] {(byte) (isRefusal(reply) ? ToyDialect.ACK : ToyDialect.NAV)
                    });
        }
        clock.at(busyUntil, () -> {
            if (newConnection) {
                newConnection = false;
                wire.accept(encode(stale));
            }
        });
        busyUntil += dice.millisBelow(40);
    }

    private boolean refusesByHabit(boolean get, boolean power) {
        return !healed
                && (habits.refusing() == Habits.Refusing.EVERYTHING
                        || (habits.refusing() == Habits.Refusing.MOST_GETS && get && !power));
    }

    private Frame replyTo(Frame request, boolean get) {
        boolean power = request.code() == ToyDialect.POWER;
        if (!healed && (clock.now() < habits.silentUntil() || request.id() == habits.deadId())) {
            return null;
        }
        if (mood == Mood.SILENT || (mood == Mood.SILENT_TO_ALL_BUT_POWER && !power)) {
            return null;
        }
        boolean unwilling = mood == Mood.BOOTING || (mood == Mood.REFUSING_ALL_BUT_POWER && !power);
        if (unwilling || refusesByHabit(get, power) || dice.strikes(Fault.REFUSAL)) {
            return switch (dialect.answers) {
                case STATUS -> reply(request, ToyDialect.STATUS, new byte[] {ToyDialect.NAV});
                case ECHO -> null;
                case ECHO_OR_REFUSAL -> request.withData(new byte[] {1}).asRefusal();
            };
        }
        if (get) {
            return report(request, request.code());
        }
        return dialect.echoesSets() ? request : reply(request, ToyDialect.STATUS, new byte[] {ToyDialect.ACK});
    }

    private Frame report(Frame request, int code) {
        int start = dialect.subCommandLength(code);
        byte[] data = dice.bytes(start + (dice.strikes(Fault.LONGER_REPORT) ? 3 + dice.below(12) : 2));
        System.arraycopy(request.data(), 0, data, 0, start);
        data[start] = (byte) (++reports >> 8);
        data[start + 1] = (byte) reports;
        return reply(request, code, data);
    }

    private Frame reply(Frame request, int code, byte[] data) {
        boolean otherGroup = dialect.framing().equals(Framings.SICP) && dice.strikes(Fault.OTHER_GROUP);
        Frame.Mode mode = dialect.answers == ToyDialect.Answers.ECHO ? Frame.Mode.READ : Frame.Mode.UNMARKED;
        return Frame.of(request.id(), otherGroup ? 1 : request.group(), mode, code, data);
    }

    private Frame fromStranger(Frame reply) {
        byte[] data = reply.data();
        int first = reply.isRefusal() ? 0 : dialect.subCommandLength(reply.code());
        data[first] = reply.code() == ToyDialect.STATUS ? (byte) (data[0] ^ ToyDialect.ACK ^ ToyDialect.NAV) : -1;
        return reply.withAddress(STRANGER, reply.group()).withData(data);
    }

    private void sayWithFaults(byte[] frame) {
        if (dice.strikes(Fault.LOST_REPLY)) {
            return;
        }
        ByteArrayOutputStream burst = new ByteArrayOutputStream();
        burst.writeBytes(frame);
        if (dice.strikes(Fault.DUPLICATE) && !repeatsLate) {
            burst.writeBytes(frame);
        }
        byte[] bytes = burst.toByteArray();
        if (dice.strikes(Fault.CORRUPTION)) {
            int at = frame.length - 1 - dice.below(2);
            bytes[at] ^= (byte) (1 + dice.below(255));
            if (dialect.framing().isText()) {
                // With no checksum, damage shows only if it leaves a character that cannot stand there.
                bytes[at] |= (byte) 0x80;
            }
        }
        say(bytes);
        while (repeatsLate && dice.strikes(Fault.DUPLICATE)) {
            busyUntil += dice.millisBelow(200);
            say(frame);
        }
    }

    private void say(byte[] bytes) {
        clock.at(busyUntil, () -> {
            newConnection = false;
            wire.accept(bytes);
        });
    }

    private byte[] encode(Frame reply) {
        return dialect.encodeReply(reply);
    }
}
