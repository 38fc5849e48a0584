package dev.panelwire.tests.line;

import static dev.panelwire.tests.line.Script.ACK;
import static dev.panelwire.tests.line.Script.GET_POWER;
import static dev.panelwire.tests.line.Script.IS_ON;
import static dev.panelwire.tests.line.Script.NAV;
import static dev.panelwire.tests.line.Script.ON;
import static dev.panelwire.tests.line.Script.SET_ON;
import static dev.panelwire.tests.line.Script.SICP;
import static dev.panelwire.tests.line.Script.await;
import static dev.panelwire.tests.line.Script.failureOf;
import static dev.panelwire.tests.line.Script.getPower;
import static dev.panelwire.tests.line.Script.on;
import static dev.panelwire.tests.line.Script.patient;
import static dev.panelwire.tests.line.Script.powerOn;
import static dev.panelwire.tests.line.Script.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.WakeOnLan;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import dev.panelwire.value.MacAddress;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClientTest {
    private final TablePeer display = new TablePeer(Map.of(
            GET_POWER,
            "FF " + IS_ON,
            SET_ON,
            NAV,
            "04 01 19 1C",
            "05 01 19 02 1F",
            "06 01 00 FE 07 FE",
            ACK,
            "05 01 00 AD A9",
            "09 01 00 AD 0D 00 01 00 A9"));
    private final Link link = Link.open(display);

    @AfterEach
    void close() {
        link.close();
    }

    @Test
    void aBlockingCallThrowsWithTheCallersStack() {
        assertThatThrownBy(() -> patient(link).send(powerOn()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("display 1", "set power", "nav")
                .hasStackTraceContaining("aBlockingCallThrowsWithTheCallersStack");
    }

    @Test
    void whatCannotBeSentFailsBeforeAnyByte() {
        Dialect planar = Dialects.named("planar-ps5580");
        Client all = on(link, SICP).broadcast().build();
        Client allPlanar = on(link, planar).broadcast().build();

        assertThat(failureOf(all.sendAsync(getPower()), UnsupportedException.class))
                .hasMessageContaining("no reply would come");
        assertThat(failureOf(allPlanar.sendAsync(powerOn()), UnsupportedException.class))
                .hasMessageContainingAll("sicp-1.88", "planar-ps5580");
        assertThatThrownBy(() -> allPlanar.send(set(planar, "ids", Map.of("group", 1, "id", 2))))
                .hasMessageContaining("does not allow it");
        assertThatThrownBy(() -> patient(link).send(set(SICP, "volume", Map.of("speaker", 101))))
                .isInstanceOf(InvalidValueException.class);
        assertThat(display.requests).isEmpty();
    }

    @Test
    void badSettingsAreRefusedWithTheirRange() {
        assertThatThrownBy(() -> on(link, SICP).id(256)).hasMessageContaining("0..255");
        assertThatThrownBy(() -> on(link, SICP).retries(-1)).hasMessageContaining("0..100");
        assertThatThrownBy(() -> on(link, SICP).timeout(Duration.ZERO)).hasMessageContaining("1 ms");
        assertThatThrownBy(() -> on(link, Dialects.named("sicp-1.6")).group(2).build())
                .hasMessageContaining("no group byte");
        assertThatThrownBy(() -> LinkOptions.defaults().withGap(Duration.ofDays(400_000)))
                .hasMessageContaining("24 hours");
    }

    @Test
    void displaysWithAndWithoutTheGroupByteShareALink() {
        assertThat(on(link, SICP).groupOff().build().send(getPower())).isEqualTo(ON);
        assertThat(patient(link).send(getPower())).isEqualTo(ON);
        assertThat(display.requests).containsExactly("04 01 19 1C", GET_POWER);
    }

    @Test
    void aRawFrameReturnsItsReply() {
        assertThat(patient(link).sendRaw(Frame.Mode.WRITE, 0xFE, new byte[] {7}))
                .contains(Frame.of(1, 0, Frame.Mode.UNMARKED, 0x00, new byte[] {6}));
        assertThat(on(link, SICP).broadcast().build().sendRaw(Frame.Mode.WRITE, 0xFE, new byte[0]))
                .isEmpty();
    }

    @Test
    void theReplyToRawBytesIsNotTakenForTheNextCalls() {
        link.write(SICP, Hex.parse("06 01 00 FE 07 FE"));

        failureOf(patient(link).sendAsync(powerOn()), RefusedException.class);
        assertThat(display.requests).startsWith("06 01 00 FE 07 FE", GET_POWER).endsWith(SET_ON);
    }

    @Test
    void theListenerSeesEveryByteInOrder() {
        List<String> seen = new CopyOnWriteArrayList<>();
        FrameListener listener = new FrameListener() {
            @Override
            public void sent(byte[] frame) {
                seen.add("> " + Hex.format(frame));
            }

            @Override
            public void received(byte[] frame) {
                seen.add("< " + Hex.format(frame));
            }

            @Override
            public void discarded(byte[] bytes) {
                seen.add("? " + Hex.format(bytes));
            }
        };
        try (Link watched = Link.open(display, LinkOptions.defaults().withListener(listener))) {
            patient(watched).send(getPower());
        }

        await(() -> seen.size() == 3);
        assertThat(seen).containsExactly("> " + GET_POWER, "? FF", "< " + IS_ON);
    }

    @Test
    void wakeOnLanSendsSixOnesAndSixteenCopiesOfTheAddress() throws IOException {
        try (DatagramSocket sleeper = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0))) {
            WakeOnLan.wake(MacAddress.parse("00:0A:36:E0:00:01"), (InetSocketAddress) sleeper.getLocalSocketAddress());
            DatagramPacket packet = new DatagramPacket(new byte[200], 200);
            sleeper.receive(packet);

            assertThat(Hex.format(Arrays.copyOf(packet.getData(), packet.getLength())))
                    .isEqualTo("FF FF FF FF FF FF" + " 00 0A 36 E0 00 01".repeat(16));
        }
    }
}
