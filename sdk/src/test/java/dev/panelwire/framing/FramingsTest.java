package dev.panelwire.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.value.Hex;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingsTest {
    private static final Map<String, Framing> FRAMINGS = Map.of(
            "sicp", Framings.SICP, "no-group", Framings.SICP_NO_GROUP, "a6", Framings.A6, "planar", Framings.PLANAR);

    @ParameterizedTest
    @CsvSource({
        "sicp, REQUEST, 1, 0, UNMARKED, 0x18, 01, 06 01 00 18 01 1E",
        "sicp, REPLY, 1, 1, UNMARKED, 0x19, 02, 06 01 01 19 02 1D",
        "sicp, REQUEST, 255, 0, UNMARKED, 0xAD, '', 05 FF 00 AD 57",
        "no-group, REQUEST, 1, 0, UNMARKED, 0x19, '', 04 01 19 1C",
        "no-group, REPLY, 1, 0, UNMARKED, 0x19, 02, 05 01 19 02 1F",
        "a6, REQUEST, 1, 0, UNMARKED, 0x18, 01, A6 01 00 00 00 04 01 18 01 BB",
        "a6, REPLY, 1, 0, UNMARKED, 0x19, 02, 21 01 00 00 04 01 19 02 3E",
        "planar, REQUEST, 4, 1, READ, 0x10, '', 02 10 03 01 04 00 03",
        "planar, REQUEST, 0, 0, WRITE, 0x20, 32, 02 20 03 00 00 32 03",
        "planar, REPLY, 4, 1, WRITE, 0x20, 32, 02 20 04 01 04 02 32 A0 03",
        "planar, REPLY, 3, 2, READ, 0x10, 03 02, 02 10 05 02 03 00 03 02 DE 03"
    })
    void aFrameAndItsBytesConvertBothWays(
            String name, Direction direction, int id, int group, Frame.Mode mode, int code, String data, String hex) {
        Framing framing = FRAMINGS.get(name);
        Frame frame = Frame.of(id, group, mode, code, Hex.parse(data));
        byte[] bytes = Hex.parse(hex);

        assertThat(framing.encode(direction, frame)).isEqualTo(bytes);
        assertThat(framing.decode(direction, bytes)).isEqualTo(frame);
        for (int arrived = 1; arrived < bytes.length; arrived++) {
            assertThat(framing.measure(direction, bytes, 0, arrived)).isIn(Framing.INCOMPLETE, bytes.length);
        }
        assertThat(framing.measure(direction, bytes, 0, bytes.length)).isEqualTo(bytes.length);
    }

    @ParameterizedTest
    @CsvSource({
        "sicp, 06 01 00 18 01 1F, checksum is 1F but should be 1E",
        "sicp, 07 01 00 18 01 1F, size byte is 07 but should be 06",
        "sicp, '', 5 to 41 bytes",
        "no-group, 03 01 02, 4 to 40 bytes",
        "a6, A6 01 00 00 04 01 19 02 B9, header is A6 but should be 21",
        "a6, 21 01 00 00 04 02 19 02 3D, control is 02 but should be 01",
        "planar, 02 20 04 01 04 02 32 A1 03, checksum is A1 but should be A0",
        "planar, 02 20 04 01 04 02 32 03, length byte is 04 but should be 03",
        "planar, 02 20 04 01 04 01 32 A1 03, mode is 01"
    })
    void aMalformedReplySaysWhatIsWrong(String name, String hex, String message) {
        assertThatThrownBy(() -> FRAMINGS.get(name).decode(Direction.REPLY, Hex.parse(hex)))
                .isInstanceOf(MalformedFrameException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "sicp, 1, 0, WRITE, 37, at most 36 bytes",
        "no-group, 1, 2, WRITE, 0, no group byte",
        "a6, 1, 2, WRITE, 0, no group byte",
        "planar, 1, 1, WRITE, 253, at most 252 bytes",
        "planar, 1, 0, WRITE, 0, is neither",
        "planar, 0, 0, READ, 0, cannot be broadcast"
    })
    void aRequestThatCannotBeCarriedIsRefused(
            String name, int id, int group, Frame.Mode mode, int length, String message) {
        assertThatThrownBy(() ->
                        FRAMINGS.get(name).encode(Direction.REQUEST, Frame.of(id, group, mode, 1, new byte[length])))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"sicp, 04", "sicp, 2A", "no-group, 03", "a6, A6", "a6, 21 01 00 00 28", "planar, 03", "planar, 02 10 01"
    })
    void noReplyStartsWith(String name, String hex) {
        byte[] bytes = Hex.parse(hex);
        assertThat(FRAMINGS.get(name).measure(Direction.REPLY, bytes, 0, bytes.length))
                .isEqualTo(Framing.NO_FRAME);
    }

    @Test
    void theGroupIsPartOfAReplysAddressOnlyOnPlanar() {
        Frame request = Frame.of(4, 1, Frame.Mode.READ, 0x10, new byte[0]);
        Frame otherGroup = Frame.of(4, 2, Frame.Mode.READ, 0x10, new byte[1]);

        assertThat(Framings.SICP.isFromAddressee(request, otherGroup)).isTrue();
        assertThat(Framings.PLANAR.isFromAddressee(request, otherGroup)).isFalse();
    }
}
