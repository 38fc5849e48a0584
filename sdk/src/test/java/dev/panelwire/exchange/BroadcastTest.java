package dev.panelwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Framings;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BroadcastTest {
    private static final String ALL_ON = "06 00 00 18 02 1C";
    private static final String POWER_ON = "06 01 00 18 02 1D";
    private static final String GET_POWER = "05 01 00 19 1D";
    private static final String IS_ON = "06 01 00 19 02 1C";
    private static final String ACK = "06 01 00 00 06 01";
    private static final String NAV = "06 01 00 00 18 1F";

    private Conversation line = new Conversation(Framings.SICP, 0, false);
    private long busyUntil;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anLgsReplyToABroadcastIsNotTakenForAValue(boolean answersBroadcasts) {
        line = new Conversation(Dialects.named("lg-signage"), 100);
        Map<String, String> replies = Map.of(
                "mg 00 0a", answersBroadcasts ? "g 01 OK0ax" : "",
                "mg 01 ff", "g 01 OK0ax",
                "kg 01 ff", "g 01 OK50x",
                "ka 01 ff", "a 01 OK01x");
        line.display = frame -> {
            String reply = replies.get(new String(Hex.parse(frame), StandardCharsets.US_ASCII).strip());
            if (!reply.isEmpty()) {
                busyUntil = Math.max(busyUntil, line.millis()) + 150;
                line.sayAfter(busyUntil - line.millis(), Hex.format(reply.getBytes(StandardCharsets.US_ASCII)));
            }
        };

        line.call(0, line.spoken.command("backlight").set().orElseThrow().requestOf(Map.of("level", 10)));

        assertThat(List.of("contrast", "backlight", "contrast"))
                .map(command -> line.call(1, get(command)).answer.dataAt(0))
                .containsExactly(80, 10, 80);
    }

    @Test
    void anAckOfABroadcastIsNotTakenForTheNextSets() {
        line.call(0, line.dialect.set(0x18, 0x02));
        RecordedCall call = line.ask(1, 0, line.dialect.set(0x18, 0x02));
        line.answer(ACK);
        line.answer(IS_ON);
        line.answer(NAV);

        assertThat(line.sent()).containsExactly(ALL_ON, GET_POWER, POWER_ON);
        assertThat(call.failure).isInstanceOf(RefusedException.class);
    }

    @Test
    void aGetFollowsABroadcastAtOnceAndClearsTheWayForSets() {
        line.display = frame -> Map.of(GET_POWER, IS_ON, POWER_ON, ACK).forEach((asked, reply) -> {
            if (asked.equals(frame)) {
                line.sayAfter(1, reply);
            }
        });

        line.call(0, line.dialect.set(0x18, 0x02));
        RecordedCall get = line.call(1, line.dialect.get(ToyDialect.POWER));
        line.call(1, line.dialect.set(0x18, 0x02));

        assertThat(line.sent()).containsExactly(ALL_ON, GET_POWER, POWER_ON);
        assertThat(line.endMillis(get)).isLessThan(100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withNoFenceASetWaitsTheBroadcastOut(boolean answersBroadcasts) {
        line = new Conversation(new ToyDialect(Framings.SICP).withoutFences(), 0);
        line.display = frame -> {
            if (answersBroadcasts || !frame.equals(ALL_ON)) {
                line.sayAfter(150, frame.equals(ALL_ON) ? ACK : NAV);
            }
        };

        line.call(0, line.dialect.set(0x18, 0x02));
        RecordedCall step = line.call(1, line.dialect.set(ToyDialect.STEP, 1));

        assertThat(step.failure).isInstanceOf(RefusedException.class);
    }

    private Request<?> get(String command) {
        return line.spoken.command(command).get().orElseThrow().requestOf(Map.of());
    }
}
