package dev.panelwire.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;
import org.junit.jupiter.api.Test;

class DataWriterTest {
    private final DataWriter out = new DataWriter("fan", Profile.ANY, 0x61);

    @Test
    void aFrameIsNotChangedByWhatIsWrittenLater() {
        out.put(0x10);
        Frame first = out.toFrame(1, 200, Frame.Mode.WRITE);
        out.add("speed", 0x02);
        Frame second = out.toFrame(1, 200, Frame.Mode.WRITE);
        out.put(0x33);

        Frame expected = Frame.of(1, 200, Frame.Mode.WRITE, 0x61, new byte[] {0x10});
        assertThat(first).isEqualTo(expected).hasSameHashCodeAs(expected);
        assertThat(second).hasToString("Frame[id=1, group=200, code=0x61, data=12]");
        assertThatThrownBy(() -> second.dataAt(1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(out.toFrame(1, 200, Frame.Mode.WRITE).data()).containsExactly(0x12, 0x33);
    }
}
