package dev.panelwire.schedule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who has one line, and the jobs that wait for it. The scheduler's lock guards it. */
final class LineQueue {
    /** A job with the task that it belongs to. */
    record Entry(Task task, Job job) {
        // Linking the generated equals would cost a short-lived program tens of milliseconds.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Entry that && task.equals(that.task) && job.equals(that.job);
        }

        @Override
        public int hashCode() {
            return job.hashCode();
        }
    }

    final Job.Turns line;
    final Deque<Entry> waiting = new ArrayDeque<>(2);

    /** The jobs that have been run and have not ended, by their displays. */
    final Map<Object, Entry> begun = new HashMap<>(2);

    /** The task whose turn it is, though it may still lack a thread. */
    @Nullable
    Task holder;

    /** The thread to interrupt. With no holder, it does work that gives way to tasks. */
    @Nullable
    Thread thread;

    LineQueue(Job.Turns line) {
        this.line = line;
    }

    /** Returns the job that has waited longest, of those whose display no other job has. */
    @Nullable
    Entry next() {
        for (Entry entry : waiting) {
            if (begun.getOrDefault(entry.job.display(), entry).equals(entry)) {
                return entry;
            }
        }
        return null;
    }

    void withdraw(Task task) {
        waiting.removeIf(entry -> entry.task.equals(task));
        begun.values().removeIf(entry -> entry.task.equals(task));
    }
}
