package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.MILLI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.framing.Framings;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextConversationTest {
    private final TextDialect named = new TextDialect(ToyFramings.lines(false), true);
    private final TextDialect nameless = new TextDialect(ToyFramings.lines(false), false);
    private Conversation line = new Conversation(nameless, 0);

    @Test
    void theEndOfANoticeThatBeganBeforeTheRequestIsNoReply() {
        ask(nameless.get("pow"), "1\r");
        say("NOTE vol:1");
        RecordedCall call = line.ask(1, 0, nameless.get("vol"));
        say("00\r\n7\r\n");

        assertThat(answerOf(call)).isEqualTo("7");
        assertThat(line.notices).containsExactly("NOTE vol:100");
    }

    @Test
    void aReplyThatLostItsEndIsNotJoinedToTheNext() {
        RecordedCall call = line.ask(1, 1, nameless.get("vol"));
        say("3");
        line.pass(1010);
        say("30\r");

        assertThat(answerOf(call)).isEqualTo("30");
    }

    @Test
    void theEndOfAnOverlongLineIsNoReply() {
        RecordedCall call = line.ask(1, 0, nameless.get("vol"));
        say("x".repeat(5000));
        say("12\r7\r");

        assertThat(answerOf(call)).isEqualTo("7");
        assertThat(sent()).containsExactly("vol?\r");
    }

    @Test
    void anEchoWithAnotherLineEndIsNoReply() {
        RecordedCall call = line.ask(1, 0, nameless.get("vol"));
        say("vol?\r\n");

        assertThat(line.await(call).failure).hasMessageNotContaining("is no answer");
    }

    @Test
    void aLateReplyThatNamesNothingIsWaitedOut() {
        line.await(line.ask(1, 0, nameless.get("vol")));
        RecordedCall call = line.ask(1, Conversation.DEFAULTS, nameless.get("pow"));
        line.pass(1500);
        assertThat(sent()).containsExactly("vol?\r");

        say("30\r");
        line.pass(100);
        say("1\r");

        assertThat(answerOf(call)).isEqualTo("1");
        assertThat(sent()).containsExactly("pow?\r");
        assertThat(line.connectMillis).hasSize(1);
    }

    @Test
    void ifItNeverComesTheNextCallGoesOnANewConnection() {
        line.await(line.ask(1, 0, nameless.get("vol")));

        assertThat(answerOf(ask(nameless.get("pow"), "1\r"))).isEqualTo("1");
        assertThat(sent()).containsExactly("vol?\r", "pow?\r");
        assertThat(line.connectMillis).hasSize(2).last().matches(millis -> millis >= 3000 && millis < 3100);
    }

    @Test
    void onASerialLineAShortTimeOutDoesNotShortenTheWait() {
        line.baud = 9600;
        line.await(line.ask(1, new RetryPolicy(100 * MILLI, true, 0, true), nameless.get("vol")));
        line.sayAfter(2000, hex("30\r"));

        assertThat(answerOf(ask(nameless.get("pow"), "1\r"))).isEqualTo("1");
        assertThat(line.millis()).isGreaterThan(2000);
    }

    @Test
    void stillWorkingHoldsTheCallWithNoRetry() {
        RecordedCall call = line.ask(1, 2, nameless.set(Operation.Kind.SET, "pow", 1));
        say("WAIT\r");
        line.sayAfter(50_000, hex("OK\r"));

        assertThat(answerOf(call)).isEqualTo("OK");
        assertThat(sent()).containsExactly("pow=1\r");
    }

    @Test
    void stillWorkingCannotHoldACallForEver() {
        RecordedCall call = line.ask(1, 2, nameless.set(Operation.Kind.SET, "pow", 1));
        IntStream.range(0, 200).forEach(second -> line.sayAfter(1000L * second, hex("WAIT\r")));

        assertThat(line.await(call).failure).isInstanceOf(NoReplyException.class);
        assertThat(line.endMillis(call)).isBetween(70_000L, 70_100L);
    }

    @Test
    void theRefusalOfAnUnansweredSetDoesNotHitTheNextCall() {
        RecordedCall set = line.call(1, nameless.unansweredSet("vol", 5));
        line.sayAfter(5, hex("ERR\r"));

        assertThat(set.failure).isNull();
        assertThat(answerOf(ask(nameless.get("pow"), "1\r"))).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NOTE vol:3\\rpow:1\\r | The frame pow:1\\r is no answer: it is a report of pow.
            hello\\r              | it fits none of 'vol:{level}'.
            vol:3                 | The frame is cut short
            """)
    void noReplySaysWhyTheBytesWereNone(String bytes, String reason) {
        line = new Conversation(named, 0);
        RecordedCall call = line.ask(1, 0, named.get("vol"));
        line.say(Hex.format(named.framing().parse(bytes)));

        assertThat(line.await(call).failure).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({"06 02 00 19 02 1F, it is from display 2", "06 01 00 19 02 1D, is 1D but should be 1C"})
    void soItDoesForBinaryFrames(String bytes, String reason) {
        line = new Conversation(Framings.SICP, 0, false);
        RecordedCall call = line.ask(1, 0, line.dialect.get(ToyDialect.POWER));
        line.say(bytes);

        assertThat(line.await(call).failure).hasMessageContaining(reason);
    }

    @Test
    void aLinkThatIsKeptOpenSpeaksBeforeTheDisplayHangsUp() {
        line.keepOpen(true);
        ask(nameless.get("vol"), "1\r");
        line.pass(50_000);
        assertThat(sent()).containsExactly("vol?\r", "pow?\r", "pow?\r", "pow?\r");

        line.keepOpen(false);
        line.pass(50_000);
        assertThat(sent()).isEmpty();
    }

    @Test
    void aLinkThatIsKeptOpenComesBackAfterALossAndBacksOff() {
        line.keepOpen(true);
        ask(nameless.get("vol"), "1\r");
        line.refusesUntilMillis = 300_000;
        line.hangUp();
        line.pass(332_000);
        say("NOTE vol:4\r");

        assertThat(line.connectMillis.get(1)).isBetween(1000L, 1200L);
        assertThat(line.connectMillis).hasSizeLessThan(120).last().matches(millis -> millis >= 300_000);
        assertThat(line.notices).containsExactly("NOTE vol:4");
    }

    @Test
    void aLinkThatWasDeniedDoesNotComeBackByItself() {
        line.keepOpen(true);
        ask(nameless.get("vol"), "1\r");
        line.exchange.denied("Locked.", new IllegalStateException(), line.millis() * MILLI);
        line.pass(100_000);

        assertThat(line.connectMillis).hasSize(1);
    }

    private RecordedCall ask(Request<?> request, String replyToEach) {
        line.display = frame -> line.sayAfter(10, hex(replyToEach));
        return line.call(1, request);
    }

    private String answerOf(RecordedCall call) {
        assertThat(line.await(call).failure).isNull();
        return TextDialect.messageOf(call.answer);
    }

    private void say(String text) {
        line.say(hex(text));
    }

    private List<String> sent() {
        return line.sent().stream()
                .map(frame -> new String(Hex.parse(frame), StandardCharsets.US_ASCII))
                .toList();
    }

    private static String hex(String text) {
        return Hex.format(text.getBytes(StandardCharsets.US_ASCII));
    }
}
