package dev.panelwire.cli.frames;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The frames of text protocols, as they are typed and shown. */
public final class TextFrames {
    private static final List<String> LINE_ENDS = List.of("", "\r", "\r\n", "\n");

    private TextFrames() {}

    /** Returns the frames that a text spells for a decoder. Its line end may be left out, since it cannot be seen. */
    static Optional<byte[]> read(String text, FrameDecoder decoder) {
        return LINE_ENDS.stream()
                .flatMap(end -> parse(bare(text) + end, decoder.framing()).stream())
                .filter(decoder::isWellFormed)
                .findFirst();
    }

    /** Returns the bytes of a text, whether or not they are a frame. */
    static Optional<byte[]> readAsTyped(String text, FrameDecoder decoder) {
        return parse(bare(text), decoder.framing());
    }

    /** Adds a frame to a JSON object: in hex, and also as text where the protocol is that. */
    public static void put(Map<String, Object> json, Framing framing, byte[] frame) {
        json.put("frame", Hex.format(frame));
        if (framing.isText()) {
            json.put("text", framing.format(frame));
        }
    }

    /** Returns whether bytes are one frame of a text protocol. */
    static boolean isFrame(Framing framing, Direction direction, byte[] bytes) {
        // A binary frame can end like a line by chance.
        return framing.isText()
                && framing.measure(direction, bytes, 0, bytes.length) == bytes.length
                && !(framing.hasLines(direction) && framing.format(bytes).contains("\\x"));
    }

    private static String bare(String text) {
        return text.strip()
                .replaceFirst("^b?(['\"`])(.*)\\1$", "$2")
                .replaceAll("(?i) ?[<\\[]CR[>\\]]", "\r")
                .replaceAll("(?i) ?[<\\[]LF[>\\]]", "\n");
    }

    private static Optional<byte[]> parse(String text, Framing framing) {
        try {
            return framing.isText() ? Optional.of(framing.parse(text)) : Optional.empty();
        } catch (PanelwireException noText) {
            return Optional.empty();
        }
    }
}
