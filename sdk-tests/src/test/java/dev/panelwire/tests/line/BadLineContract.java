package dev.panelwire.tests.line;

import static dev.panelwire.tests.line.Script.ACK;
import static dev.panelwire.tests.line.Script.GET_POWER;
import static dev.panelwire.tests.line.Script.IS_OFF;
import static dev.panelwire.tests.line.Script.IS_ON;
import static dev.panelwire.tests.line.Script.NAV;
import static dev.panelwire.tests.line.Script.ON;
import static dev.panelwire.tests.line.Script.SET_ON;
import static dev.panelwire.tests.line.Script.SICP;
import static dev.panelwire.tests.line.Script.STEP_UP;
import static dev.panelwire.tests.line.Script.failureOf;
import static dev.panelwire.tests.line.Script.get;
import static dev.panelwire.tests.line.Script.getPower;
import static dev.panelwire.tests.line.Script.hasty;
import static dev.panelwire.tests.line.Script.on;
import static dev.panelwire.tests.line.Script.patient;
import static dev.panelwire.tests.line.Script.powerOn;
import static dev.panelwire.tests.line.Script.set;
import static dev.panelwire.tests.line.Script.stepUp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.WrongEchoException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds on every kind of line. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class BadLineContract<E extends FarEnd> {
    private static final Dialect PLANAR = Dialects.named("planar-ps5580");

    E display;
    Link link;

    abstract E openFarEnd() throws IOException;

    @BeforeEach
    void open() throws IOException {
        display = openFarEnd();
        link = Link.open(display.target());
    }

    @AfterEach
    void close() throws IOException {
        if (link != null) {
            link.close();
            display.close();
        }
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource({
        "FF 00 7F, noise",
        "20, a stray size",
        "06 01 01 19 01 1F, a wrong checksum",
        "05 01 00 19 1D, our own request",
        "06 01 00 00 06 01, a late ack",
        "07 01 00 45 16 0A 5F, a stale report",
        "06 02 01 19 01 1D, another display's report"
    })
    void theReportIsFoundBehind(String before, String what) throws IOException {
        CompletableFuture<Map<String, Object>> power = patient(link).sendAsync(getPower());
        display.expect(GET_POWER).say(before + " 06 01", "01", "19 02", "1D");

        assertThat(power.join()).as(what).isEqualTo(ON);
    }

    @ParameterizedTest
    @CsvSource({
        "sicp-1.6, 1, 04 01 19 1C, 05 02 19 01 1F, 05 01 19 02 1F",
        "philips-a6, 1, A6 01 00 00 00 03 01 19 BC, 21 02 00 00 04 01 19 01 3E, 21 01 00 00 04 01 19 02 3E",
        "planar-ps5580, 4, 02 10 03 01 04 00 03, 02 10 04 02 04 00 00 E3 03, 02 10 04 01 04 00 01 E3 03"
    })
    void everyFramingPassesOverItsEchoAndAStranger(String name, int id, String request, String stranger, String report)
            throws IOException {
        Dialect dialect = Dialects.named(name);
        CompletableFuture<Map<String, Object>> power =
                on(link, dialect).id(id).build().sendAsync(get(dialect, "power", Map.of()));
        display.expect(request).say(request, stranger, report);

        assertThat(power.join()).isEqualTo(ON);
    }

    @Test
    void aLongerReportIsReadAndAShorterOneIsAnError() throws IOException {
        CompletableFuture<Map<String, Object>> power = patient(link).sendAsync(getPower());
        CompletableFuture<?> hours = patient(link).sendAsync(get(SICP, "operating-hours", Map.of()));
        display.expect(GET_POWER).say("07 01 00 19 02 55 48");
        display.expect("06 01 00 0F 02 0A").say("06 01 00 0F 4D 45");

        assertThat(power.join()).isEqualTo(ON);
        assertThat(failureOf(hours, MalformedFrameException.class)).hasMessageContaining("ends before hours");
    }

    @Test
    void aLateAckIsNotTakenForTheNextSets() throws IOException {
        failureOf(hasty(link).sendAsync(set(SICP, "power", Map.of("state", "off"))), NoReplyException.class);
        CompletableFuture<?> next = patient(link).sendAsync(powerOn());
        display.expect("06 01 00 18 01 1E")
                .expect(GET_POWER)
                .say(ACK, IS_OFF)
                .expect(SET_ON)
                .say(NAV);

        assertThat(failureOf(next, RefusedException.class).status()).isEqualTo("nav");
    }

    @Test
    void aLateLabelIsNotTakenForTheNextLabel() throws IOException {
        failureOf(
                hasty(link).sendAsync(get(SICP, "platform-info", Map.of("item", "protocol-version"))),
                NoReplyException.class);
        CompletableFuture<Map<String, Object>> next =
                patient(link).sendAsync(get(SICP, "platform-info", Map.of("item", "platform")));
        display.expect("06 01 00 A2 00 A5").expect(GET_POWER).say("06 01 00 A2 41 E4", IS_ON);
        display.expect("06 01 00 A2 01 A4").say("06 01 00 A2 42 E7");

        assertThat(next.join()).containsEntry("text", "B");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource({"06 01 01 19 01 1E, a stale off", "06 01 00 00 15 12, a stale nack"})
    void theTrueReportWinsOverOneJustAheadOfItOnANewConnection(String stale, String what) throws IOException {
        CompletableFuture<Map<String, Object>> power = patient(link).sendAsync(getPower());

        display.expect(GET_POWER).say(stale, IS_ON);

        assertThat(power.join()).as(what).isEqualTo(ON);
    }

    @Test
    void aPlanarIdChangeIsAnsweredFromTheNewAddress() throws IOException {
        CompletableFuture<?> change = planar().sendAsync(set(PLANAR, "ids", Map.of("group", 2, "id", 7)));

        display.expect("02 FF 05 01 04 02 02 07 03").say("02 FF 05 02 07 02 02 07 E5 03");

        assertThat(change.join()).isEqualTo(Map.of());
    }

    @Test
    void aLostRequestIsSentAgain() throws IOException {
        Client client =
                on(link, SICP).timeout(Duration.ofMillis(100)).retries(100).build();
        CompletableFuture<?> set = client.sendAsync(powerOn());
        display.expect(SET_ON).expect(SET_ON).say(ACK);

        assertThat(set.join()).isEqualTo(Map.of());
    }

    @Test
    void anUnansweredStepIsSentOnce() throws IOException {
        Client client =
                on(link, SICP).timeout(Duration.ofMillis(100)).retries(2).build();
        NoReplyException failure = failureOf(client.sendAsync(stepUp()), NoReplyException.class);
        on(link, SICP).broadcast().build().send(powerOn());

        display.expect(STEP_UP).expect("06 00 00 18 02 1C");
        assertThat(failure.mayHaveBeenCarriedOut()).isTrue();
        assertThat(failure).hasMessageContaining("may have been carried out");
    }

    @Test
    void silenceNamesWhatToCheckAndShowsWhatArrived() throws IOException {
        CompletableFuture<?> power =
                on(link, SICP).id(7).timeout(Duration.ofSeconds(1)).build().sendAsync(getPower());
        display.expect("05 07 00 19 1B").say("F8 FE");

        NoReplyException failure = failureOf(power, NoReplyException.class);
        assertThat(failure).hasMessageContainingAll("id 7", "sicp-1.88", "standby", "F8 FE", adviceOnSilence());
        assertThat(failure.mayHaveBeenCarriedOut()).isFalse();
    }

    abstract String adviceOnSilence();

    @Test
    void aPlanarWriteIsAnsweredByItsEchoAlone() throws IOException {
        CompletableFuture<?> set = planar().sendAsync(set(PLANAR, "brightness", Map.of("level", 50)));
        display.expect("02 20 04 01 04 02 32 03").say("02 20 04 01 04 02 32 03", "02 20 04 01 04 02 31 A1 03");

        assertThat(failureOf(set, WrongEchoException.class)).hasMessageContaining("31 A1");
    }

    @Test
    void planarsFollowUpFrameIsNotTakenForTheNextReply() throws IOException {
        String zeros = " 00".repeat(19);
        planar().sendAsync(set(PLANAR, "dhcp", Map.of("state", "off")));
        CompletableFuture<Map<String, Object>> reset = planar().sendAsync(set(PLANAR, "ip-reset", Map.of()));
        display.expect("02 74 03 01 04 02 03").say("02 74 03 01 04 02 7F 03");
        display.expect("02 10 03 01 04 00 03")
                .say("02 75 17 01 04 02 01" + zeros + " 69 03", "02 10 04 01 04 00 01 E3 03");
        display.expect("02 7B 03 01 04 02 03").say("02 75 17 01 04 02 0A" + zeros + " 60 03");

        assertThat(reset.join()).containsEntry("address", "10.0.0.0");
    }

    @Test
    void aBroadcastJustBeforeClosingIsNotLost() throws IOException {
        on(link, SICP).group(3).build().send(powerOn());
        link.close();

        display.expect("06 01 03 18 02 1E");
    }

    @Test
    void aPeerThatNeverReadsEndsTheCall() {
        byte[] flood = new byte[8192];
        try (Link fast = Link.open(display.target() + (display instanceof SerialEnd ? "?baud=921600" : ""))) {
            assertThatThrownBy(() -> Stream.generate(() -> flood).forEach(bytes -> fast.write(SICP, bytes)))
                    .isInstanceOf(LinkLostException.class)
                    .hasMessageContaining("takes no more bytes");
        }
    }

    @Test
    void closingFailsEveryPendingCallAndLaterOnes() throws IOException {
        CompletableFuture<?> sent = patient(link).sendAsync(stepUp());
        CompletableFuture<?> waiting = patient(link).sendAsync(stepUp());
        display.expect(STEP_UP);
        link.close();

        assertThat(List.of(sent, waiting)).allMatch(CompletableFuture::isDone);
        assertThat(failureOf(sent, LinkLostException.class).mayHaveBeenCarriedOut())
                .isTrue();
        assertThat(failureOf(waiting, LinkLostException.class).mayHaveBeenCarriedOut())
                .isFalse();
        assertThatThrownBy(() -> patient(link).send(getPower())).hasMessageContaining("is closed");
    }

    private Client planar() {
        return on(link, PLANAR).id(4).build();
    }
}
