package dev.panelwire.tests.line;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.Tile;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Talks to a display whose replies are written out here. */
@Timeout(30)
class LgTest {
    private static final LinkOptions NO_GAP = LinkOptions.defaults().withGap(Duration.ZERO);

    private final Map<String, String> replies = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Link link = Link.open(
            controller -> new Peer.Pipe() {
                @Override
                public void write(byte[] bytes) {
                    String request = new String(bytes, US_ASCII).replace("\r", "");
                    requests.add(request);
                    controller.write(replies.getOrDefault(request, "\r\n").getBytes(US_ASCII));
                }

                @Override
                public void close() {}
            },
            NO_GAP);
    private final Client client = on(link).build();
    private final Controls controls = Controls.of(client);
    private final Display display = Display.of(client);

    @AfterEach
    void close() {
        link.close();
    }

    @Test
    void aLateReplyUnderTheSameLetterIsNotTakenForAnotherCommands() {
        Controls hasty = Controls.of(on(link).timeout(Duration.ofMillis(100)).build());
        assertThatThrownBy(() -> hasty.read("contrast", Map.of())).isInstanceOf(NoReplyException.class);
        replies.put("ka 01 ff", "g 01 OK50xa 01 OK01x");
        replies.put("mg 01 ff", "g 01 OK4bx");

        assertThat(controls.read("backlight", Map.of())).containsEntry("level", 75);
        assertThat(requests).containsExactly("kg 01 ff", "ka 01 ff", "mg 01 ff");
    }

    @Test
    void aReplyWithASubCommandIsNoTemperature() {
        replies.put("dn 01 ff", "n 01 OK0c05x\r\nn 01 OK20x");

        assertThat(display.getTemperature()).isEqualTo(32);
    }

    @Test
    void labelsAreReadInTheirThreeNotations() {
        replies.put("fv 01 ff", "v 01 OK3735554835462d484ax");
        replies.put("fy 01 ff", "y 01 OK123456789012x");
        replies.put("fz 01 ff", "z 01 OK041350x");

        assertThat(List.of(display.getModel(), display.getSerialNumber(), display.getFirmware()))
                .containsExactly("75UH5F-HJ", "123456789012", "04.13.50");
    }

    @Test
    void aRefusalIsOneWhateverItsData() {
        for (String data : List.of("", "00", "ff", "0c03", "1", "busy")) {
            replies.put("fy 01 ff", "y 01 NG" + data + "x");

            assertThatThrownBy(display::getSerialNumber, "NG%s", data).isInstanceOf(RefusedException.class);
        }
    }

    @Test
    void anEchoOfAnotherValueIsNoSuccess() {
        replies.put("ke 01 00", "e 01 OK01x");

        assertThatThrownBy(() -> display.setMuted(true))
                .isInstanceOf(WrongEchoException.class)
                .hasMessageContaining("ke 01 00\\r was sent and e 01 OK01x came back");
    }

    @Test
    void theHoursMayHaveAnOddNumberOfDigitsAndTheOsdIsStillRead() {
        replies.put("dl 01 ff", "l 01 OK1c2x");
        replies.put("kl 01 ff", "l 01 OK01x");

        assertThat(display.getOperatingHours()).isEqualTo(450);
        assertThat(controls.read("osd", Map.of())).containsEntry("state", "on");
    }

    @Test
    void anInputHasOnePortableNameForItsTwoCodes() {
        replies.put("xb 01 ff", "b 01 OKa0x");
        replies.put("xb 01 90", "b 01 OK90x");
        replies.put("xb 01 a0", "b 01 OKa0x");

        assertThat(display.getInput()).isEqualTo("hdmi-1");
        display.setInput("hdmi-1");
        display.setInput("hdmi-1-pc");

        assertThat(requests).containsExactly("xb 01 ff", "xb 01 90", "xb 01 a0");
    }

    @Test
    void aStorageCanOnlyEndTheFailoverList() {
        assertThatThrownBy(() -> controls.write("failover", Map.of("sources", "usb-1,hdmi-1")))
                .isInstanceOf(InvalidValueException.class);
        assertThat(requests).isEmpty();
    }

    @Test
    void theIdIsHex() {
        replies.put("ka 0a ff", "a A OK00x");
        replies.put("ka 3e8 ff", "a 03e8 OK01x");

        assertThat(Display.of(on(link).id(10).build()).isOn()).isFalse();
        assertThat(Display.of(on(link).id(1000).build()).isOn()).isTrue();
    }

    @Test
    void aValueThatWouldBeTakenForAGetIsNeitherSavedNorSent() {
        replies.put("kf 01 ff", "f 01 OKffx");

        assertThat(controls.readSetting(setting("volume"))).isEmpty();
        assertThatThrownBy(() -> controls.write("input", Map.of("source", "0xFF (as reported)")))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("for a get");
    }

    @Test
    void aWallIsSetByItsSizeAndThenThePosition() {
        replies.put("dd 01 32", "d 01 OK32x");
        replies.put("di 01 05", "i 01 OK05x");
        replies.put("dd 01 11", "d 01 OK11x");

        display.setTile(Tile.of(3, 2, 5));
        display.clearTile();

        assertThat(requests).containsExactly("dd 01 32", "di 01 05", "dd 01 11");
    }

    @Test
    void aWallThatIsOffIsSavedAsOffWhateverSizeIsReported() {
        replies.put("dz 01 ff", "z 01 OK000302x");

        assertThat(display.getTile()).isEmpty();
        assertThat(controls.readSetting(setting("tiling"))).contains(Map.of("columns", 1, "rows", 1));
    }

    @Test
    void aBackupHoldsAWallThatIsOffAsOff() {
        Peer refusingAllButTheWall = controller -> new Peer.Pipe() {
            @Override
            public void write(byte[] bytes) {
                String request = new String(bytes, US_ASCII);
                String reply = request.startsWith("dz 01 ff") ? "z 01 OK000302x" : request.charAt(1) + " 01 NGffx";
                controller.write(reply.getBytes(US_ASCII));
            }

            @Override
            public void close() {}
        };
        try (Link refusing = Link.open(refusingAllButTheWall, NO_GAP)) {
            assertThat(Backup.read(on(refusing).build()).settings())
                    .singleElement()
                    .satisfies(saved -> assertThat(saved.values()).isEqualTo(Map.of("columns", 1, "rows", 1)));
        }
    }

    @Test
    void theSimulatorTurnsTilingOnAndOffByTheSize() {
        try (Simulator simulator = Simulator.builder("lg-signage").build();
                Link simulated = Link.open(simulator, NO_GAP)) {
            Display wall = Display.of(on(simulated).build());

            wall.setTile(Tile.of(15, 15, 225));
            assertThat(wall.getTile()).contains(Tile.of(15, 15, 225));
            wall.clearTile();
            assertThat(wall.getTile()).isEmpty();
        }
    }

    private Reading setting(String command) {
        return controls.settings().stream()
                .filter(reading -> reading.command().equals(command))
                .findFirst()
                .orElseThrow();
    }

    private static Client.Builder on(Link link) {
        return Script.on(link, Dialects.named("lg-signage"));
    }
}
