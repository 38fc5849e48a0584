package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The tasks here send nothing, so no member is ever connected to. */
@Timeout(60)
class FleetSchedulingTest {
    private final CompletableFuture<Boolean> release = new CompletableFuture<>();
    private final ExecutorService callers = Executors.newCachedThreadPool();
    private final AtomicInteger begun = new AtomicInteger();

    @AfterEach
    void stop() {
        release.complete(true);
        callers.shutdown();
    }

    @Test
    void stuckMembersTakeNoMoreThan256ThreadsAndHoldUpNoOtherLink() throws Exception {
        try (Fleet fleet = Fleet.of(members(600))) {
            Set<Thread> threads = ConcurrentHashMap.newKeySet();
            var slow = callers.submit(() -> fleet.ask(
                    (member, display) -> {
                        threads.add(Thread.currentThread());
                        return member.name().equals("599") || block();
                    },
                    outcome -> {}));
            Events.await(() -> begun.get() >= 240);

            Fleet last = fleet.select(member -> member.name().equals("599"));
            assertThat(last.ask(display -> "done").get(0).get()).isEqualTo("done");

            if (Runtime.version().feature() >= 21) {
                Events.await(() -> begun.get() == 599);
                assertThat(threads).allMatch(thread -> thread.toString().startsWith("VirtualThread"));
            } else {
                assertThat(threads).hasSizeLessThanOrEqualTo(256);
            }
            release.complete(true);
            assertThat(slow.get()).hasSize(600).allMatch(Outcome::get);
        }
    }

    @Test
    void aTaskThatWaitsForALinkCanBeInterrupted() throws Exception {
        try (Fleet fleet = Fleet.of(members(2))) {
            var slow = callers.submit(
                    () -> fleet.select(member -> member.name().equals("0")).ask(display -> block()));
            Events.await(() -> begun.get() == 1);
            Thread caller = Thread.currentThread();

            List<Outcome<String>> outcomes = fleet.ask((member, display) -> "done", first -> caller.interrupt());

            assertThat(Thread.interrupted()).isTrue();
            assertThat(outcomes.get(0).failure()).containsInstanceOf(CallInterruptedException.class);
            assertThat(outcomes.get(1).get()).isEqualTo("done");
            release.complete(true);
            assertThat(slow.get().get(0).get()).isTrue();
        }
    }

    @Test
    void everyLinkGetsTheTasksOneAtATimeAndInTheSameOrder() throws Exception {
        try (Fleet fleet = Fleet.of(members(300))) {
            Map<Member, String> orders = new ConcurrentHashMap<>();
            var tasks = IntStream.range(0, 8)
                    .mapToObj(task -> callers.submit(() -> fleet.ask(
                            (member, display) -> orders.put(member, orders.getOrDefault(member, "") + task),
                            outcome -> {})))
                    .toList();
            for (var task : tasks) {
                task.get();
            }

            assertThat(orders).hasSize(300);
            assertThat(Set.copyOf(orders.values())).singleElement().asString().hasSize(8);
        }
    }

    @Test
    void everyMemberHasItsOutcomeHoweverFewThreadsThereAre() {
        for (int limit : List.of(0, 1, 3)) {
            AtomicInteger left = new AtomicInteger(limit);
            try (Fleet fleet = fleetOn(work -> {
                if (left.getAndDecrement() <= 0) {
                    throw new OutOfMemoryError("unable to create native thread");
                }
                callers.execute(work);
            })) {
                assertThat(fleet.ask(display -> true)).hasSize(50).allMatch(Outcome::get);
            }
        }
    }

    @Test
    void tasksRunOnTheUsersExecutor() {
        try (Fleet fleet = fleetOn(Runnable::run)) {
            assertThat(fleet.ask(display -> Thread.currentThread()))
                    .extracting(Outcome::get)
                    .containsOnly(Thread.currentThread());
        }
    }

    @Test
    void anErrorIsPassedOnOnceTheOthersHaveEndedAndTheFleetGoesOn() {
        try (Fleet fleet = Fleet.of(members(5))) {
            assertThatThrownBy(() -> fleet.run(display -> {
                        if (begun.incrementAndGet() == 1) {
                            throw new AssertionError("broken");
                        }
                    }))
                    .isInstanceOf(CompletionException.class)
                    .hasRootCauseMessage("broken");
            assertThat(begun).hasValue(5);
            assertThat(fleet.ask(display -> true)).allMatch(Outcome::get);
        }
    }

    @Test
    void aTaskThatStartsAnotherFailsWhereItWouldHang() {
        try (Fleet fleet = Fleet.of(members(1))) {
            assertThat(fleet.run(display -> fleet.run(inner -> {})).get(0).failure())
                    .containsInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void closingASelectionLeavesItsFleetOpen() {
        try (Fleet fleet = Fleet.of(members(1))) {
            Fleet selection = fleet.select(member -> true);
            selection.close();

            assertThat(selection.ask(display -> true).get(0).failure()).containsInstanceOf(LinkLostException.class);
            assertThat(fleet.ask(display -> true).get(0).get()).isTrue();
        }
    }

    private boolean block() {
        begun.incrementAndGet();
        return release.join();
    }

    private static Fleet fleetOn(Executor executor) {
        return Fleet.of(members(50), LinkOptions.defaults(), Detection::requireDialect, executor);
    }

    private static List<Member> members(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Member.builder(String.valueOf(i), "127.0.0.1:" + (20_000 + i))
                        .dialect(Dialects.named("sicp-1.88"))
                        .build())
                .toList();
    }
}
