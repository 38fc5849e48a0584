package dev.panelwire.cli.terminal;

import dev.panelwire.site.text.SiteErrors;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lines of stdin, one at a time, in UTF-8 or in UTF-16 with a byte-order mark. */
public final class InputLines {
    private static final int LONGEST = 65_536;

    private final InputStream in;
    private @Nullable Reader reader;
    private boolean afterReturn;
    private int number;

    InputLines(InputStream in) {
        this.in = in;
    }

    /** Returns the next line that is not blank. */
    public Optional<String> nextFilled() {
        Optional<String> line = next();
        while (line.isPresent() && line.get().isBlank()) {
            line = next();
        }
        return line;
    }

    /** Returns the number of the last line, counted from 1. */
    public int number() {
        return number;
    }

    Optional<String> next() {
        number++;
        try {
            if (reader == null) {
                reader = open();
            }
            return readLine(reader);
        } catch (IOException failure) {
            throw SiteErrors.ofFile("read", "the input", failure);
        }
    }

    private Optional<String> readLine(Reader from) throws IOException {
        StringBuilder line = new StringBuilder();
        int next = from.read();
        if ((afterReturn && next == '\n') || next == '\uFEFF') {
            next = from.read();
        }
        for (; next >= 0 && next != '\n' && next != '\r'; next = from.read()) {
            if (line.length() == LONGEST) {
                throw SiteErrors.badInput("Line " + number + " of the input is longer than the limit of " + LONGEST
                        + " characters. Give one frame on each line.");
            }
            line.append((char) next);
        }
        afterReturn = next == '\r';
        return next < 0 && line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
    }

    private Reader open() throws IOException {
        InputStream buffered = new BufferedInputStream(in);
        buffered.mark(1);
        // Neither byte of UTF-16's mark occurs in UTF-8.
        boolean marked = buffered.read() >= 0xFE;
        buffered.reset();
        return new BufferedReader(
                new InputStreamReader(buffered, marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }
}
