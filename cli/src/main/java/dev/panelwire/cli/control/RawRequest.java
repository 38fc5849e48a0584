package dev.panelwire.cli.control;

import dev.panelwire.Client;
import dev.panelwire.cli.frames.FrameDecoder;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Hex;
import java.util.Arrays;

/** A code and its data as the user typed them: the code in hex or, where the protocol has that, as letters. A message of text is typed as it is. */
final class RawRequest {
    private final String text;

    RawRequest(String text) {
        this.text = text.strip();
    }

    /** Returns whether it starts with a code in a framing's letters. */
    boolean isSpeltFor(Framing framing) {
        String word = firstWord();
        return framing.isText()
                && !word.isEmpty()
                && word.matches("[!-~]{" + codeBytes(framing) + "}")
                && framing.formatCode(codeOf(framing.parse(word), word.length()))
                        .equals(word);
    }

    /** Returns whether it is to be read as a message of text: the dialect was named, or has such a message. */
    boolean isMessageFor(FrameDecoder decoder, boolean named) {
        if (!takesMessages(decoder.display().requireDialect())) {
            return false;
        }
        return named
                || (text.matches("[ -~&&[^\\\\]]+")
                        && decoder.interpreter()
                                .operationOf(message(decoder.display().offlineClient(), Frame.Mode.UNMARKED))
                                .isPresent());
    }

    /** Fails unless it is hex. */
    void requireHex() {
        if (Hex.parse(text).length == 0) {
            throw SiteErrors.badInput("Give a code and its data in hex, like 18 02.");
        }
    }

    Frame toFrame(Client client, Frame.Mode mode, Interpreter interpreter) {
        Framing framing = client.framing();
        if (takesMessages(client.dialect())) {
            return message(client, mode);
        }
        if (isSpeltFor(framing)) {
            byte[] code = framing.parse(firstWord());
            byte[] data = Hex.parse(text.substring(firstWord().length()));
            return Frame.of(client.id(), client.group(), mode, codeOf(code, code.length), data);
        }
        byte[] bytes = Hex.parse(text);
        int most = Math.min(codeBytes(framing), bytes.length);
        // Where codes differ in width, one that the dialect has decides.
        for (int width = most; width > 0; width--) {
            Frame frame = split(client, mode, bytes, width);
            if (interpreter.operationOf(frame).isPresent()) {
                return frame;
            }
        }
        return split(client, mode, bytes, most);
    }

    private static boolean takesMessages(Dialect dialect) {
        return dialect.hasMessages() && dialect.framing().isText();
    }

    private Frame message(Client client, Frame.Mode mode) {
        byte[] bytes = client.framing().parse(text);
        return split(client, mode, bytes, Math.min(codeBytes(client.framing()), bytes.length));
    }

    private String firstWord() {
        return text.split("\\s", 2)[0];
    }

    private static Frame split(Client client, Frame.Mode mode, byte[] bytes, int width) {
        byte[] data = Arrays.copyOfRange(bytes, width, bytes.length);
        return Frame.of(client.id(), client.group(), mode, codeOf(bytes, width), data);
    }

    private static int codeBytes(Framing framing) {
        return Integer.BYTES - Integer.numberOfLeadingZeros(framing.maxCode()) / Byte.SIZE;
    }

    private static int codeOf(byte[] bytes, int width) {
        int code = 0;
        for (int i = 0; i < Math.min(width, bytes.length); i++) {
            code = (code << Byte.SIZE) | (bytes[i] & 0xFF);
        }
        return code;
    }
}
