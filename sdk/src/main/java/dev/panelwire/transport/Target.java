package dev.panelwire.transport;

import dev.panelwire.error.InvalidValueException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Where a link leads.
 *
 * @param name a host, without brackets, or a serial port
 * @param number the TCP port or the baud rate, or 0 where it is left to the dialect
 */
public record Target(boolean serial, String name, int number) {
    private static final int LONGEST = 1024;
    private static final int HIGHEST_PORT = 65_535;
    private static final int HIGHEST_BAUD = 4_000_000;

    /**
     * Reads a target. It makes no name lookup.
     *
     * @throws InvalidValueException if the text is no target
     */
    public static Target parse(String target) {
        if (target.length() > LONGEST) {
            throw new InvalidValueException("A target has at most " + LONGEST + " characters.");
        }
        String text = target.strip();
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                throw new InvalidValueException("The target has a control character at position " + (i + 1) + ".");
            }
        }
        if (startsWith(text, "tcp://")) {
            return tcp(
                    text,
                    text.substring(6, text.length() > 6 && text.endsWith("/") ? text.length() - 1 : text.length()));
        }
        if (startsWith(text, "serial:")) {
            return serial(text, text.substring(text.startsWith("//", 7) ? 9 : 7));
        }
        if (text.contains("://")) {
            throw wrong(text, "the only schemes are tcp:// and serial:");
        }
        int query = text.indexOf('?');
        boolean port = text.startsWith("/")
                || text.startsWith("\\\\.\\")
                || isComPort(query < 0 ? text : text.substring(0, query));
        return port ? serial(text, text) : tcp(text, text);
    }

    /** Returns this target with a port or a baud rate, if it has none. */
    public Target orDefault(int port, int baud) {
        return number == 0 ? new Target(serial, name, serial ? baud : port) : this;
    }

    /** Returns one spelling for all the targets that name this line, as far as that needs no name lookup. */
    public String line() {
        try {
            if (serial) {
                return "serial:" + (isComPort(name) ? name : device().toRealPath());
            }
            return new Target(false, isLiteral() ? InetAddress.getByName(name).getHostAddress() : name, number)
                    .toString();
        } catch (IOException | InvalidPathException notThereNow) {
            return serial ? "serial:" + name : toString();
        }
    }

    // The serial library looks in /dev for a name that is no file.
    private Path device() {
        Path path = Path.of(name);
        return Files.exists(path) ? path : Path.of("/dev").resolve(path);
    }

    /** Returns whether the host is an IP address, which needs no lookup. */
    boolean isLiteral() {
        if (name.indexOf(':') >= 0) {
            return true;
        }
        String[] parts = name.split("\\.", -1);
        for (String part : parts) {
            if (part.length() > 3 || numberOf(part) < 0 || numberOf(part) > 255) {
                return false;
            }
        }
        return parts.length == 4;
    }

    @Override
    public String toString() {
        if (serial) {
            return "serial:" + name + (number == 0 ? "" : "?baud=" + number);
        }
        return "tcp://" + (name.indexOf(':') < 0 ? name : "[" + name + "]") + (number == 0 ? "" : ":" + number);
    }

    private static Target tcp(String text, String address) {
        int colon = address.lastIndexOf(':');
        boolean bracketed = address.startsWith("[");
        boolean hasPort =
                colon >= 0 && (bracketed ? address.startsWith("]", colon - 1) : colon == address.indexOf(':'));
        String host = hasPort ? address.substring(0, colon) : address;
        if (bracketed && host.endsWith("]") && host.indexOf(':') >= 0) {
            host = host.substring(1, host.length() - 1);
        }
        if (!isHost(host)) {
            throw wrong(text, host.isEmpty() ? "it has no host" : "'" + host + "' is not a host name or an IP address");
        }
        int port = hasPort ? number(text, address.substring(colon + 1), "port", HIGHEST_PORT) : 0;
        int zone = host.indexOf('%') < 0 ? host.length() : host.indexOf('%');
        return new Target(false, host.substring(0, zone).toLowerCase(Locale.ROOT) + host.substring(zone), port);
    }

    private static boolean isHost(String host) {
        if (host.indexOf(':') >= 0) {
            return isIpv6(host.indexOf('%') < 0 ? host : host.substring(0, host.indexOf('%')));
        }
        boolean numeric = true;
        for (int i = 0; i < host.length(); i++) {
            char next = host.charAt(i);
            if (!Character.isLetterOrDigit(next) && "-._".indexOf(next) < 0) {
                return false;
            }
            numeric &= next == '.' || Character.isDigit(next);
        }
        return !numeric || new Target(false, host, 0).isLiteral();
    }

    private static boolean isIpv6(String address) {
        try {
            // In brackets, a text is never looked up.
            return InetAddress.getByName("[" + address + "]") != null;
        } catch (UnknownHostException invalid) {
            return false;
        }
    }

    private static Target serial(String text, String port) {
        int query = port.indexOf('?');
        String name = query < 0 ? port : port.substring(0, query);
        if (name.isEmpty()) {
            throw wrong(text, "it has no serial port");
        }
        if (query >= 0 && !startsWith(port.substring(query), "?baud=")) {
            throw wrong(text, "the only option of a serial port is baud");
        }
        int baud = query < 0 ? 0 : number(text, port.substring(query + 6), "baud rate", HIGHEST_BAUD);
        String plain = name.startsWith("\\\\.\\") ? name.substring(4) : name;
        return new Target(true, isComPort(plain) ? plain.toUpperCase(Locale.ROOT) : name, baud);
    }

    private static boolean isComPort(String name) {
        return startsWith(name, "com") && numberOf(name.substring(3)) >= 0;
    }

    private static int number(String text, String digits, String what, int highest) {
        int number = numberOf(digits);
        if (number < 1 || number > highest) {
            throw wrong(text, "the " + what + " must be a number in 1.." + highest);
        }
        return number;
    }

    private static int numberOf(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
                return -1;
            }
        }
        return digits.isEmpty() || digits.length() > 9 ? -1 : Integer.parseInt(digits);
    }

    private static boolean startsWith(String text, String prefix) {
        return text.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    private static InvalidValueException wrong(String text, String problem) {
        return new InvalidValueException("'" + text + "' is not a target: " + problem
                + ". Write it like tcp://192.0.2.10:5000 or serial:/dev/ttyUSB0?baud=9600.");
    }
}
