package dev.panelwire.yaml;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes a file by the encoding that it shows, and refuses to guess a legacy code page. */
public final class TextDecoder {
    private TextDecoder() {}

    /** Returns the text with no byte-order mark, and with LF ending each line. */
    static String decode(String file, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip()
                .toString()
                .replaceFirst("\\A\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        if (result.isError()) {
            String line = decoded.substring(decoded.lastIndexOf('\n') + 1);
            int number = (int) decoded.chars().filter(next -> next == '\n').count() + 1;
            throw new Rejection(
                    new Location(file, number, line.length() + 1, line + "?"),
                    "This character is not valid " + charset.name() + ", so the file is probably in a legacy encoding"
                            + " such as Windows-1252. Save it as UTF-8.");
        }
        return decoded;
    }

    /** Returns UTF-16 or UTF-32 where the first bytes show it, and otherwise UTF-8. */
    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 4 && bytes.length % 4 == 0) {
            if (bytes[0] == 0 && bytes[1] == 0) {
                return Charset.forName("UTF-32BE");
            }
            if (bytes[2] == 0 && bytes[3] == 0) {
                return Charset.forName("UTF-32LE");
            }
        }
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
