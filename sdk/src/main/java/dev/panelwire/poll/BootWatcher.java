package dev.panelwire.poll;

import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Dialect;
import java.util.Map;

/**
 * Tells a start from a loss. Many displays are silent while they boot, so silence that follows standby or a switch-on is
 * no loss until the time has passed that the spec gives a boot. Without such a time, all silence is a loss.
 */
final class BootWatcher {
    private static final long NEVER = Long.MIN_VALUE;

    private String power = "";
    private long bootNanos;
    private long bootEnd = NEVER;
    private long shutdownEnd = NEVER;

    /** Notes the power that a display reports: on, off or starting. */
    void heard(String word, Dialect dialect, long now) {
        if (word.equals(power)) {
            bootEnd = word.equals("off") ? NEVER : bootEnd;
            return;
        }
        bootNanos = busyAfter("on", dialect);
        if (word.equals("off")) {
            bootEnd = NEVER;
            shutdownEnd = power.isEmpty() ? NEVER : now + busyAfter("off", dialect);
        } else if (bootEnd < now && (word.equals(Features.STARTING) || !power.isEmpty())) {
            bootEnd = now + bootNanos;
        }
        power = word;
    }

    /** Notes silence, and returns whether a boot would explain it. */
    boolean excusesSilence(long now) {
        if (power.equals("off") && bootEnd == NEVER) {
            bootEnd = now + bootNanos;
        }
        return now < bootEnd;
    }

    /** Returns whether it has only just switched off. Some displays then leave the network, which is no sign of a start. */
    boolean wasShuttingDown() {
        return power.equals("off") && bootEnd - bootNanos < shutdownEnd;
    }

    /** Notes that the display that answers next may be in any state. */
    void forget() {
        power = "";
        bootEnd = NEVER;
    }

    private static long busyAfter(String word, Dialect dialect) {
        return dialect.portable(Features.POWER).stream()
                .flatMap(path -> dialect.command(path.command()).busy().stream()
                        .filter(busy -> busy.blocksAll()
                                && busy.follows(Map.of(path.field(), dialect.portableValue(Features.POWER, word)))))
                .mapToLong(busy -> busy.duration().toNanos())
                .max()
                .orElse(0);
    }
}
