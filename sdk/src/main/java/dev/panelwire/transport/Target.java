package dev.panelwire.transport;

import dev.panelwire.error.InvalidValueException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Where a link leads.
 *
 * @param name a host, without brackets, or a serial port
 * @param number the TCP port or the baud rate, or 0 where it is left to the dialect
 * @param converterBaud the rate of the serial line behind a TCP port, or 0
 */
public record Target(boolean serial, String name, int number, int converterBaud) {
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
        boolean hasUser = text.contains("@") && !text.startsWith("/") && !startsWith(text, "serial:");
        if (hasUser || (text.contains("?") && text.matches("(?i).*[?&](pass|pin|pw|secret|user).*"))) {
            throw new InvalidValueException(
                    "A target holds no user name and no password, since it is shown in messages. Give them apart from it.");
        }
        if (startsWith(text, "tcp://")) {
            return tcp(text, text.substring(6));
        }
        if (startsWith(text, "serial:")) {
            return serial(text, text.substring(text.startsWith("//", 7) ? 9 : 7));
        }
        if (text.contains("://")) {
            throw wrong(text, "the only schemes are tcp:// and serial:");
        }
        boolean port =
                text.startsWith("/") || text.startsWith("\\\\.\\") || SerialSpelling.isBarePort(withoutOptions(text));
        return port ? serial(text, text) : tcp(text, text);
    }

    /** Returns this target with a port or a baud rate, if it has none. */
    public Target orDefault(int port, int baud) {
        return number == 0 ? withNumber(serial ? baud : port) : this;
    }

    /** Returns this target with another port or baud rate. */
    public Target withNumber(int other) {
        return new Target(serial, name, other, converterBaud);
    }

    /** Returns the rate at which bytes reach the display, or 0 if there is none to keep to. */
    public int baud() {
        return serial ? number : converterBaud;
    }

    /** Returns one spelling for all the targets that name this line, as far as that needs no name lookup. */
    public String line() {
        try {
            if (serial) {
                return "serial:" + (isComPort(name) ? name : device().toRealPath());
            }
            return socket(isLiteral() ? InetAddress.getByName(name).getHostAddress() : name);
        } catch (IOException | InvalidPathException notThereNow) {
            return serial ? "serial:" + name : socket(name);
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
        return (serial ? "serial:" + name : socket(name)) + (baud() == 0 ? "" : "?baud=" + baud());
    }

    private String socket(String host) {
        return "tcp://" + (host.indexOf(':') < 0 ? host : "[" + host + "]") + (number == 0 ? "" : ":" + number);
    }

    private static Target tcp(String text, String rest) {
        String path = withoutOptions(rest);
        String address = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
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
        return new Target(
                false, host.substring(0, zone).toLowerCase(Locale.ROOT) + host.substring(zone), port, baudIn(text));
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
        return !numeric || new Target(false, host, 0, 0).isLiteral();
    }

    private static boolean isIpv6(String address) {
        try {
            // Android's InetAddress would look a wrong text up, on the caller's thread.
            String host = "[" + address + "]";
            return host.equals(new URI("//" + host).getHost());
        } catch (URISyntaxException invalid) {
            return false;
        }
    }

    private static Target serial(String text, String port) {
        SerialSpelling spelling = SerialSpelling.read(withoutOptions(port));
        String name = spelling.port();
        if (name.isEmpty()) {
            throw wrong(text, "it has no serial port");
        }
        String plain = name.startsWith("\\\\.\\") ? name.substring(4) : name;
        if (!spelling.is8N1()) {
            throw wrong(text, "a serial port always has 8 data bits, no parity and 1 stop bit");
        }
        int option = baudIn(text);
        int baud = spelling.baud().isEmpty() ? option : number(text, spelling.baud(), "baud rate", HIGHEST_BAUD);
        if (option != 0 && option != baud) {
            throw wrong(text, "it has two baud rates");
        }
        return new Target(true, isComPort(plain) ? plain.toUpperCase(Locale.ROOT) : name, baud, 0);
    }

    private static String withoutOptions(String text) {
        return text.indexOf('?') < 0 ? text : text.substring(0, text.indexOf('?'));
    }

    private static int baudIn(String text) {
        int query = text.indexOf('?');
        if (query >= 0 && !startsWith(text.substring(query), "?baud=")) {
            throw wrong(text, "the only option is baud");
        }
        return query < 0 ? 0 : number(text, text.substring(query + 6), "baud rate", HIGHEST_BAUD);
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
