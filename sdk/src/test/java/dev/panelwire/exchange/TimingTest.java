package dev.panelwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.framing.Framings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    private Conversation line = new Conversation(Framings.SICP, 0, false);
    private final Request<?> getPower = line.dialect.get(ToyDialect.POWER);

    @Test
    void aGetIsTriedOnceAndThenForEachRetry() {
        RecordedCall call = line.ask(1, 2, getPower);
        line.pass(9000);

        assertThat(line.sent()).containsExactly("05 01 00 19 1D", "05 01 00 19 1D", "05 01 00 19 1D");
        assertThat(line.endMillis(call)).isEqualTo(3000);
    }

    @Test
    void unansweredFencesAddOneAttemptAndNoMore() {
        line.ask(1, 0, getPower);
        line.pass(1000);
        RecordedCall step = line.ask(1, 2, line.dialect.set(ToyDialect.STEP, 1));
        line.pass(9000);

        assertThat(line.endMillis(step)).isEqualTo(5000);
        assertThat(line.sent()).containsOnlyOnce("06 01 00 41 01 47");
    }

    @Test
    void anAttemptAllowsForTheBaudRate() {
        line.baud = 1000;
        RecordedCall call = line.ask(1, 0, getPower);
        line.pass(9000);

        // 5 bytes out and 64 back, at 10 ms each.
        assertThat(line.endMillis(call)).isEqualTo(1690);
    }

    @ParameterizedTest
    @CsvSource({"-1, 100", "70, 70"})
    void aDialectsGapHoldsUnlessTheUserGaveOne(long givenMillis, long expectedMillis) {
        long given = givenMillis < 0 ? LinkLimits.GAP_OF_DIALECT : givenMillis * FakeClock.MILLI;
        long minute = 60 * FakeClock.SECOND;
        line = new Conversation(
                Dialects.named("lg-signage").framing(),
                new LinkLimits(given, 4, minute, minute, minute, Exchange.NEVER, false));
        line.ask(1, 0, line.dialect.get(ToyDialect.POWER));
        line.ask(2, 0, line.dialect.get(ToyDialect.POWER));
        line.pass(30);
        line.say("61 20 30 31 20 4F 4B 30 31 78");
        line.pass(expectedMillis - 1);
        assertThat(line.sent()).hasSize(1);
        line.pass(1);
        assertThat(line.sent()).containsExactly("6B 61 20 30 32 20 66 66 0D");
    }

    @Test
    void theGapRunsFromTheReply() {
        line = new Conversation(Framings.SICP, 100, false);
        line.ask(1, 0, getPower);
        line.ask(2, 0, getPower);
        line.pass(30);
        line.say("06 01 00 19 02 1C");
        line.pass(99);
        assertThat(line.sent()).containsExactly("05 01 00 19 1D");
        line.pass(1);
        assertThat(line.sent()).containsExactly("05 02 00 19 1E");
    }

    @Test
    void displaysTakeTurnsAndNoCallPassesABroadcast() {
        line.ask(3, 0, getPower);
        List<RecordedCall> calls = Stream.of(1, 1, 2, 0)
                .map(id -> line.ask(id, 0, line.dialect.set(ToyDialect.SET_VOLUME, 0)))
                .toList();
        line.answer("06 03 00 19 02 1E");
        RecordedCall last = line.ask(4, 0, getPower);
        line.answer("06 01 00 00 06 01");
        line.answer("06 02 00 00 06 02");
        line.answer("06 01 00 00 06 01");

        assertThat(line.sent())
                .extracting(frame -> frame.substring(3, 5))
                .containsExactly("03", "01", "02", "01", "00", "04");
        assertThat(calls).allMatch(call -> call.endings == 1 && call.failure == null);
        assertThat(last.endings).isZero();
    }

    @Test
    void aFullQueueRefusesAndALongWaitFailsUnsent() {
        line.ask(1, 9, getPower);
        List<RecordedCall> waiting =
                Stream.generate(() -> line.ask(1, 0, getPower)).limit(4).toList();
        assertThatThrownBy(() -> line.ask(2, 0, getPower))
                .isInstanceOf(LinkBusyException.class)
                .hasMessageContaining("full with 4 calls");
        line.pass(5000);

        assertThat(waiting).allMatch(call -> call.failure instanceof LinkBusyException);
        assertThat(line.sent()).containsOnly("05 01 00 19 1D");
    }

    @Test
    void aCancelledCallIsNotRetriedButKeepsTheLineForItsReply() {
        RecordedCall call = line.ask(1, 2, getPower);
        line.ask(2, 0, getPower);
        line.cancel(call);
        line.pass(999);
        assertThat(line.sent()).containsExactly("05 01 00 19 1D");
        line.pass(1);
        assertThat(line.sent()).containsExactly("05 02 00 19 1E");
    }

    @Test
    void refusedConnectionsAreSpacedOutUpToASecond() {
        line.refusesUntilMillis = Long.MAX_VALUE;
        RecordedCall call = line.ask(1, 8, getPower);
        RecordedCall queued = line.ask(2, 8, getPower);
        line.pass(4600);

        assertThat(line.connectMillis).containsExactly(0L, 0L, 50L, 150L, 350L, 750L, 1550L, 2550L, 3550L);
        assertThat(List.of(call, queued)).allMatch(each -> each.failure instanceof LinkLostException);
    }

    @Test
    void aStepDoesNotRaceADisplayThatClosesAfterEachReply() {
        line.ask(1, 0, getPower);
        line.answer("06 01 00 19 02 1C");
        line.hangUp();
        line.ask(1, 0, getPower);
        RecordedCall step = line.ask(1, 0, line.dialect.set(ToyDialect.STEP, 1));
        line.answer("06 01 00 19 02 1C");
        assertThat(line.sent()).containsOnly("05 01 00 19 1D");
        line.hangUp();
        line.answer("06 01 00 00 06 01");

        assertThat(line.sent()).containsExactly("06 01 00 41 01 47");
        assertThat(step.answer).isNotNull();
    }

    @Test
    void aConnectionThatStaysSilentForTenSecondsIsMadeAnew() {
        line.ask(1, 9, getPower);
        line.pass(10_000);
        line.ask(1, 0, getPower);

        assertThat(line.connectMillis).containsExactly(0L, 10_015L);
    }
}
