package dev.panelwire.tests.portable;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialects;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A SICP display that is written from the manual, with none of our codecs. It keeps the data bytes of each get. */
final class ScriptedSicp implements Peer, AutoCloseable {
    private static final Map<Integer, Integer> GET_OF_SET =
            Map.of(0x18, 0x19, 0x44, 0x45, 0x47, 0x46, 0x32, 0x33, 0x86, 0x87, 0x96, 0x95, 0x5A, 0x5B, 0x42, 0x43);

    /** Each request, as its code and data. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    /** The codes of the sets that it acknowledges and does not carry out. */
    final Set<Integer> idle = ConcurrentHashMap.newKeySet();

    /** The codes that it does not answer. */
    final Set<Integer> ignored = ConcurrentHashMap.newKeySet();

    private final Map<Integer, byte[]> reports = new ConcurrentHashMap<>();
    private final Link link = Link.open(this, LinkOptions.defaults().withGap(Duration.ZERO));

    ScriptedSicp reporting(int get, String data) {
        reports.put(get, HexFormat.ofDelimiter(" ").parseHex(data));
        return this;
    }

    Client.Builder client(String dialect) {
        return Client.on(link, Dialects.named(dialect));
    }

    @Override
    public Pipe connect(Pipe controller) {
        return new Pipe() {
            @Override
            public void write(byte[] frame) {
                int code = frame[3] & 0xFF;
                byte[] data = Arrays.copyOfRange(frame, 4, frame.length - 1);
                requests.add(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(frame, 3, frame.length - 1));
                if (!ignored.contains(code)) {
                    controller.write(answer(code, data));
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void close() {
        link.close();
    }

    private byte[] answer(int code, byte[] data) {
        if (reports.containsKey(code)) {
            return frame(code, reports.get(code));
        }
        byte[] held = reports.get(GET_OF_SET.getOrDefault(code, -1));
        if (held == null) {
            return frame(0x00, new byte[] {0x18});
        }
        for (int i = 0; i < held.length && !idle.contains(code); i++) {
            held[i] = data[i] == (byte) 0xFF ? held[i] : data[i];
        }
        return frame(0x00, new byte[] {0x06});
    }

    private static byte[] frame(int code, byte[] data) {
        byte[] frame = new byte[data.length + 5];
        frame[0] = (byte) frame.length;
        frame[1] = 1;
        frame[3] = (byte) code;
        System.arraycopy(data, 0, frame, 4, data.length);
        for (int i = 0; i < frame.length - 1; i++) {
            frame[frame.length - 1] ^= frame[i];
        }
        return frame;
    }
}
