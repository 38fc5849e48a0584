package dev.panelwire.site.sheet;

import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads the text of a file that a spreadsheet or an editor saved. */
public final class SheetText {
    private static final int MOST_BYTES = 8 << 20;
    private static final List<String> WORKBOOK_MARKS = List.of("PK\u0003\u0004", "\u00D0\u00CF\u0011\u00E0");

    private SheetText() {}

    /** Returns the text. {@code what} names the file in an error. */
    public static String read(Path file, String what, Consumer<String> warnings) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (IOException failure) {
            throw SiteErrors.ofFile("read", what, failure);
        }
        if (bytes.length > MOST_BYTES) {
            throw SiteErrors.badInput(file + " is larger than the limit of 8 MiB. Split it.");
        }
        if (WORKBOOK_MARKS.contains(new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1))) {
            throw SiteErrors.badInput(file + " is a workbook. Save its sheet as CSV.");
        }
        // A Ctrl-Z ends the files of some old programs.
        return decode(file, bytes, warnings).replace("\uFEFF", "").replace("\u001A", "");
    }

    private static String decode(Path file, byte[] bytes, Consumer<String> warnings) {
        Charset shown = TextDecoder.charsetOf(bytes);
        CharBuffer valid = CharBuffer.allocate(bytes.length);
        if (!shown.equals(StandardCharsets.UTF_8)
                || !shown.newDecoder()
                        .decode(ByteBuffer.wrap(bytes), valid, true)
                        .isError()) {
            return new String(bytes, shown);
        }
        // Nothing in a file tells one legacy code page from another, so the guess is stated.
        long line = (valid.flip() + "?").lines().count();
        warnings.accept(file + ":" + line + ": warning: This is not UTF-8, so the file is read as Windows-1252. If its"
                + " names look wrong, save it as UTF-8.");
        return new String(bytes, Charset.forName("windows-1252"));
    }
}
