package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import dev.panelwire.portable.Visit;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class VisitTest {
    private static final Duration LONG = Duration.ofHours(1);
    private static final Duration MOMENT = Duration.ofMillis(5);

    private final Simulator chain = Simulator.builder("sicp-1.88").ids(1, 2, 3).start();
    private final Fleet fleet = Fleet.builder()
            .members(IntStream.rangeClosed(1, 3).mapToObj(this::tile).toList())
            .build();
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final ExecutorService callers = Executors.newCachedThreadPool();

    @AfterEach
    void closeAll() {
        callers.shutdownNow();
        fleet.close();
        chain.close();
    }

    @Test
    void theDisplaysOfAChainWaitOutTheirPausesTogether() {
        Set<Visit> seen = ConcurrentHashMap.newKeySet();

        List<Outcome<String>> outcomes = visit(fleet, LONG, visit -> {
            calls.add(visit.member().name());
            if (seen.add(visit)) {
                visit.display().powerOn();
                visit.comeBackIn(MOMENT);
                return "ignored";
            }
            return "on: " + visit.display().isOn();
        });

        assertThat(calls).containsExactly("1", "2", "3", "1", "2", "3");
        assertThat(outcomes).extracting(Outcome::get).containsOnly("on: true");
    }

    @Test
    void aLaterTaskWaitsForAPausedMemberAndNotForItsNeighbours() throws Exception {
        AtomicBoolean booted = new AtomicBoolean();
        var first = callers.submit(() -> visit(only(1), LONG, visit -> {
            if (booted.get()) {
                return calls.add("first ends");
            }
            visit.comeBackIn(MOMENT);
            return calls.isEmpty() && calls.add("first begins");
        }));
        Events.await(() -> !calls.isEmpty());

        fleet.ask((member, display) -> calls.add("second on " + member), outcome -> {
            if (outcome.member().id() == 3) {
                booted.set(true);
            }
        });

        assertThat(calls).containsExactly("first begins", "second on 2", "second on 3", "first ends", "second on 1");
        assertThat(first.get().get(0).get()).isTrue();
    }

    @Test
    void aPauseHoldsNoThread() {
        Set<Visit> seen = ConcurrentHashMap.newKeySet();
        List<Member> apart = IntStream.range(0, 20)
                .mapToObj(i -> Member.builder("a", "127.0.0.1:" + (20_000 + i)).build())
                .toList();
        try (Fleet narrow =
                Fleet.builder().members(apart).executor(Runnable::run).build()) {
            List<Outcome<Integer>> outcomes = visit(narrow, LONG, visit -> {
                seen.add(visit);
                if (seen.size() < apart.size()) {
                    visit.comeBackIn(MOMENT);
                }
                return seen.size();
            });

            assertThat(outcomes).extracting(Outcome::get).containsOnly(20);
        }
    }

    @Test
    void theDeadlineCountsTheWaitForTheLine() throws Exception {
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        var holder = callers.submit(() -> only(1).ask(display -> calls.add("held") && release.join()));
        Events.await(() -> !calls.isEmpty());

        List<Outcome<Boolean>> outcomes =
                visit(fleet, MOMENT, visit -> visit.display().isOn());
        release.complete(true);

        assertThat(outcomes)
                .hasSize(3)
                .allSatisfy(outcome -> assertThatThrownBy(outcome::get)
                        .isInstanceOf(LinkBusyException.class)
                        .hasMessageContaining("Nothing was sent"));
        assertThat(holder.get().get(0).get()).isTrue();
        assertThat(chain.receivedFrames()).isEmpty();
        assertThat(fleet.ask(Display::isOn)).allMatch(Outcome::get);
    }

    @Test
    void theDeadlineStopsWhatRunsAndWhatPausesAndSaysWhatMayHaveChanged() {
        fleet.ask(Display::isOn);
        chain.display(3).unplug();

        List<Outcome<Boolean>> outcomes = visit(fleet, Duration.ofSeconds(2), visit -> {
            if (visit.member().id() != 2) {
                visit.display().powerOn();
            } else {
                visit.display().isOn();
            }
            visit.comeBackIn(LONG);
            return true;
        });

        assertThat(outcomes)
                .map(outcome -> (NoReplyException) outcome.failure().orElseThrow())
                .allMatch(failure -> failure.getMessage().startsWith("The time ran out"))
                .map(NoReplyException::mayHaveBeenCarriedOut)
                .containsExactly(true, false, true);
    }

    @Test
    void anInterruptEndsAPauseAndFreesTheMember() {
        Thread caller = Thread.currentThread();

        List<Outcome<Boolean>> outcomes = visit(only(1), LONG, visit -> {
            visit.comeBackIn(LONG);
            caller.interrupt();
            return true;
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcomes.get(0).failure()).containsInstanceOf(CallInterruptedException.class);
        assertThat(fleet.ask(Display::isOn)).allMatch(Outcome::get);
    }

    @Test
    void closingTheFleetEndsAPause() throws Exception {
        var paused = callers.submit(() -> visit(only(1), LONG, visit -> {
            visit.comeBackIn(LONG);
            return calls.add("paused");
        }));
        Events.await(() -> !calls.isEmpty());

        fleet.close();

        assertThat(paused.get().get(0).failure()).containsInstanceOf(LinkLostException.class);
    }

    @Test
    void aDisplayThatWasSilentOrInDoubtIsSoughtAfreshInTheNextCall() {
        chain.display(1).preset("power", Map.of("state", "off")).unplug();
        fleet.setMembers(List.of(Member.builder("lobby", chain.target())
                .timeout(Duration.ofMillis(250))
                .build()));

        List<Outcome<String>> outcomes = visit(fleet, LONG, visit -> {
            calls.add("call");
            if (calls.size() == 1) {
                assertThatThrownBy(visit::candidates).isInstanceOf(NoReplyException.class);
                chain.display(1).plugIn();
            } else if (calls.size() == 2) {
                assertThat(visit.candidates()).hasSizeGreaterThan(1);
                assertThat(visit.detection().orElseThrow().dialect()).isEmpty();
                assertThatThrownBy(visit::display).isInstanceOf(UnsupportedException.class);
                visit.candidates().get(0).powerOn();
            } else {
                assertThat(visit.candidates()).containsExactly(visit.display());
                return visit.display().client().dialect().name();
            }
            visit.comeBackIn(Duration.ZERO);
            return "";
        });

        assertThat(outcomes.get(0).get()).isEqualTo("sicp-1.88");
    }

    private static <T> List<Outcome<T>> visit(Fleet on, Duration deadline, Function<Visit, T> task) {
        return on.visit(deadline, task, outcome -> {});
    }

    private Fleet only(int id) {
        return fleet.select(member -> member.id() == id);
    }

    private Member tile(int id) {
        return Member.builder(String.valueOf(id), chain.target())
                .dialect(chain.dialect())
                .id(id)
                .timeout(LONG)
                .build();
    }
}
