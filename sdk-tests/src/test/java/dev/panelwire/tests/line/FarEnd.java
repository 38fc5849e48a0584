package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.value.Hex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** The display's end of a line, played by the test. */
abstract class FarEnd implements AutoCloseable {
    static final int PATIENCE_MILLIS = 20_000;

    abstract String target();

    /** Returns at least one byte, or none if no more will come. */
    abstract byte[] read(int most) throws IOException;

    abstract void write(byte[] bytes) throws IOException;

    @Override
    public abstract void close() throws IOException;

    /** Requires that these are the next bytes from the controller. */
    final FarEnd expect(String hex) throws IOException {
        ByteArrayOutputStream arrived = new ByteArrayOutputStream();
        int missing = Hex.parse(hex).length;
        while (missing > 0) {
            byte[] more = read(missing);
            arrived.writeBytes(more);
            missing = more.length == 0 ? 0 : missing - more.length;
        }
        assertThat(Hex.format(arrived.toByteArray())).isEqualTo(hex);
        return this;
    }

    final FarEnd say(String... bursts) throws IOException {
        for (String hex : bursts) {
            write(Hex.parse(hex));
        }
        return this;
    }
}
