package dev.panelwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextFaultSimulationTest {
    private static final int SCHEDULES = Integer.getInteger("schedules", 3000);
    private static final int FIRST_SEED = Integer.getInteger("seed", 0);

    // Where no fence helps, the stated limit is three time-outs.
    private static final int LIMIT_MILLIS = 2700;

    static Stream<Named<TextDialect>> dialects() {
        return Stream.of(
                        Named.of("lines", new TextDialect(ToyFramings.lines(false), true)),
                        Named.of("nameless", new TextDialect(ToyFramings.lines(false), false)),
                        Named.of("no-id", new TextDialect(ToyFramings.lines(true), true)),
                        Named.of("nameless-no-id", new TextDialect(ToyFramings.lines(true), false)),
                        Named.of("escaped", new TextDialect(ToyFramings.escaped(false), true)))
                .filter(toy -> toy.getName().equals(System.getProperty("framing", toy.getName())));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void noNoticeAndNoLateReplyAnswersACall(TextDialect dialect) {
        List<String> broken = new ArrayList<>();
        int calls = 0;
        int answered = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SCHEDULES; seed++) {
            TextSchedule schedule = new TextSchedule(seed, dialect, dialect.framing(), LIMIT_MILLIS);
            brokenPromise(schedule, seed).ifPresent(broken::add);
            calls += schedule.calls.size();
            answered += (int)
                    schedule.calls.stream().filter(call -> call.answer != null).count();
        }

        assertThat(broken).isEmpty();
        assertThat(answered).isGreaterThan(calls / 2);
    }

    @Test
    void catchesAFrameThatIsReadFromWithinALine() {
        TextDialect dialect = new TextDialect(ToyFramings.lines(false), false).unawareOfNotices();

        assertThat(brokenPromises(dialect, new BlindToLines(dialect.framing()), LIMIT_MILLIS))
                .anyMatch(text -> text.contains("wrong answer"));
    }

    @Test
    void catchesAReplyThatIsLaterThanTheStatedLimit() {
        TextDialect dialect = new TextDialect(ToyFramings.lines(false), false);

        assertThat(brokenPromises(dialect, dialect.framing(), 5000)).anyMatch(text -> text.contains("wrong answer"));
    }

    private static Stream<String> brokenPromises(TextDialect dialect, Framing clientFraming, int latestMillis) {
        return IntStream.range(0, 500)
                .mapToObj(seed -> brokenPromise(new TextSchedule(seed, dialect, clientFraming, latestMillis), seed))
                .flatMap(Optional::stream);
    }

    private static Optional<String> brokenPromise(TextSchedule schedule, int seed) {
        try {
            schedule.run();
            return Optional.empty();
        } catch (AssertionError broken) {
            return Optional.of("seed " + seed + ", " + broken.getMessage() + "\n");
        }
    }

    private record BlindToLines(Framing real) implements Framing {
        @Override
        public byte[] encode(Direction direction, Frame frame) {
            return real.encode(direction, frame);
        }

        @Override
        public Frame decode(Direction direction, byte[] bytes) {
            return real.decode(direction, bytes);
        }

        @Override
        public int measure(Direction direction, byte[] buffer, int from, int to) {
            return real.measure(direction, buffer, from, to);
        }
    }
}
