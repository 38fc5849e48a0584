package dev.panelwire;

import dev.panelwire.error.InvalidValueException;
import java.time.Duration;

/** Checks the numbers and durations that users set. */
final class OptionChecks {
    private static final Duration LONGEST = Duration.ofHours(24);

    private OptionChecks() {}

    static int within(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidValueException(
                    "The " + name + " must be in " + least + ".." + most + ", not " + value + ".");
        }
        return value;
    }

    static Duration atLeast(String name, Duration value, int leastMillis) {
        if (value.compareTo(Duration.ofMillis(leastMillis)) < 0 || value.compareTo(LONGEST) > 0) {
            throw new InvalidValueException("The " + name + " must be from " + leastMillis + " ms to 24 hours.");
        }
        return value;
    }
}
