package dev.panelwire.exchange;

import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;

/** A connection that adds noise, splits bursts, echoes, stalls, breaks, dies when idle and is slow to free. */
final class FaultyLine implements Transport {
    private static final boolean TRACE = Boolean.getBoolean("trace");

    int notices;
    int connection;

    private final Dice dice;
    private final Habits habits;
    private final FakeClock clock;
    private final int baud;
    private final Consumer<byte[]> displays;
    private final Runnable accepted;
    private Exchange exchange;

    private boolean up;
    private boolean stalled;
    private boolean deaf;
    private boolean turnedAway;
    private boolean unread;
    private long freeAt;
    private long slotFreeAt;
    private long usedAt;
    private long offTheWireAt;

    FaultyLine(Dice dice, Habits habits, FakeClock clock, int baud, Consumer<byte[]> displays, Runnable accepted) {
        this.habits = habits;
        this.accepted = accepted;
        slotFreeAt = habits.slotRelease();
        this.dice = dice;
        this.clock = clock;
        this.baud = baud;
        this.displays = displays;
    }

    void attach(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Carries bytes to the controller. As through a gateway, they go to whichever connection is the newest. */
    void carry(byte[] burst, boolean maySplit) {
        if (dice.strikes(Fault.NOISE)) {
            deliver(dice.bytes(1 + dice.below(8)));
        }
        if (dice.strikes(Fault.STRAY_SIZE)) {
            deliver(new byte[] {(byte) (2 + dice.below(40))});
        }
        int from = 0;
        while (from < burst.length) {
            int to = maySplit && dice.strikes(Fault.SPLIT) ? from + 1 + dice.below(burst.length - from) : burst.length;
            deliver(Arrays.copyOfRange(burst, from, to));
            from = to;
        }
    }

    /** Hands over bytes from before the connection, as a converter does on accepting it. */
    void handOver(byte[] stale) {
        int current = connection;
        clock.at(clock.now() + dice.millisBelow(10), () -> {
            if (current == connection) {
                exchange.received(stale, stale.length, clock.now());
            }
        });
    }

    private void deliver(byte[] bytes) {
        freeAt = Math.max(freeAt, clock.now()) + dice.millisBelow(5);
        clock.at(freeAt, () -> {
            if (up && !deaf) {
                usedAt = clock.now();
                exchange.received(bytes, bytes.length, clock.now());
            }
        });
    }

    @Override
    public void connect() {
        boolean busy = clock.now() < slotFreeAt;
        if (dice.strikes(Fault.REFUSED_CONNECTION) || (busy && !habits.acceptsWhenBusy())) {
            soon(() -> exchange.lost("Refused.", null, clock.now()));
        } else if (busy) {
            soon(() -> {
                turnedAway = true;
                exchange.connected(clock.now());
                soon(() -> exchange.lost("Busy.", unread ? new IOException("reset") : null, clock.now()));
            });
        } else if (!dice.strikes(Fault.UNANSWERED_CONNECTION)) {
            soon(() -> {
                up = true;
                usedAt = clock.now();
                exchange.connected(clock.now());
                accepted.run();
            });
        }
    }

    @Override
    public boolean write(byte[] bytes) {
        if (turnedAway) {
            unread = true;
            return true;
        }
        if (!up || clock.now() < offTheWireAt) {
            throw new AssertionError(up ? "pile-up: a write faster than the wire" : "a write with no connection");
        }
        offTheWireAt = clock.now() + (baud == 0 ? 0 : bytes.length * 10 * FakeClock.SECOND / baud);
        deaf |= habits.idleLimit() != Habits.NONE && clock.now() - usedAt > habits.idleLimit();
        usedAt = clock.now();
        if (deaf) {
            return true;
        }
        stalled |= dice.strikes(Fault.STALLED_WRITE);
        if (stalled) {
            return false;
        }
        if (dice.strikes(Fault.ECHO)) {
            carry(bytes, true);
        }
        if (dice.strikes(Fault.DROPPED_CONNECTION)) {
            soon(() -> exchange.lost("Dropped.", null, clock.now()));
        }
        displays.accept(bytes);
        if (baud > 0) {
            soon(() -> exchange.written(clock.now()));
        }
        return baud == 0;
    }

    @Override
    public void disconnect() {
        connection++;
        slotFreeAt = up && !deaf ? clock.now() + habits.slotRelease() : slotFreeAt;
        up = false;
        deaf = false;
        turnedAway = false;
        unread = false;
        stalled = false;
    }

    @Override
    public void notice(Destination spoken, Frame notice) {
        notices++;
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
        return "a faulty line";
    }

    @Override
    public void observe(Traffic traffic, byte[] bytes) {
        if (TRACE) {
            System.out.println(clock.now() / FakeClock.MILLI + " ms, connection " + connection + ": " + traffic + " "
                    + Hex.format(bytes));
        }
    }

    private void soon(Runnable event) {
        int current = connection;
        clock.at(clock.now() + dice.millisBelow(30), () -> {
            if (current == connection) {
                event.run();
            }
        });
    }
}
