package dev.panelwire.portable;

import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.transport.IoLoop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One task on the members of a fleet, and their outcomes.
 *
 * @param <T> what the task returns
 */
final class FleetTask<T extends @Nullable Object> {
    private final List<Member> members;
    private final BiFunction<SharedLine, Member, T> task;
    private final Consumer<Outcome<T>> progress;
    private final Map<SharedLine, List<Integer>> indexesByLine = new LinkedHashMap<>();
    private final Map<Integer, Outcome<T>> outcomes = new TreeMap<>();
    private final ReentrantLock reporting = new ReentrantLock();

    FleetTask(
            List<Member> members,
            List<SharedLine> lines,
            BiFunction<SharedLine, Member, T> task,
            Consumer<Outcome<T>> progress) {
        this.members = members;
        this.task = task;
        this.progress = progress;
        for (int index = 0; index < members.size(); index++) {
            indexesByLine
                    .computeIfAbsent(lines.get(index), unused -> new ArrayList<>(1))
                    .add(index);
        }
    }

    /** Returns the outcomes in the members' order, or passes on an Error of the task or a failure of the listener. */
    List<Outcome<T>> runOn(LineScheduler scheduler) {
        boolean acquired = acquireLoop();
        try {
            scheduler.runOnEach(List.copyOf(indexesByLine.keySet()), this::serve, this::skip);
        } finally {
            if (acquired) {
                IoLoop.release();
            }
        }
        return List.copyOf(outcomes.values());
    }

    // Under a limit on threads, the links must have theirs before the workers take the rest.
    private static boolean acquireLoop() {
        try {
            IoLoop.acquire().beforeBlocking();
            return true;
        } catch (IOException toldByEachLink) {
            return false;
        }
    }

    private void serve(SharedLine line) {
        line.beginTurn();
        try {
            for (int index : Objects.requireNonNull(indexesByLine.get(line))) {
                Member member = members.get(index);
                report(index, () -> {
                    if (Thread.currentThread().isInterrupted()) {
                        throw interruptedBefore(member);
                    }
                    return task.apply(line, member);
                });
            }
        } finally {
            line.endTurn();
        }
    }

    private void skip(SharedLine line) {
        for (int index : Objects.requireNonNull(indexesByLine.get(line))) {
            report(index, () -> {
                throw interruptedBefore(members.get(index));
            });
        }
    }

    private void report(int index, Supplier<T> work) {
        Outcome<T> outcome = Outcome.of(members.get(index), work);
        reporting.lock();
        try {
            outcomes.put(index, outcome);
            progress.accept(outcome);
        } finally {
            reporting.unlock();
        }
    }

    private static CallInterruptedException interruptedBefore(Member member) {
        return new CallInterruptedException("Interrupted before anything was sent to " + member + ".", false);
    }
}
