package dev.panelwire.transport;

import java.io.File;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A serial port as other programs write it, with its settings behind its name: {@code COM3:9600}, {@code com3,9600,n,8,1}
 * or {@code /dev/ttyUSB0 9600 8N1}.
 *
 * @param baud empty if there is none
 * @param format what follows the baud rate
 */
record SerialSpelling(String port, String baud, String format) {
    private static final Pattern KNOWN_NAME = Pattern.compile(
            "(?i)((?:\\\\\\\\\\.\\\\)?com[0-9]+|(?:/dev/)?tty(?:usb|acm|ama|s)[0-9]+)(?:[:,;@/ ]+(?:baud=)?([^:,; ]*)(.*))?");

    // Other names may hold colons and numbers, as those in /dev/serial/by-path do. Baud rates end in 00.
    private static final Pattern ANY_NAME = Pattern.compile("(.*?[^:,;@ ])[:,;@ ]+([1-9][0-9]*00)((?:[:,; ].*)?)");

    /** Returns whether a text with no scheme and no folder names a serial port, and so no host. */
    static boolean isBarePort(String text) {
        return KNOWN_NAME.matcher(text).matches();
    }

    static SerialSpelling read(String text) {
        Matcher parts = KNOWN_NAME.matcher(text);
        if (parts.matches()) {
            return parts.group(2) == null
                    ? new SerialSpelling(text, "", "")
                    : new SerialSpelling(parts.group(1), parts.group(2), parts.group(3));
        }
        parts = ANY_NAME.matcher(text);
        if (parts.matches() && !new File(text).exists()) {
            SerialSpelling spelling = new SerialSpelling(parts.group(1), parts.group(2), parts.group(3));
            if (spelling.format.matches("(?i)[:,; 0-9neo-]*")) {
                return spelling;
            }
        }
        return new SerialSpelling(text, "", "");
    }

    /** Returns whether the format, if there is one, is the only one that displays use. */
    boolean is8N1() {
        return format.toLowerCase(Locale.ROOT).replaceAll("[:,; -]", "").matches("|8n1|n81");
    }
}
