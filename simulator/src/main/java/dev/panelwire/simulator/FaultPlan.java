package dev.panelwire.simulator;

import dev.panelwire.error.InvalidValueException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** Decides which faults befall each request and each connection. */
final class FaultPlan {
    private static final Set<Fault> ON_CONNECTIONS =
            EnumSet.of(Fault.REFUSED_CONNECTION, Fault.STALE_ACK, Fault.STALE_FIRST_REPLY, Fault.GREETING_ERROR);

    private final Random random;
    private final Map<Fault, Double> rates = new EnumMap<>(Fault.class);
    private final Deque<Fault> onNextRequests = new ArrayDeque<>();
    private final Deque<Fault> onNextConnections = new ArrayDeque<>();

    FaultPlan(long seed, Map<Fault, Double> rates) {
        // Random's first draws are nearly alike for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
        rates.forEach(this::setRate);
    }

    static double checkedRate(double rate) {
        if (!(rate >= 0 && rate <= 1)) {
            throw new InvalidValueException("A fault's rate must be from 0 to 1, not " + rate + ".");
        }
        return rate;
    }

    Random random() {
        return random;
    }

    void setRate(Fault fault, double rate) {
        if (checkedRate(rate) == 0) {
            rates.remove(fault);
        } else {
            rates.put(fault, rate);
        }
    }

    void playOnce(Fault fault) {
        (ON_CONNECTIONS.contains(fault) ? onNextConnections : onNextRequests).add(fault);
    }

    Set<Fault> forConnection() {
        return draw(onNextConnections, true);
    }

    Set<Fault> forRequest() {
        return draw(onNextRequests, false);
    }

    private Set<Fault> draw(Deque<Fault> waiting, boolean onConnection) {
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        if (!waiting.isEmpty()) {
            faults.add(waiting.remove());
        }
        rates.forEach((fault, rate) -> {
            if (ON_CONNECTIONS.contains(fault) == onConnection && random.nextDouble() < rate) {
                faults.add(fault);
            }
        });
        return faults;
    }
}
