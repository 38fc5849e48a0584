package dev.panelwire.exchange;

import dev.panelwire.descriptor.Dialect;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The first bytes of one connection, with which a display may say that it cannot be controlled. */
public final class Greeting {
    private static final int LONGEST = 256;

    private String text = "";

    /** Notes bytes that arrived. The array is not kept. */
    public void add(byte[] bytes, int length) {
        if (text.length() < LONGEST) {
            text += new String(bytes, 0, Math.min(length, LONGEST - text.length()), StandardCharsets.ISO_8859_1);
        }
    }

    /** Returns the error's message if this is one of a dialect's {@link Dialect#greetingErrors}, or else null. */
    public @Nullable String errorIn(Dialect dialect, String target) {
        for (Map.Entry<String, String> known : dialect.greetingErrors().entrySet()) {
            if (text.startsWith(known.getKey())) {
                return "Cannot control " + target + ". " + known.getValue();
            }
        }
        return null;
    }
}
