package dev.panelwire.portable;

import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a task on many displays. Links work at the same time, each on a thread of its own, so a dead one delays no
 * other. Displays on one cable share a link and take turns, in the members' order. Close it when you are done.
 *
 * <p>With more links than the process has file descriptors to spare, they take turns, and each is closed after its own.
 *
 * <p>It is thread-safe, and runs one task at a time. So a task must not start another on its own fleet.
 */
public final class Fleet implements AutoCloseable {
    private static final int MOST_MEMBERS = 10_000;

    private final List<Member> members;
    private final List<SharedLine> lines;
    private final Function<Detection, Dialect> choice;
    private final int mostOpen;
    private final Object running = new Object();

    private Fleet(List<Member> members, LinkOptions options, Function<Detection, Dialect> choice) {
        if (members.size() > MOST_MEMBERS) {
            throw new InvalidValueException(
                    "A fleet has at most " + MOST_MEMBERS + " displays, not " + members.size() + ".");
        }
        this.members = List.copyOf(members);
        this.choice = choice;
        lines = SharedLine.of(this.members, options);
        mostOpen = FileDescriptors.allowance(lines.size());
    }

    /** Returns a fleet of up to 10,000 members. Nothing is connected yet. A member whose dialect is in doubt fails. */
    public static Fleet of(List<Member> members) {
        return of(members, LinkOptions.defaults(), Detection::requireDialect);
    }

    /** Returns a fleet with other link settings, and a way to choose a candidate, or throw, where a dialect is in doubt. */
    public static Fleet of(List<Member> members, LinkOptions options, Function<Detection, Dialect> choice) {
        return new Fleet(members, options, choice);
    }

    /** Returns the members. */
    public List<Member> members() {
        return members;
    }

    /** Does something to every display, and returns how it went for each, in the members' order. */
    public List<Outcome<@Nullable Void>> run(Consumer<Display> task) {
        return this.<@Nullable Void>ask(display -> {
            task.accept(display);
            return null;
        });
    }

    /** Asks every display something, and returns each one's result, in the members' order. */
    public <T extends @Nullable Object> List<Outcome<T>> ask(Function<Display, T> task) {
        return ask((member, display) -> task.apply(display), outcome -> {});
    }

    /**
     * Runs a task that depends on the member, and tells of each outcome as it comes, one at a time. If the thread is
     * interrupted, the members not yet done fail with {@link CallInterruptedException}.
     */
    public <T extends @Nullable Object> List<Outcome<T>> ask(
            BiFunction<Member, Display, T> task, Consumer<Outcome<T>> progress) {
        return askEach((line, member) -> task.apply(member, line.reach(member, choice)), progress);
    }

    /**
     * Does what {@link #ask(BiFunction, Consumer)} does, for displays that may be asleep. It first sends Wake-on-LAN to
     * every member that has an address for it, and seeks each that has no dialect for up to a limit. The task switches
     * the display on, as with {@link Display#powerOnAndWait}.
     */
    public <T extends @Nullable Object> List<Outcome<T>> wakeAndAsk(
            Duration limit, BiFunction<Member, Display, T> task, Consumer<Outcome<T>> progress) {
        synchronized (running) {
            lines.forEach(line -> line.indexes.forEach(index -> line.wake(members.get(index))));
            return askEach((line, member) -> task.apply(member, line.reachWithin(limit, member, choice)), progress);
        }
    }

    private <T extends @Nullable Object> List<Outcome<T>> askEach(
            BiFunction<SharedLine, Member, T> task, Consumer<Outcome<T>> progress) {
        synchronized (running) {
            boolean interrupted = Thread.currentThread().isInterrupted();
            Map<Integer, Outcome<T>> outcomes = new ConcurrentHashMap<>();
            Object reporting = new Object();
            List<CompletableFuture<Void>> ends = new ArrayList<>();
            List<Thread> threads = new ArrayList<>();
            Queue<SharedLine> waiting = new ConcurrentLinkedQueue<>(lines);
            Runnable worker = () -> {
                for (SharedLine line = waiting.poll(); line != null; line = waiting.poll()) {
                    for (int index : line.indexes) {
                        Outcome<T> outcome = serve(line, members.get(index), task);
                        outcomes.put(index, outcome);
                        synchronized (reporting) {
                            progress.accept(outcome);
                        }
                    }
                    if (mostOpen < lines.size()) {
                        line.disconnect();
                    }
                }
            };
            for (int i = 0; i < mostOpen; i++) {
                ends.add(CompletableFuture.runAsync(worker, work -> threads.add(start(work, interrupted))));
            }
            await(threads);
            // This passes on an Error of a task, or a failure of the progress listener.
            ends.forEach(CompletableFuture::join);
            return IntStream.range(0, members.size()).mapToObj(outcomes::get).collect(Collectors.toUnmodifiableList());
        }
    }

    /** Closes every link. Members that a running task has not finished with fail with {@link LinkLostException}. */
    @Override
    public void close() {
        lines.forEach(SharedLine::close);
    }

    private <T extends @Nullable Object> Outcome<T> serve(
            SharedLine line, Member member, BiFunction<SharedLine, Member, T> task) {
        return Outcome.of(member, () -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CallInterruptedException("Interrupted before anything was sent to " + member + ".", false);
            }
            return task.apply(line, member);
        });
    }

    private static Thread start(Runnable work, boolean interrupted) {
        Thread thread = new Thread(
                () -> {
                    if (interrupted) {
                        Thread.currentThread().interrupt();
                    }
                    work.run();
                },
                "panelwire-fleet");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void await(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException passedOn) {
                    interrupted = true;
                    threads.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
