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
    private final Random random;
    private final Map<Fault, Double> rates = new EnumMap<>(Fault.class);
    private final Deque<Fault> onNextRequests = new ArrayDeque<>();
    private int connectionsToRefuse;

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
        if (fault == Fault.REFUSED_CONNECTION) {
            connectionsToRefuse++;
        } else {
            onNextRequests.add(fault);
        }
    }

    boolean refusesConnection() {
        if (connectionsToRefuse > 0) {
            connectionsToRefuse--;
            return true;
        }
        return strikes(Fault.REFUSED_CONNECTION);
    }

    Set<Fault> forRequest() {
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        if (!onNextRequests.isEmpty()) {
            faults.add(onNextRequests.remove());
        }
        for (Fault fault : rates.keySet()) {
            if (fault != Fault.REFUSED_CONNECTION && strikes(fault)) {
                faults.add(fault);
            }
        }
        return faults;
    }

    private boolean strikes(Fault fault) {
        Double rate = rates.get(fault);
        return rate != null && random.nextDouble() < rate;
    }
}
