package dev.panelwire.exchange;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The seeded chance of one schedule. */
final class Dice {
    private static final double[] RATES = {0, 0, 0, 0.03, 0.1, 0.3};

    private final SplittableRandom random;
    private final double[] rates = new double[Fault.values().length];

    Dice(long seed) {
        random = new SplittableRandom(seed);
        Arrays.setAll(rates, fault -> RATES[random.nextInt(RATES.length)]);
    }

    boolean strikes(Fault fault) {
        return random.nextDouble() < rates[fault.ordinal()];
    }

    /** Ends all faults. */
    void heal() {
        Arrays.fill(rates, 0);
    }

    void setRate(Fault fault, double rate) {
        rates[fault.ordinal()] = rate;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    long millisBelow(int bound) {
        return random.nextLong(bound * FakeClock.MILLI);
    }

    byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }
}
