package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Request;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.framing.Framings;
import dev.panelwire.value.Hex;
import org.junit.jupiter.api.Test;

class LowPriorityTest {
    private static final RetryPolicy POLL = new RetryPolicy(SECOND, false, 2, false, true);
    private static final String POWER_OF_1 = "05 01 00 19 1D";
    private static final String POWER_OF_2 = "05 02 00 19 1E";
    private static final String POWER_OF_3 = "05 03 00 19 1F";
    private static final String VOLUME_OF_1 = "05 01 00 45 41";

    private Conversation line = new Conversation(Framings.SICP, 0, false);
    private final Request<?> getPower = line.dialect.get(ToyDialect.POWER);

    @Test
    void aCommandPassesEveryPollAndWaitsForOneAttemptOnly() {
        RecordedCall dead = line.ask(1, POLL, getPower);
        line.ask(2, POLL, getPower);
        RecordedCall command = line.ask(3, Conversation.DEFAULTS, getPower);
        line.pass(1000);
        line.answer("06 03 01 19 02 1F");

        assertThat(line.sent()).startsWith(POWER_OF_1, POWER_OF_3);
        assertThat(Hex.format(command.answer.data())).isEqualTo("02");
        assertThat(dead.endings).isZero();
    }

    @Test
    void aPollThatGaveWayStillLearnsThatItsDisplayIsSilent() {
        RecordedCall dead = line.ask(1, POLL, getPower);
        line.ask(3, Conversation.DEFAULTS, getPower);
        line.pass(1000);
        line.answer("06 03 01 19 02 1F");

        assertThat(line.await(dead).failure).isInstanceOf(NoReplyException.class);
    }

    @Test
    void aCommandPassesAPollOfItsOwnDisplayAndNeverTakesItsReply() {
        RecordedCall poll = line.ask(1, POLL, line.dialect.get(ToyDialect.VOLUME));
        RecordedCall command = line.ask(1, Conversation.DEFAULTS, getPower);
        line.pass(1000);
        assertThat(line.sent()).containsExactly(VOLUME_OF_1, POWER_OF_1);

        line.answer("06 01 01 45 0A 49");
        line.answer("06 01 01 19 02 1D");
        assertThat(command.answer.code()).isEqualTo(0x19);
        line.answer("06 01 01 45 0B 48");

        assertThat(line.sent()).containsExactly(VOLUME_OF_1);
        assertThat(Hex.format(poll.answer.data())).isEqualTo("0B");
    }

    @Test
    void aPollUnderWayKeepsItsAnswer() {
        RecordedCall poll = line.ask(1, POLL, getPower);
        line.ask(2, Conversation.DEFAULTS, getPower);
        line.answer("06 01 01 19 02 1D");

        assertThat(poll.answer.code()).isEqualTo(0x19);
        assertThat(line.sent()).containsExactly(POWER_OF_1, POWER_OF_2);
    }

    @Test
    void aPollThatIsKeptWaitingDoesNotBlameTheDisplay() {
        RecordedCall poll = line.ask(1, POLL, getPower);
        line.ask(2, 9, getPower);

        assertThat(line.await(poll).failure).isInstanceOf(LinkBusyException.class);
    }

    @Test
    void pollsDoNotFillTheQueueForACommand() {
        line = new Conversation(
                Framings.SICP, new LinkLimits(0, 0, 5 * SECOND, 3 * SECOND, Schedule.MEMORY, Exchange.NEVER, false));
        line.ask(1, POLL, line.dialect.get(ToyDialect.POWER));
        line.ask(2, Conversation.DEFAULTS, line.dialect.get(ToyDialect.POWER));
        line.pass(1000);

        assertThat(line.sent()).containsExactly(POWER_OF_1, POWER_OF_2);
    }
}
