package dev.panelwire.exchange;

import java.util.Arrays;
import java.util.function.Consumer;

/** A connection that adds noise, splits bursts, echoes, stalls and breaks. */
final class FaultyLine implements Line {
    private final Dice dice;
    private final FakeClock clock;
    private final int baud;
    private final Consumer<byte[]> displays;
    private Exchange exchange;
    private int connection;
    private boolean up;
    private boolean stalled;
    private long freeAt;

    FaultyLine(Dice dice, FakeClock clock, int baud, Consumer<byte[]> displays) {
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

    private void deliver(byte[] bytes) {
        freeAt = Math.max(freeAt, clock.now()) + dice.millisBelow(5);
        clock.at(freeAt, () -> {
            if (up) {
                exchange.received(bytes, bytes.length, clock.now());
            }
        });
    }

    @Override
    public void connect() {
        if (dice.strikes(Fault.REFUSED_CONNECTION)) {
            soon(() -> exchange.lost("Refused.", null, clock.now()));
        } else if (!dice.strikes(Fault.UNANSWERED_CONNECTION)) {
            soon(() -> {
                up = true;
                exchange.connected(clock.now());
            });
        }
    }

    @Override
    public boolean write(byte[] bytes) {
        if (!up) {
            throw new AssertionError("a write with no connection");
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
        up = false;
        stalled = false;
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public String name() {
        return "a faulty line";
    }

    @Override
    public void observe(Traffic traffic, byte[] bytes) {}

    private void soon(Runnable event) {
        int current = connection;
        clock.at(clock.now() + dice.millisBelow(30), () -> {
            if (current == connection) {
                event.run();
            }
        });
    }
}
