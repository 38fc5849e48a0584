package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Tile;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Hex;
import dev.panelwire.value.MacAddress;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DisplayTest {
    private static final String GET_MODEL = "06 01 00 A1 00 A6";

    static List<String> dialects() {
        return Dialects.all().stream().map(Dialect::name).toList();
    }

    // These four have no VGA, no brightness or no firmware.
    static Stream<String> dialectsWithVgaAndBrightness() {
        return dialects().stream()
                .filter(name -> !Set.of("pjlink", "planar-qe", "sharp-pn", "sony-bravia")
                        .contains(name));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void controlsPowerAndAListedInputInEveryDialect(String dialect) {
        try (Rig rig = Rig.of(dialect)) {
            Display display = rig.display();
            String held = display.getInput();
            List<String> others = display.getInputs().stream()
                    .filter(input -> !input.equals(held))
                    .toList();
            String other = others.contains("hdmi-2") ? "hdmi-2" : others.get(0);

            display.setInput(other);
            display.powerOff();

            assertThat(display.isOn()).isFalse();
            display.powerOn();
            assertThat(display.isOn()).isTrue();
            assertThat(display.getInput()).isEqualTo(other);
        }
    }

    @ParameterizedTest
    @MethodSource("dialectsWithVgaAndBrightness")
    void controlsPowerInputAndBrightness(String dialect) {
        try (Rig rig = Rig.of(dialect)) {
            Display display = rig.display();

            display.setInput("vga");
            display.setBrightness(73);

            assertThat(display.getInputs()).contains("vga", "hdmi-1");
            assertThat(display.getInput()).isEqualTo("vga");
            assertThat(display.getBrightness()).isEqualTo(73);
            assertThat(display.getFirmware()).isNotEmpty();
            display.powerOff();
            assertThat(display.isOn()).isFalse();
            display.powerOn();
            assertThat(display.isOn()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void eachFeatureEitherWorksOrIsRefusedBeforeSending(String dialect) {
        Map<Feature, Function<Display, Object>> reads = Map.of(
                Feature.VOLUME, Display::getVolume,
                Feature.MUTE, Display::isMuted,
                Feature.MODEL, Display::getModel,
                Feature.SERIAL_NUMBER, Display::getSerialNumber,
                Feature.TEMPERATURE, Display::getTemperature,
                Feature.OPERATING_HOURS, Display::getOperatingHours);
        try (Rig rig = Rig.of(dialect)) {
            reads.forEach((feature, read) -> {
                rig.simulator().clearReceived();
                if (rig.display().supports(feature)) {
                    assertThat(read.apply(rig.display()).toString()).isNotBlank();
                } else {
                    assertThatThrownBy(() -> read.apply(rig.display()))
                            .isInstanceOf(UnsupportedException.class)
                            .hasMessageContaining(dialect);
                    assertThat(rig.frames()).isEmpty();
                }
            });
        }
    }

    @Test
    void scalesVolumeToThePlatformsRangeAndKeepsTheOtherOutput() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-1.88").platforms("phoenix-2.0"))) {
            rig.display().setVolume(50);

            assertThat(rig.frames()).containsExactly("07 01 00 44 1E FF A3");
            assertThat(rig.display().getVolume()).isEqualTo(50);
            assertThatThrownBy(() -> rig.display().setVolume(101)).hasMessageContaining("0..100");
        }
    }

    @Test
    void asksForThePlatformOnceWhereTheClientNamesNone() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-1.88").platforms("phoenix-2.0"))) {
            Client unnamed = Client.on(rig.link(), rig.client().dialect()).build();
            Display display = Display.of(unnamed);

            display.setVolume(50);
            assertThat(display.getVolume()).isEqualTo(50);
            Controls.of(unnamed).write("volume", Map.of("speaker", "100%"));

            assertThat(rig.frames())
                    .containsExactly(
                            GET_MODEL, "07 01 00 44 1E FF A3", "05 01 00 45 41", GET_MODEL, "07 01 00 44 3C FF 81");
        }
    }

    @Test
    void changingBrightnessLeavesTheOtherPictureValuesAlone() {
        try (Rig rig = Rig.of("sicp-1.88")) {
            rig.simulator()
                    .display()
                    .preset(
                            "video",
                            Map.of(
                                    "color",
                                    1,
                                    "contrast",
                                    2,
                                    "sharpness",
                                    3,
                                    "tint",
                                    4,
                                    "black-level",
                                    5,
                                    "gamma",
                                    "2.2"));

            rig.display().setBrightness(16);

            assertThat(rig.frames())
                    .containsExactly(GET_MODEL, "05 01 00 33 37", "0C 01 00 32 10 01 02 03 04 05 03 2D");
        }
    }

    @Test
    void usesKeepWhereTheVersionHasItAndReadsFirstWhereItHasNot() {
        try (Rig newest = Rig.of(Simulator.builder("sicp-2.10").platforms("dragon-1.0"));
                Rig older = Rig.of(
                        Simulator.builder("sicp-2.10").platforms("dragon-1.0").protocol("2.03"))) {
            older.simulator().display().preset("volume", Map.of("audio-out", 7));

            newest.display().setVolume(16);
            older.display().setVolume(16);

            assertThat(newest.frames()).containsExactly("06 01 00 A2 00 A5", "07 01 00 44 10 FF AD");
            assertThat(older.frames()).containsExactly("05 01 00 45 41", "07 01 00 44 10 07 55");
        }
    }

    @Test
    void setsReadsAndClearsATile() {
        try (Rig rig = Rig.of("sicp-1.88")) {
            rig.display().setTile(Tile.of(3, 2, 2));

            assertThat(rig.frames()).containsExactly(GET_MODEL, "05 01 00 23 27", "09 01 00 22 01 02 02 08 23");
            assertThat(rig.display().getTile()).contains(Tile.of(3, 2, 2));
            rig.display().clearTile();
            assertThat(rig.display().getTile()).isEmpty();
            assertThatThrownBy(() -> rig.display().checkTile(Tile.of(6, 1, 1))).hasMessageContaining("1..5");
        }
    }

    @Test
    void onPlanarATileIsTheCurrentInputSpreadOverTheWallAndTheIdIsItsPlace() {
        try (Rig rig = Rig.of(Simulator.builder("planar-ps5580").ids(4))) {
            rig.display().setInput("dvi-d");

            rig.display().setTile(Tile.of(5, 6, 4));

            assertThat(rig.frames()).last().isEqualTo("02 D4 07 01 04 02 05 06 00 00 03");
            assertThatThrownBy(() -> rig.display().setTile(Tile.of(5, 6, 3))).hasMessageContaining("id");
            assertThatThrownBy(() -> rig.display().getTile()).isInstanceOf(UnsupportedException.class);
            rig.display().clearTile();
            assertThat(rig.frames()).last().isEqualTo("02 D4 03 01 04 02 03");
        }
    }

    @Test
    void anUnlistedPowerStateIsAnErrorAndNotOff() {
        try (Link link = Link.open(controller -> new Peer.Pipe() {
            @Override
            public void write(byte[] request) {
                controller.write(Hex.parse("06 01 00 19 07 19"));
            }

            @Override
            public void close() {}
        })) {
            assertThatThrownBy(() -> Display.of(Sicp188.on(link).build()).isOn())
                    .isInstanceOf(MalformedFrameException.class)
                    .hasMessageContaining("0x07");
        }
    }

    @Test
    void powerOnWakesThenWaitsThroughSilenceAndBoot() throws IOException {
        try (Rig rig = Rig.of(Simulator.builder("sicp-1.88").silentStandby().bootTime(Duration.ofMillis(400)));
                DatagramSocket network = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            rig.simulator().display().preset("power", Map.of("state", "off"));
            MacAddress mac = MacAddress.parse("02:00:00:00:00:01");

            rig.display()
                    .withWakeOnLan(mac, (InetSocketAddress) network.getLocalSocketAddress())
                    .powerOnAndWait(Duration.ofSeconds(30));

            assertThat(rig.display().isOn()).isTrue();
            DatagramPacket packet = new DatagramPacket(new byte[102], 102);
            network.setSoTimeout(10_000);
            network.receive(packet);
            assertThat(Hex.format(packet.getData())).isEqualTo("FF FF FF FF FF FF" + " 02 00 00 00 00 01".repeat(16));
        }
    }

    @Test
    void powerOnGivesUpAtItsDeadlineAndSaysWhatItLastSaw() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-1.88").bootTime(Duration.ofHours(1)))) {
            rig.simulator().display().preset("power", Map.of("state", "off"));

            assertThatThrownBy(() -> rig.display().powerOnAndWait(Duration.ofMillis(700)))
                    .isInstanceOf(NoReplyException.class)
                    .hasMessageContainingAll("700 ms", "nav");
        }
    }

    @Test
    void leadsDownToTheTypedClient() {
        try (Rig rig =
                Rig.of(Simulator.builder("sicp-1.88").platforms("phoenix-2.0").ids(7))) {
            Client client = rig.display().client();

            Sicp188.on(client.link()).sameAs(client).build().setTone(-8, 8);

            assertThat(rig.frames()).containsExactly("07 07 00 42 F8 08 B2");
        }
    }

    @Test
    void powerOnStopsWaitingWhenItsLinkIsClosed() {
        try (Rig rig = Rig.of("sicp-1.88")) {
            rig.link().close();

            assertThatThrownBy(() -> rig.display().powerOnAndWait(Duration.ofSeconds(20)))
                    .isInstanceOf(LinkLostException.class);
        }
    }
}
