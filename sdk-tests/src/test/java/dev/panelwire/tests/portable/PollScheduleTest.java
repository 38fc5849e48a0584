package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.FrameListener;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each test says only that a poll is not too early, which a busy machine cannot upset. */
@Timeout(90)
class PollScheduleTest {
    @Test
    void eachDisplayHasItsOwnMomentInTheInterval() throws InterruptedException {
        List<List<Long>> polls = new ArrayList<>();
        List<Member> members = new ArrayList<>();
        try (Simulator chain = Simulator.builder("sicp-1.88").ids(1, 2, 3, 4).start()) {
            for (int id = 1; id <= 4; id++) {
                polls.add(new CopyOnWriteArrayList<>());
                members.add(timing(chain, polls.get(id - 1)).id(id).build());
            }
            long start = System.nanoTime();
            try (Fleet fleet = Fleet.of(members)) {
                fleet.watch(List.of(Feature.POWER), Duration.ofSeconds(1), event -> {});
                Events.await(() -> polls.stream().allMatch(times -> times.size() >= 2));
            }

            assertThat(millisBetween(start, polls.get(1).get(1))).isGreaterThanOrEqualTo(250);
            assertThat(millisBetween(start, polls.get(2).get(1))).isGreaterThanOrEqualTo(500);
            assertThat(millisBetween(start, polls.get(3).get(1))).isGreaterThanOrEqualTo(750);
            assertThat(millisBetween(start, polls.get(0).get(1))).isGreaterThanOrEqualTo(1000);
        }
    }

    @Test
    void aLostDisplayIsPolledAfterOneTwoFourAndThenEightIntervals() throws InterruptedException {
        List<Long> polls = new CopyOnWriteArrayList<>();
        try (Simulator dead = Simulator.start("sicp-1.88")) {
            dead.display().unplug();
            Member member =
                    timing(dead, polls).timeout(Duration.ofMillis(5)).retries(0).build();
            long start = System.nanoTime();
            try (Fleet fleet = Fleet.of(List.of(member))) {
                fleet.watch(List.of(Feature.POWER), Duration.ofMillis(100), event -> {});
                Events.await(() -> polls.size() >= 8);
            }

            // A stall of this process excuses up to three polls, so only the last four are sure to have backed off.
            assertThat(millisBetween(start, polls.get(7))).isGreaterThanOrEqualTo((3 + 1 + 2 + 4 + 8) * 100);
        }
    }

    private static Member.Builder timing(Simulator simulator, List<Long> requests) {
        return Member.builder("display", simulator.target())
                .dialect(Dialects.named("sicp-1.88"))
                .listener(new FrameListener() {
                    @Override
                    public void sent(byte[] frame) {
                        requests.add(System.nanoTime());
                    }
                });
    }

    private static long millisBetween(long from, long to) {
        return Duration.ofNanos(to - from).toMillis();
    }
}
