package dev.panelwire.transport;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many connections this process can still open. */
public final class FileDescriptors {
    // Every system allows this many, so a small fleet need not ask.
    private static final int ALWAYS_THERE = 100;
    private static final Pattern LIMIT = Pattern.compile("Max open files +(\\d{1,9}) ");

    private FileDescriptors() {}

    /** Returns how many of some lines may be open at once. Where the system does not tell its limit, that is all. */
    public static int allowance(int lines) {
        if (lines <= ALWAYS_THERE) {
            return lines;
        }
        try {
            Matcher limit = LIMIT.matcher(
                    new String(Files.readAllBytes(Paths.get("/proc/self/limits")), StandardCharsets.US_ASCII));
            String[] open = new File("/proc/self/fd").list();
            if (!limit.find() || open == null) {
                return lines;
            }
            // A third, since a task may write a file, and a closed socket is freed a moment later.
            return Math.max(1, Math.min(lines, (Integer.parseInt(limit.group(1)) - open.length) / 3));
        } catch (IOException notLinux) {
            return lines;
        }
    }
}
