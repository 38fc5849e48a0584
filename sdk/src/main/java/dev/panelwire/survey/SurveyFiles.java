package dev.panelwire.survey;

import dev.panelwire.error.InvalidValueException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Reads and writes the text of a survey's file. */
final class SurveyFiles {
    private static final int MOST_BYTES = 1 << 20;

    private SurveyFiles() {}

    static void requireSize(String name, int size) {
        if (size > MOST_BYTES) {
            throw new InvalidValueException(name + " is larger than the limit of 1 MiB for a survey.");
        }
    }

    static String read(Path file) throws IOException {
        byte[] bytes = new byte[MOST_BYTES + 1];
        int length = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = 0; count >= 0 && length < bytes.length; length += Math.max(count, 0)) {
                count = in.read(bytes, length, bytes.length - length);
            }
        }
        requireSize(file.toString(), length);
        Charset charset = charsetOf(bytes, length);
        CharBuffer text = CharBuffer.allocate(length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length), text, true);
        String decoded = new String(text.array(), 0, text.position());
        if (result.isError()) {
            long line = decoded.chars().filter(next -> next == '\n').count() + 1;
            throw new InvalidValueException(file + ":" + line + ": a character is not valid " + charset.name()
                    + ", so the file is probably in a legacy encoding such as Windows-1252. Save it as UTF-8.");
        }
        return decoded;
    }

    static void write(Path file, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        requireSize(file.toString(), bytes.length);
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new IOException("it is not a plain file");
        }
        Path real = exists ? file.toRealPath() : file.toAbsolutePath();
        Path part = real.resolveSibling(".panelwire-" + UUID.randomUUID() + ".part");
        try {
            Files.write(part, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            if (exists && Files.getFileAttributeView(real, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(real));
            }
            Files.move(part, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    // As in YAML itself: a byte-order mark tells, or else the zeros of a first character that is ASCII.
    private static Charset charsetOf(byte[] bytes, int length) {
        if (length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    }
}
