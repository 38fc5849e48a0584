package dev.panelwire.poll;

import static dev.panelwire.poll.ScriptedDisplay.POWER;
import static dev.panelwire.poll.ScriptedDisplay.VOLUME;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PollScheduleTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final FakeWatch watch = new FakeWatch();
    private final ScriptedDisplay display = new ScriptedDisplay(watch);

    @Test
    void eachDisplayHasItsOwnMomentInTheInterval() {
        ScriptedDisplay[] wall =
                Stream.generate(() -> new ScriptedDisplay(watch)).limit(4).toArray(ScriptedDisplay[]::new);
        watch.start(SECOND, List.of("power"), wall);

        watch.run(2);

        assertThat(wall[0].timesOf(POWER)).containsExactly(0L, 1000L);
        assertThat(wall[1].timesOf(POWER)).containsExactly(2L, 250L, 1250L);
        assertThat(wall[2].timesOf(POWER)).containsExactly(4L, 500L, 1500L);
        assertThat(wall[3].timesOf(POWER)).containsExactly(6L, 750L, 1750L);
    }

    @Test
    void aLostDisplayIsPolledAfterOneTwoFourAndThenEightIntervals() {
        display.setSilent(true);
        watch.start(SECOND, List.of("power"), display);

        assertThat(watch.run(30)).containsExactly("lost");

        assertThat(display.timesOf(POWER)).containsExactly(0L, 1000L, 3000L, 7000L, 15_000L, 23_000L);
    }

    @Test
    void theWaitForALostDisplayStopsGrowingAtAMinute() {
        display.setSilent(true);
        watch.start(Duration.ofSeconds(30), List.of(), display);

        watch.run(240);

        assertThat(display.timesOf(POWER)).containsExactly(0L, 30_000L, 90_000L, 150_000L, 210_000L);
    }

    @Test
    void aGetThatIsIgnoredIsNoLossAndBacksOffUntilThePowerChanges() {
        display.ignores = code -> code == VOLUME;
        watch.start(SECOND, List.of("power", "volume"), display);

        assertThat(watch.run(9)).containsExactly("power true", "volume unavailable");
        display.on = false;
        assertThat(watch.run(2)).containsExactly("power true -> false");
        display.on = true;
        assertThat(watch.run(2)).containsExactly("power false -> true");

        assertThat(display.timesOf(VOLUME)).containsExactly(0L, 1000L, 3000L, 7000L, 11_000L, 12_000L);
    }

    @Test
    void threePollsThatGoUnansweredWhileThisProcessStallsAreNoLoss() {
        display.setSilent(true);
        display.whenAsked = () -> watch.stall(Duration.ofMillis(700));
        watch.start(SECOND, List.of("power"), display);

        assertThat(watch.run(3)).isEmpty();
        assertThat(watch.run(1)).containsExactly("lost");
    }

    @Test
    void aDisplayIsNotPolledWhileItsListenerIsBehindOrOnceItIsDropped() {
        Polling<PolledDisplay> polling = watch.start(SECOND, List.of("power"), display);
        watch.behind = true;
        watch.run(2);
        watch.behind = false;
        watch.run(1);

        polling.setDisplays(List.of(), kept -> kept);
        watch.run(5);

        assertThat(display.timesOf(POWER)).containsExactly(2000L);
    }

    @Test
    void anUnforeseenFailureIsToldAndThePollsGoOn() {
        List<Throwable> reported = new ArrayList<>();
        Thread.UncaughtExceptionHandler usual = Thread.currentThread().getUncaughtExceptionHandler();
        Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> reported.add(thrown));
        try {
            watch.start(SECOND, List.of("power", "volume"), display);
            assertThat(watch.run(1)).containsExactly("power true", "volume 30");
            // The second get of a poll is sent from the callback of the first.
            display.ignores = code -> {
                if (code == VOLUME) {
                    throw new StackOverflowError();
                }
                return false;
            };

            assertThat(watch.run(5)).containsExactly("volume unavailable");
            display.setSilent(false);
            assertThat(watch.run(10)).containsExactly("volume 30");
        } finally {
            Thread.currentThread().setUncaughtExceptionHandler(usual);
        }
        assertThat(reported).isNotEmpty().hasOnlyElementsOfType(StackOverflowError.class);
        assertThat(display.openPolls).isZero();
    }
}
