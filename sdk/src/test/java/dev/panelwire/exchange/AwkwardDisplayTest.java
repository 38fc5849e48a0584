package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.MILLI;
import static dev.panelwire.exchange.FakeClock.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Request;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Framings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Displays that are slow, dead or unwilling, with default options and a clock that the test moves. */
class AwkwardDisplayTest {
    private static final String GET_POWER = "05 01 00 19 1D";
    private static final String POWER_ON = "06 01 00 18 02 1D";
    private static final String STEP_UP = "06 01 00 41 01 47";
    private static final String IS_ON = "06 01 00 19 02 1C";
    private static final String ACK = "06 01 00 00 06 01";
    private static final String NAV = "06 01 00 00 18 1F";
    private static final Map<String, String> CHAIN = Map.of(
            GET_POWER,
            IS_ON,
            "05 01 00 AD A9",
            "06 01 00 AD 0D A7",
            "05 01 00 45 41",
            "06 01 00 45 14 56",
            POWER_ON,
            ACK,
            STEP_UP,
            ACK,
            "05 03 00 19 1F",
            "06 03 00 19 02 1E");

    private Conversation line = conversation(false, Exchange.NEVER);
    private final Request<?> getPower = line.dialect.get(ToyDialect.POWER);
    private final Request<?> getVolume = line.dialect.get(ToyDialect.VOLUME);
    private final Request<?> powerOn = line.dialect.set(0x18, 0x02);
    private final Request<?> stepUp = line.dialect.set(ToyDialect.STEP, 1);
    private long busyUntil;
    private long longestBacklog;

    @ParameterizedTest
    @ValueSource(ints = {30, 900})
    void anAckThatIsHandedOverOnAcceptingDoesNotAnswerASet(int millis) {
        line.sayAfter(5, ACK);
        line.display = frame -> line.sayAfter(millis, NAV);

        assertThat(line.call(1, powerOn).failure).isInstanceOf(RefusedException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"06 01 00 19 01 1F", "06 01 00 00 15 12"})
    void aStaleReplyJustAheadOfTheFirstIsPassedOver(String stale) {
        line.display = frame -> {
            line.sayAfter(5, stale);
            line.sayAfter(55, IS_ON);
        };

        assertThat(line.call(1, getPower).answer.data()).containsExactly(0x02);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 400})
    void theCopyOfAnAckAnswersNeitherTheNextSetNorTheGetAfterIt(int millis) {
        line.display = frame -> {
            line.sayAfter(millis, CHAIN.getOrDefault(frame, NAV));
            line.sayAfter(millis + 20, frame.equals(POWER_ON) ? ACK : "");
        };

        assertThat(line.call(1, powerOn).answer).isNotNull();
        assertThat(line.call(1, line.dialect.set(ToyDialect.SET_VOLUME, 9)).failure)
                .isInstanceOf(RefusedException.class);
        assertThat(line.call(1, getVolume).answer.data()).containsExactly(0x14);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDisplayThatRefusesEverythingIsRefusedPromptlyInSpiteOfRepeats(boolean guard) {
        line = conversation(guard, Exchange.NEVER);
        line.display = frame -> line.sayAfter(5, guard ? IS_ON : IS_ON + " " + IS_ON);
        line.call(1, getPower);
        line.display = frame -> line.sayAfter(5, NAV);

        List<RecordedCall> calls = calls(12, powerOn, getPower, stepUp, getVolume);

        assertThat(calls).allMatch(call -> call.failure instanceof RefusedException && millisOf(call) < 700);
        assertThat(calls.subList(2, 12)).allMatch(call -> millisOf(call) < 350);
    }

    @Test
    void aSetIsRefusedPromptlyByADisplayThatBootsAfterASilence() {
        calls(3, getPower, powerOn);
        line.display = frame -> line.sayAfter(5, NAV);

        List<RecordedCall> calls = calls(4, stepUp, powerOn);

        assertThat(calls).allMatch(call -> call.failure instanceof RefusedException && millisOf(call) < 600);
        assertThat(line.sent()).endsWith(STEP_UP, POWER_ON, STEP_UP, POWER_ON);
    }

    @Test
    void aRefusedGetIsAsQuickAsAnAnswer() {
        line.display = frame -> line.sayAfter(5, NAV);
        calls(2, getVolume);

        assertThat(calls(50, getVolume, getPower))
                .allMatch(call -> call.failure instanceof RefusedException && millisOf(call) == 5);
        assertThat(line.sent()).hasSize(52);
    }

    @ParameterizedTest
    @ValueSource(ints = {1050, 1500, 1990, 2500})
    void aSlowDisplayAnswersEveryCallAndIsNotSentMoreThanItTakes(int millis) {
        takeForEach(millis);

        List<RecordedCall> first = calls(2, powerOn, getPower);
        line.sent();
        longestBacklog = 0;
        List<RecordedCall> later = calls(10, stepUp, getPower);

        assertThat(first).allMatch(call -> call.answer != null);
        assertThat(later).allMatch(call -> call.answer != null && millisOf(call) <= millis + 560);
        assertThat(line.sent()).hasSize(10).containsOnly(STEP_UP, GET_POWER);
        assertThat(longestBacklog).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1500, 2100, 2900})
    void aDisplayThatTurnsSlowKeepsItsConnectionAndLosesNoCall(int millis) {
        takeForEach(10);
        calls(6, powerOn, getPower);
        takeForEach(millis);

        assertThat(calls(8, powerOn, getPower)).allMatch(call -> call.answer != null);
        assertThat(line.connectMillis).hasSize(1);
    }

    @Test
    void theFirstCopyIsCaughtThoughItComesLongAfterItsAck() {
        line.display = frame -> {
            busyUntil = Math.max(busyUntil, line.millis()) + 80;
            line.sayAfter(busyUntil - line.millis(), CHAIN.getOrDefault(frame, NAV));
            if (frame.equals(POWER_ON)) {
                busyUntil += 300;
                line.sayAfter(busyUntil - line.millis(), ACK);
            }
        };

        assertThat(line.call(1, powerOn).answer).isNotNull();
        assertThat(line.call(1, line.dialect.set(0x18, 0x01)).failure).isInstanceOf(RefusedException.class);
        assertThat(line.call(1, getPower).answer).isNotNull();
    }

    @Test
    void aStepIsAwaitedForAsLongAsItsRetriesWouldTake() {
        takeForEach(1500);

        assertThat(line.call(1, stepUp).answer).isNotNull();
        assertThat(line.sent()).containsExactly(STEP_UP);
    }

    @Test
    void aGivenTimeOutIsKeptAndTheErrorSaysThatRepliesCameLate() {
        takeForEach(1500);
        RetryPolicy given = new RetryPolicy(SECOND, true, 0, true);

        List<RecordedCall> calls = IntStream.range(0, 6)
                .mapToObj(i -> line.await(line.ask(1, given, powerOn)))
                .toList();

        assertThat(calls).allMatch(call -> call.failure instanceof NoReplyException && millisOf(call) <= 2060);
        assertThat(calls.subList(1, 6))
                .allSatisfy(call -> assertThat(call.failure).hasMessageContainingAll("came late", "1500 ms"));
        assertThat(longestBacklog).isLessThan(1500);
    }

    @Test
    void aSettledPollSpendsOneAttemptOnADeadDisplay() {
        takeForEach(10);
        List<Long> polls = new ArrayList<>();
        for (int poll = 0; poll < 15; poll++) {
            long start = line.millis();
            assertThat(line.call(1, getPower).answer).isNotNull();
            assertThat(line.call(2, getPower).failure).isInstanceOf(NoReplyException.class);
            assertThat(line.call(3, getPower).answer).isNotNull();
            polls.add(line.millis() - start);
        }

        assertThat(polls.subList(1, 15)).containsOnly(1020L);
        assertThat(line.connectMillis).hasSize(1);
    }

    @Test
    void aLiveDisplayWaitsForOneAttemptOfTheDeadOnes() {
        takeForEach(10);
        line.call(1, getPower);
        List.of(2, 2, 4, 4, 5).forEach(id -> line.ask(id, Conversation.DEFAULTS, powerOn));

        assertThat(calls(3, getPower)).allMatch(call -> call.answer != null && millisOf(call) <= 1010);
    }

    @Test
    void powerOnReachesADisplayThatHasLongBeenSilent() {
        calls(5, getPower, powerOn);
        line.sent();
        line.display = frame -> line.sayAfter(10, frame.equals(POWER_ON) ? ACK : "");

        assertThat(line.call(1, powerOn).answer).isNotNull();
        assertThat(line.sent()).containsExactly(POWER_ON);
    }

    @Test
    void aDeadDisplayThatComesBackAnswersTheNextPoll() {
        calls(10, getPower);
        takeForEach(10);

        RecordedCall call = line.call(1, getPower);

        assertThat(call.answer.data()).containsExactly(0x02);
        assertThat(millisOf(call)).isLessThan(250);
    }

    @Test
    void noCommandIsLostOnAConnectionThatDiedWhileIdle() {
        for (Request<?> request : List.of(powerOn, stepUp, getPower)) {
            takeForEach(10);
            line.call(1, getPower);
            line.pass(5000);
            int dead = line.connectMillis.size();
            line.display = frame -> line.sayAfter(10, line.connectMillis.size() == dead ? "" : CHAIN.get(frame));

            RecordedCall call = line.call(1, request);

            assertThat(call.answer).isNotNull();
            assertThat(millisOf(call)).isLessThan(1200);
        }
    }

    @Test
    void neitherABroadcastNorASetWithNoRetryIsTrustedToAConnectionThatWasIdle() {
        line.call(0, powerOn);
        line.pass(5000);
        line.call(0, powerOn);
        line.pass(5000);
        line.ask(1, 0, powerOn);

        assertThat(line.connectMillis).hasSize(3);
    }

    @Test
    void aSlotThatIsFreedLateIsWaitedForButAShutPortIsNot() {
        takeForEach(10);
        line.refusesUntilMillis = 600;
        assertThat(line.await(line.ask(1, 0, getPower)).answer).isNotNull();

        line.hangUp();
        line.refusesUntilMillis = Long.MAX_VALUE;
        assertThat(calls(3, getPower))
                .allMatch(call -> call.failure instanceof LinkLostException && millisOf(call) <= 1000);
    }

    @Test
    void anIdleConnectionIsGivenBackOnRequest() {
        line = conversation(false, 2 * SECOND);
        takeForEach(10);
        for (long pause : new long[] {1999, 1999, 2000, 0}) {
            assertThat(line.call(1, getPower).answer).isNotNull();
            line.pass(pause);
        }

        assertThat(line.connectMillis).hasSize(2);
    }

    @Test
    void broadcastsLeaveAtTheSpeedOfTheWire() {
        line.baud = 9600;
        List<Long> times = new ArrayList<>();
        line.display = frame -> times.add(line.millis());
        for (int i = 0; i <= 600; i++) {
            line.ask(0, Conversation.DEFAULTS, powerOn);
        }
        line.pass(9000);

        // Six bytes of ten bits each take 6.25 ms.
        assertThat(times.get(600) - times.get(0)).isEqualTo(3750);
    }

    private static Conversation conversation(boolean guard, long idle) {
        return new Conversation(
                Framings.SICP, new LinkLimits(0, 1024, 60 * SECOND, 3 * SECOND, Schedule.MEMORY, idle, guard));
    }

    /** Plays displays that take one request at a time. */
    private void takeForEach(long millis) {
        line.display = frame -> {
            if (CHAIN.containsKey(frame)) {
                longestBacklog = Math.max(longestBacklog, busyUntil - line.millis());
                busyUntil = Math.max(busyUntil, line.millis()) + millis;
                line.sayAfter(busyUntil - line.millis(), CHAIN.get(frame));
            }
        };
    }

    private List<RecordedCall> calls(int count, Request<?>... inTurn) {
        return IntStream.range(0, count)
                .mapToObj(i -> line.call(1, inTurn[i % inTurn.length]))
                .toList();
    }

    private static long millisOf(RecordedCall call) {
        return (call.endedAt - call.submittedAt) / MILLI;
    }
}
