package dev.panelwire.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.FramingBuilder.Digit;
import dev.panelwire.framing.FramingBuilder.Role;
import dev.panelwire.value.Hex;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames with no length, whose end is a constant that other bytes may equal. */
class DelimitedDataTest {
    private static final List<Role> CHECKSUMS = List.of(Role.XOR, Role.SUM, Role.INVERTED_SUM, Role.NEGATED_SUM);

    @Test
    void aChecksumMayEqualTheEnd() {
        Framing framing = binary(Role.XOR, 0x03);
        byte[] bytes = Hex.parse("02 01 06 21 25 03 03");

        assertThat(framing.measure(Direction.REPLY, bytes, 0, 6)).isEqualTo(Framing.INCOMPLETE);
        assertThat(framing.measure(Direction.REPLY, bytes, 0, 7)).isEqualTo(7);
        assertThat(framing.decode(Direction.REPLY, bytes).data()).containsExactly(0x21, 0x25);
    }

    @Test
    void aDamagedFrameEndsWhereItsEndIsSeen() {
        assertThat(binary(Role.XOR, 0x03).measure(Direction.REPLY, Hex.parse("02 01 06 21 77 03"), 0, 6))
                .isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ka 01 1`", "ka 01 fg", "ka 01 8-"})
    void aDamagedLastDigitIsNoValueWhereLeadingZerosMayBeLeftOut(String damaged) {
        Framing framing = Dialects.named("lg-signage").framing();

        assertThatThrownBy(() -> framing.decode(Direction.REQUEST, framing.parse(damaged + "\r")))
                .isInstanceOf(MalformedFrameException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "03", "04", "0D", "0D 0A", "10 10"})
    void everyValueIsFoundUnderEachChecksumAndEnd(String hex) {
        int[] end = IntStream.range(0, Hex.parse(hex).length)
                .map(i -> Hex.parse(hex)[i])
                .toArray();
        for (Role checksum : CHECKSUMS) {
            Framing framing = binary(checksum, end);
            for (int first = 0x20; first < 0x30; first++) {
                for (int second = 0; second <= 0xFF; second++) {
                    if (second != end[0]) {
                        assertFound(framing, frame(first, second));
                    }
                }
            }
        }
    }

    @Test
    void everyValueIsFoundWhereTheIdOrAConstantAfterTheDataEqualsTheEnd() {
        FramingBuilder builder = new FramingBuilder().ids(1, 255, 0);
        builder.number("code", Role.CODE, Digit.BYTE, 1, 1, 1)
                .data(Digit.UPPER_HEX, 2, 0, 8)
                .number("id", Role.ID, Digit.BYTE, 1, 1, 1)
                .literal("mark", Role.CONSTANT, 0x0D)
                .computed("check", Role.XOR, Digit.BYTE, 1, 0, 2)
                .literal("end", Role.CONSTANT, 0x0D)
                .reply(Frame.Mode.UNMARKED);
        Framing framing =
                builder.data(Digit.BYTE, 1, 1, 1).request(Frame.Mode.UNMARKED).build();

        for (int value = 0; value <= 0xFF; value++) {
            assertFound(framing, frame(value).withAddress(0x0D, 0));
        }
    }

    @Test
    void aFrameThatArrivesByteByByteIsNotCutShort() {
        for (Role checksum : CHECKSUMS) {
            Framing framing = binary(checksum, 0x0D);
            for (int value = 0x0E; value <= 0xFF; value++) {
                byte[] bytes = framing.encode(Direction.REPLY, frame(0x2A, value));
                for (int arrived = 1; arrived < bytes.length; arrived++) {
                    assertThat(framing.measure(Direction.REPLY, bytes, 0, arrived))
                            .as(Hex.format(bytes))
                            .isEqualTo(Framing.INCOMPLETE);
                }
            }
        }
    }

    @Test
    void aRequestWhoseDataHoldsTheEndIsRefused() {
        assertThatThrownBy(() -> binary(Role.XOR, 0x03).encode(Direction.REQUEST, frame(0x41, 0x42, 0x03, 0x43)))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("holds what ends a frame");
    }

    @ParameterizedTest
    @CsvSource({
        "REQUEST, k 1 0;, 00",
        "REQUEST, k 01 5 1f a;, 05 1F 0A",
        "REPLY, k1c2;, 01 C2",
        "REPLY, k01c2;, 01 C2",
        "REPLY, k;, ''"
    })
    void unpaddedDataIsRead(Direction direction, String text, String data) {
        byte[] bytes = unpadded().parse(text);

        assertThat(unpadded().measure(direction, bytes, 0, bytes.length)).isEqualTo(bytes.length);
        assertThat(unpadded().decode(direction, bytes).data()).isEqualTo(Hex.parse(data));
    }

    @ParameterizedTest
    @ValueSource(strings = {"k 1 ;", "k 1  5;", "k 1 123;", "k 1;", "k 1 1 2 3 4 5;"})
    void unpaddedDataStillNeedsItsShape(String text) {
        assertThatThrownBy(() -> unpadded().decode(Direction.REQUEST, unpadded().parse(text)))
                .isInstanceOf(MalformedFrameException.class);
    }

    @Test
    void unpaddedDataIsSentWithItsZeros() {
        assertThat(unpadded()
                        .format(unpadded()
                                .encode(Direction.REQUEST, Frame.of(1, 0, Frame.Mode.WRITE, 'k', new byte[] {5}))))
                .isEqualTo("k 01 05;");
    }

    private static void assertFound(Framing framing, Frame frame) {
        byte[] bytes = framing.encode(Direction.REPLY, frame);
        byte[] twice = Arrays.copyOf(bytes, 2 * bytes.length);
        System.arraycopy(bytes, 0, twice, bytes.length, bytes.length);
        assertThat(framing.measure(Direction.REPLY, twice, 0, twice.length))
                .as(Hex.format(bytes))
                .isEqualTo(bytes.length);
        assertThat(framing.measure(Direction.REPLY, twice, bytes.length, twice.length))
                .as(Hex.format(bytes))
                .isEqualTo(bytes.length);
        assertThat(framing.decode(Direction.REPLY, bytes)).isEqualTo(frame);
    }

    private static Frame frame(int... values) {
        byte[] data = new byte[values.length];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) values[i];
        }
        return Frame.of(1, 0, Frame.Mode.UNMARKED, 0x06, data);
    }

    private static Framing binary(Role checksum, int... end) {
        FramingBuilder builder = new FramingBuilder().ids(1, 255, 0);
        Supplier<FramingBuilder> parts = () -> builder.literal("start", Role.CONSTANT, 0x02)
                .number("id", Role.ID, Digit.BYTE, 1, 1, 1)
                .number("code", Role.CODE, Digit.BYTE, 1, 1, 1)
                .data(Digit.BYTE, 1, 0, 16)
                .computed("check", checksum, Digit.BYTE, 1, 1, 3)
                .literal("end", Role.CONSTANT, end);
        parts.get().request(Frame.Mode.UNMARKED);
        return parts.get().reply(Frame.Mode.UNMARKED).build();
    }

    private static Framing unpadded() {
        return new FramingBuilder()
                .ids(1, 255, 0)
                .text()
                .number("code", Role.CODE, Digit.TEXT, 1, 1, 1)
                .literal("space", Role.CONSTANT, ' ')
                .number("id", Role.ID, Digit.LOWER_HEX, 1, 2, 2)
                .unpaddedData(Digit.LOWER_HEX, 2, 1, 4, ' ')
                .literal("end", Role.CONSTANT, ';')
                .request(Frame.Mode.UNMARKED)
                .number("code", Role.CODE, Digit.TEXT, 1, 1, 1)
                .unpaddedData(Digit.LOWER_HEX, 2, 0, 4)
                .literal("end", Role.CONSTANT, ';')
                .reply(Frame.Mode.UNMARKED)
                .build();
    }
}
