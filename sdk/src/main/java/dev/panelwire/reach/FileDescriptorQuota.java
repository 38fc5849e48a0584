package dev.panelwire.reach;

import dev.panelwire.transport.FileDescriptors;
import java.util.Collection;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * A line's share of the file descriptors, where there are too few for every line to stay open.
 *
 * @param permits null if the line stays open while it is watched. Otherwise each poll takes one, and connects anew
 */
record FileDescriptorQuota(@Nullable Semaphore permits) {
    /** Gives each line its share, and returns how many lines tasks may have open at once. */
    static int distribute(Collection<SharedLine> lines) {
        // The descriptors that these lines hold already count as spare too, of which the allowance is a third.
        int held = (int) lines.stream().filter(SharedLine::hasLinks).count();
        int allowance = FileDescriptors.allowance(lines.size()) + held / 3;
        boolean tooFew = allowance < lines.size();
        // The allowance leaves room for the files that tasks write. Polls write none, so a watch may have more.
        int keptOpen = allowance + allowance * 2 / 3;
        Semaphore permits = new Semaphore(Math.max(1, allowance / 4));
        for (SharedLine line : lines) {
            line.limitTo(tooFew ? new FileDescriptorQuota(keptOpen-- > 0 ? null : permits) : null);
        }
        return tooFew ? allowance : Integer.MAX_VALUE;
    }
}
