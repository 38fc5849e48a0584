package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Command;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A dialect may name a framing class of the user's. */
class OwnFramingTest {
    private static final String FRAMING = """
            package com.example;

            import dev.panelwire.framing.Direction;
            import dev.panelwire.framing.Frame;
            import dev.panelwire.framing.Framing;

            /** AA, the length, the id, R or W, the code and the data. */
            public final class MarkedFraming implements Framing {
                public MarkedFraming() {}

                @Override
                public byte[] encode(Direction direction, Frame frame) {
                    int length = 5 + frame.dataLength();
                    return java.nio.ByteBuffer.allocate(length)
                            .put(new byte[] {(byte) 0xAA, (byte) length, (byte) frame.id()})
                            .put((byte) (frame.mode() == Frame.Mode.READ ? 'R' : 'W'))
                            .put((byte) frame.code())
                            .put(frame.data())
                            .array();
                }

                @Override
                public Frame decode(Direction direction, byte[] bytes) {
                    Frame.Mode mode = bytes[3] == 'R' ? Frame.Mode.READ : Frame.Mode.WRITE;
                    return Frame.of(bytes[2] & 0xFF, 0, mode, bytes[4] & 0xFF, bytes, 5, bytes.length);
                }

                @Override
                public int measure(Direction direction, byte[] buffer, int from, int to) {
                    if (buffer[from] != (byte) 0xAA) {
                        return NO_FRAME;
                    }
                    return to - from < 2 ? INCOMPLETE : buffer[from + 1];
                }
            }
            """;

    @Test
    void theClientAndTheSimulatorBothSpeakIt(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("java/com/example/MarkedFraming.java", FRAMING);
        build.write("spec/dialect.yaml", """
                format: 1
                name: marked
                framing: com.example.MarkedFraming
                link: {port: 5000}
                statuses: {ack: 0x06}
                commands:
                  level:
                    get: 0x20
                    set: 0x20
                    fields: {value: {range: 0..100}}
                    examples: [{set: {value: 42}, frame: AA 06 01 57 20 2A}]
                """);

        try (URLClassLoader loader = build.generate().compile().loader();
                Simulator simulator = Simulator.builder(UserBuild.descriptor(loader, "marked"))
                        .start();
                Link link = Link.open(simulator.target())) {
            Client display = Client.on(link, simulator.dialect()).build();
            Command level = simulator.dialect().command("level");

            display.send(level.set().orElseThrow().requestOf(Map.of("value", 42)));

            assertThat(display.send(level.get().orElseThrow().requestOf(Map.of())))
                    .isEqualTo(Map.of("value", 42));
            assertThat(simulator.receivedFrames()).containsExactly("AA 06 01 57 20 2A", "AA 05 01 52 20");
        }
    }
}
