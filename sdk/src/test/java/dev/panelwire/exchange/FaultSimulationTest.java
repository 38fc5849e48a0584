package dev.panelwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.framing.Framings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FaultSimulationTest {
    private static final int SCHEDULES = Integer.getInteger("schedules", 10_000);
    private static final int FIRST_SEED = Integer.getInteger("seed", 0);

    static Stream<Named<ToyDialect>> framings() {
        return Stream.of(
                        Named.of("sicp", new ToyDialect(Framings.SICP)),
                        Named.of("sicp-no-group", new ToyDialect(Framings.SICP_NO_GROUP)),
                        Named.of("escaped", new ToyDialect(ToyFramings.escaped(true))),
                        Named.of("hex-lines", new ToyDialect(ToyFramings.hexLines())),
                        Named.of("a6", new ToyDialect(Framings.A6)),
                        Named.of("planar", new ToyDialect(Framings.PLANAR)),
                        Named.of(
                                "lg",
                                new ToyDialect(
                                        Dialects.named("lg-signage").framing(), ToyDialect.Answers.ECHO_OR_REFUSAL)),
                        Named.of(
                                "samsung",
                                new ToyDialect(
                                        Dialects.named("samsung-mdc").framing(), ToyDialect.Answers.ECHO_OR_REFUSAL)))
                .filter(toy -> toy.getName().equals(System.getProperty("framing", toy.getName())));
    }

    @ParameterizedTest
    @MethodSource("framings")
    void everyCallEndsInTimeWithItsOwnAnswerOrAnError(ToyDialect dialect) {
        List<String> broken = new ArrayList<>();
        int calls = 0;
        int answered = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SCHEDULES; seed++) {
            Schedule schedule = new Schedule(seed, dialect, dialect.framing(), Schedule.MEMORY);
            brokenPromise(schedule, seed).ifPresent(broken::add);
            calls += schedule.calls.size();
            answered += (int) schedule.calls.stream()
                    .filter(call -> call.answer != null || call.failure instanceof RefusedException)
                    .count();
        }

        assertThat(broken).isEmpty();
        // Failing every call would keep the promise too.
        assertThat(answered).isGreaterThan(calls / 2);
    }

    @ParameterizedTest
    @MethodSource("framings")
    void catchesARemovedIdCheck(ToyDialect dialect) {
        assertThat(firstBrokenPromise(dialect, new BlindToIds(dialect.framing()), Schedule.MEMORY))
                .contains("wrong answer");
    }

    @ParameterizedTest
    @MethodSource("framings")
    void catchesARemovedLateReplyGuard(ToyDialect dialect) {
        assertThat(firstBrokenPromise(dialect, dialect.framing(), 0)).contains("wrong answer");
    }

    private static String firstBrokenPromise(ToyDialect dialect, Framing clientFraming, long memory) {
        return IntStream.range(0, 500)
                .mapToObj(seed -> brokenPromise(new Schedule(seed, dialect, clientFraming, memory), seed))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse("none");
    }

    private static Optional<String> brokenPromise(Schedule schedule, int seed) {
        try {
            schedule.run();
            return Optional.empty();
        } catch (AssertionError broken) {
            return Optional.of("seed " + seed + ", " + broken.getMessage() + "\n");
        }
    }

    private record BlindToIds(Framing real) implements Framing {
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

        @Override
        public OptionalInt broadcastId() {
            return real.broadcastId();
        }

        @Override
        public boolean isFromAddressee(Frame request, Frame reply) {
            // To be blind to every id would be a framing whose replies have none.
            return reply.id() == FaultyDisplay.STRANGER || real.isFromAddressee(request, reply);
        }
    }
}
