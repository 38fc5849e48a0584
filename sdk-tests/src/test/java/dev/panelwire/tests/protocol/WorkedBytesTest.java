package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.dialect.planarps5580.PlanarPs5580;
import dev.panelwire.dialect.sicp188.Platform;
import dev.panelwire.dialect.sicp188.PowerState;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.dialect.sicp188.Video;
import dev.panelwire.dialect.sicp188.VideoGamma;
import dev.panelwire.dialect.sicp210.Sicp210;
import dev.panelwire.dialect.sicp210.Volume;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Hex;
import dev.panelwire.value.MacAddress;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytes and counts that were worked out by hand from the manuals' tables, not by our codecs. */
class WorkedBytesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/dev/panelwire/tests/manual-codes.csv")
    void aDialectHasEveryRequestCodeOfItsManual(String dialect, int count, String codes) {
        List<String> manual = List.of(codes.split(" "));

        assertThat(manual).doesNotHaveDuplicates().hasSize(count);
        assertThat(Dialects.named(dialect).commands().stream()
                        .flatMap(command -> command.operations().stream())
                        .flatMap(operation -> operation.codes().stream())
                        .map(code -> "%02X".formatted(code)))
                .containsAll(manual);
    }

    @Test
    void aPowerOnIsSixBytesOnTheSocket() {
        try (Simulator simulator = Simulator.start("sicp-1.88");
                Link link = Link.open(simulator.target())) {
            Sicp188.on(link).build().setPower(PowerState.ON);

            assertThat(simulator.receivedFrames()).containsExactly("06 01 00 18 02 1D");
        }
    }

    @Test
    void phoenixHasItsOwnScales() {
        try (Simulator simulator =
                        Simulator.builder("sicp-1.88").platforms("phoenix-2.0").build();
                Link link = Link.open(simulator)) {
            Sicp188 phoenix = Sicp188.on(link).platform(Platform.PHOENIX_2_0).build();
            phoenix.setVideo(Video.of(55, 55, 55, 10, -50, 55, VideoGamma.NATIVE));

            assertThatThrownBy(() -> phoenix.setVolume(61))
                    .isInstanceOf(InvalidValueException.class)
                    .hasMessageContainingAll("speaker", "61", "0..60", "phoenix-2.0");
            assertThat(simulator.receivedFrames()).containsExactly("0C 01 00 32 37 37 37 0A CE 37 01 FA");
            assertThat(phoenix.getVideo().tint()).isEqualTo(-50);
            assertThatThrownBy(() -> Sicp188.on(link).build().setVolume(61))
                    .isInstanceOfSatisfying(
                            RefusedException.class,
                            refusal -> assertThat(refusal.statusCode()).isEqualTo(0x18));
        }
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            power              | state=on                      | 02 10 03 01 04 02 03
            power              | state=off                     | 02 11 03 01 04 02 03
            input              | source=hdmi-1                 | 02 D2 03 01 04 02 03
            input              | source=vga columns=3 rows=2   | 02 D5 07 01 04 02 03 02 00 00 03
            dhcp               | state=on                      | 02 73 03 01 04 02 03
            dhcp               | state=off                     | 02 74 03 01 04 02 03
            lan                | state=on                      | 02 70 03 01 04 02 03
            lan                | state=off                     | 02 71 03 01 04 02 03
            scan-mode          | mode=overscan                 | 02 9A 03 01 04 02 03
            scan-mode          | mode=off                      | 02 9B 03 01 04 02 03
            frame-compensation | state=on                      | 02 2C 03 01 04 02 03
            frame-compensation | state=off                     | 02 2D 03 01 04 02 03
            """)
    void planarCarriesAValueInTheCode(String command, String values, String bytes) {
        assertThat(encode("planar-ps5580", null, Meaning.Action.SET, command, values, 4))
                .isEqualTo(bytes);
    }

    @Test
    void planarBroadcastsOnlyWhatMayBeBroadcast() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").build();
                Link link = Link.open(simulator)) {
            PlanarPs5580 all = PlanarPs5580.on(link).broadcast().build();
            all.setPower(dev.panelwire.dialect.planarps5580.PowerState.OFF);

            assertThatThrownBy(() -> all.setInput(dev.panelwire.dialect.planarps5580.InputSource.VGA))
                    .isInstanceOf(UnsupportedException.class);
            assertThatThrownBy(all::getPower).isInstanceOf(UnsupportedException.class);
            assertThat(simulator.receivedFrames()).containsExactly("02 11 02 00 00 03");
        }
    }

    @Test
    void planarsSecondFrameAndOtherCodeDoNotConfuseTheNextCall() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").build();
                Link link = Link.open(simulator)) {
            PlanarPs5580 display = PlanarPs5580.on(link).build();
            simulator.display().preset("network", Map.of("address", "198.51.100.7"));
            display.setDhcp(dev.panelwire.dialect.planarps5580.OnOff.OFF);

            assertThat(display.ipReset().address().getHostAddress()).isEqualTo("192.0.2.10");
            assertThat(display.getNetwork().port()).isEqualTo(9761);
            assertThat(display.getMac().address()).isEqualTo(MacAddress.parse("00:00:5E:00:53:01"));
            assertThat(display.getFirmware().scalerDate()).contains(LocalDate.of(2013, 11, 21));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ids", "ip-configuration", "lan"})
    void whatCanCutPlanarsLinkIsDisruptive(String command) {
        assertThat(Dialects.named("planar-ps5580").command(command).isDisruptive())
                .isTrue();
    }

    @ParameterizedTest(name = "{0}: {1} {2} {3}")
    @CsvSource(delimiter = '|', textBlock = """
            2.03 | GET | horizontal-frame-compensation | ''                 | 05 01 00 5E 5A
            2.04 | GET | horizontal-frame-compensation | edge=left          | 06 01 00 5E 01 58
            2.03 | SET | horizontal-frame-compensation | amount=3           | 06 01 00 5F 03 5B
            2.04 | SET | horizontal-frame-compensation | edge=left amount=3 | 07 01 00 5F 01 03 5B
            2.03 | SET | factory-reset                 | ''                 | 05 01 00 56 52
            2.10 | SET | factory-reset                 | target=android     | 06 01 00 56 02 53
            2.09 | SET | volume                        | speaker=keep audio-out=5 | 07 01 00 44 FF 05 B8
            """)
    void aVersionHasItsOwnLayouts(String protocol, Meaning.Action action, String command, String values, String bytes) {
        assertThat(encode("sicp-2.10", protocol, action, command, values, 1)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unset", "keep"})
    void aWallSizeThatIsUnsetIsSentAsKeep(String size) {
        String values = "enabled=on frame-compensation=off position=2 columns=" + size + " rows=" + size;

        assertThat(encode("sicp-1.88", null, Meaning.Action.SET, "tiling", values, 1))
                .isEqualTo("09 01 00 22 01 00 02 00 29");
    }

    @Test
    void anOlderVersionRefusesLaterThingsBeforeSending() {
        try (Simulator simulator =
                        Simulator.builder("sicp-2.10").protocol("2.03").build();
                Link link = Link.open(simulator)) {
            Sicp210 display = Sicp210.on(link).protocol("2.03").build();

            assertThatThrownBy(display::getAvailableInputs)
                    .isInstanceOf(UnsupportedException.class)
                    .hasMessageContainingAll("available-inputs", "2.03", "2.05");
            assertThatThrownBy(() -> display.setVolume(Volume.of(5).keepingSpeaker()))
                    .isInstanceOf(PanelwireException.class)
                    .hasMessageContaining("speaker");
            assertThat(simulator.receivedFrames()).isEmpty();
        }
    }

    private static String encode(
            String name, @Nullable String protocol, Meaning.Action action, String command, String values, int id) {
        Dialect dialect = Dialects.named(name);
        Map<String, String> named = Stream.of(values.split(" "))
                .filter(pair -> !pair.isEmpty())
                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
        Frame frame = Interpreter.of(dialect, dialect.profile(List.of(), protocol))
                .encode(
                        Meaning.of(action, command, named),
                        id,
                        dialect.framing().defaultGroup());
        return Hex.format(dialect.framing().encode(Direction.REQUEST, frame));
    }
}
