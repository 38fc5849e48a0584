package dev.panelwire.portable;

import dev.panelwire.transport.FileDescriptors;
import java.util.List;
import java.util.concurrent.Semaphore;

/**
 * A line's share of the file descriptors, where there are too few for every line to stay open.
 *
 * @param openWhileWatched false if it is connected anew for each poll, with one of the permits
 */
record FileDescriptorQuota(boolean openWhileWatched, Semaphore permits) {
    /** Gives each line its share if there are too few, and returns how many lines tasks may have open at once. */
    static int distribute(List<SharedLine> lines) {
        int allowance = FileDescriptors.allowance(lines.size());
        if (allowance < lines.size()) {
            // The allowance leaves room for the files that tasks write. Polls write none, so a watch may have more.
            int keptOpen = allowance + allowance * 2 / 3;
            Semaphore permits = new Semaphore(Math.max(1, allowance / 4));
            for (int i = 0; i < lines.size(); i++) {
                lines.get(i).limitTo(new FileDescriptorQuota(i < keptOpen, permits));
            }
        }
        return allowance;
    }
}
