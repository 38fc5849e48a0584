package dev.panelwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Request;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Framings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyMatchingTest {
    private static final String GET_POWER = "05 01 00 19 1D";
    private static final String GET_INPUT = "05 01 00 AD A9";
    private static final String POWER_ON = "06 01 00 18 02 1D";
    private static final String IS_OFF = "06 01 00 19 01 1F";
    private static final String IS_ON = "06 01 00 19 02 1C";
    private static final String ACK = "06 01 00 00 06 01";
    private static final String NAV = "06 01 00 00 18 1F";

    private Conversation line = new Conversation(Framings.SICP, 0, false);

    @Test
    void aHealthyLineCarriesNothingButTheRequests() {
        RecordedCall first = powerOn();
        line.answer(ACK);
        RecordedCall second = powerOn();
        line.answer(ACK);

        assertThat(line.sent()).containsExactly(POWER_ON, POWER_ON);
        assertThat(List.of(first, second)).allMatch(call -> call.answer != null);
    }

    @Test
    void aLateRefusalIsNotTakenForTheNextCalls() {
        timeOut(line.dialect.set(ToyDialect.SET_VOLUME, 9));
        RecordedCall call = powerOn();
        line.answer(NAV + " " + IS_OFF);
        line.answer("06 01 00 AD 0D A7");
        assertThat(call.endings).isZero();
        line.answer(ACK);

        assertThat(call.answer.dataAt(0)).isEqualTo(0x06);
    }

    @Test
    void powerOnReachesADisplayThatIgnoresTheFence() {
        timeOut(line.dialect.get(ToyDialect.POWER));
        RecordedCall call = powerOn();
        line.pass(1000);
        line.answer(ACK);

        assertThat(line.sent()).containsExactly(GET_INPUT, POWER_ON);
        assertThat(call.answer).isNotNull();
    }

    @Test
    void anAckThatMayBeAnOlderSetsIsNotTrusted() {
        timeOut(line.dialect.set(ToyDialect.SET_VOLUME, 9));
        RecordedCall call = powerOn();
        line.pass(1000);
        line.answer(ACK);
        line.pass(1000);

        assertThat(call.failure).isInstanceOf(NoReplyException.class).hasMessageContaining("not trusted");
    }

    @Test
    void aDisplayThatRefusesAllButPowerIsAnsweredAfterASilence() {
        for (int i = 0; i < 3; i++) {
            timeOut(line.dialect.get(ToyDialect.POWER));
        }
        line.display = frame -> line.sayAfter(1, frame.equals(GET_POWER) ? IS_OFF : NAV);
        RecordedCall call = line.ask(1, 0, line.dialect.get(ToyDialect.POWER));
        line.await(call);

        assertThat(call.answer.data()).containsExactly(0x01);
    }

    @Test
    void aBootingDisplaysRefusalIsReportedAfterASilence() {
        timeOut(line.dialect.get(ToyDialect.POWER));
        line.display = frame -> line.sayAfter(1, NAV);
        RecordedCall call = line.ask(1, 0, line.dialect.get(ToyDialect.POWER));
        line.pass(500);

        assertThat(call.failure).isInstanceOf(RefusedException.class);
    }

    @Test
    void oneDisplaysSilenceDoesNotFenceAnother() {
        timeOut(line.dialect.get(ToyDialect.POWER));
        RecordedCall call = line.ask(2, 0, line.dialect.get(ToyDialect.POWER));
        line.answer(IS_OFF + " 06 02 00 19 02 1F");

        assertThat(line.sent()).containsExactly("05 02 00 19 1E");
        assertThat(call.answer.data()).containsExactly(0x02);
    }

    @Test
    void aRepeatedRefusalGivesWayToTheAnswerBehindIt() {
        powerOn();
        line.answer(NAV);
        RecordedCall call = powerOn();
        line.say(NAV);
        line.pass(50);
        line.answer(ACK);

        assertThat(call.answer).isNotNull();
    }

    @Test
    void aDisplayThatWasSeenToRepeatIsFencedBetweenSets() {
        powerOn();
        line.answer(ACK + " " + ACK);
        line.sent();
        requireThatALateCopyOfTheAckIsPassedOver();
    }

    @Test
    void theRepeatGuardCatchesEvenTheFirstCopy() {
        line = new Conversation(Framings.SICP, 0, true);
        powerOn();
        line.answer(ACK);
        line.sent();
        requireThatALateCopyOfTheAckIsPassedOver();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "05 01 00 19 1D", // our own request
                "28", // a size that never fills
                "06 02 00 19 01 1C", // another display
                "06 01 00 19 01 1E", // a wrong checksum
                "06 01 00 00 06 01", // a stale ack
                "06 06 01 19 00 18", // display 6, whose last five bytes and the next 06 read as a refusal by display 1
                "0B 02 00 A2 06 01 00 19 01 1F AB", // another display's label that holds a report
                "1C 06" // the end of a frame
            })
    void theTrueReportIsFoundBehind(String before) {
        RecordedCall call = line.ask(1, 0, line.dialect.get(ToyDialect.POWER));
        for (String oneByte : (before + " " + IS_ON).split(" ")) {
            line.say(oneByte);
        }
        line.pass(200);

        assertThat(call.answer.data()).containsExactly(0x02);
    }

    @Test
    void aWindowShiftedOverRepeatedAcksDoesNotHideTheAck() {
        RecordedCall call = powerOn();
        line.answer("06 01 " + ACK);
        line.pass(200);

        assertThat(call.answer.code()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aStraySizeDoesNotTurnAnAckIntoAnUnlistedRefusal(int copies) {
        RecordedCall call = line.ask(6, 0, line.dialect.set(ToyDialect.SET_VOLUME, 9));
        line.answer("06" + " 06 06 00 00 06 06".repeat(copies));
        line.pass(200);

        assertThat(call.answer.data()).containsExactly(0x06);
    }

    @Test
    void anUnlistedStatusOnItsOwnIsARefusal() {
        RecordedCall call = powerOn();
        line.answer("06 01 00 00 63 64");

        assertThat(call.failure).isInstanceOf(RefusedException.class).hasMessageContaining("0x63");
    }

    @Test
    void aReportThatBeganBeforeTheRequestDoesNotAnswerIt() {
        powerOn();
        line.answer(ACK);
        line.say("06 01 00");
        RecordedCall call = line.ask(1, 0, line.dialect.get(ToyDialect.POWER));
        line.answer("19 01 1F " + IS_ON);
        line.pass(200);

        assertThat(call.answer.data()).containsExactly(0x02);
    }

    private void requireThatALateCopyOfTheAckIsPassedOver() {
        RecordedCall call = powerOn();
        line.answer(ACK);
        line.answer(IS_OFF);
        line.answer(NAV);
        assertThat(line.sent()).containsExactly(GET_POWER, POWER_ON);
        assertThat(call.failure).isInstanceOf(RefusedException.class);
    }

    private RecordedCall powerOn() {
        return line.ask(1, 0, line.dialect.set(0x18, 0x02));
    }

    private void timeOut(Request<?> request) {
        RecordedCall call = line.ask(1, 0, request);
        line.pass(2000);
        assertThat(call.failure).isInstanceOf(NoReplyException.class);
        line.sent();
    }
}
