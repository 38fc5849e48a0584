package dev.panelwire.cli.manual;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns the addresses that a page shows into those on loopback, and back. It refuses any that would lead elsewhere. */
final class Addresses {
    private static final String EXAMPLE = "192.0.2.";
    private static final Pattern MAC = Pattern.compile("\\p{XDigit}{2}([:-]\\p{XDigit}{2}){5}");
    private static final Pattern ADDRESS = Pattern.compile(
            "\\d+(\\.\\d+){3}(:\\d+)?|(?<=://)[\\w.-]+(:\\d+)?|/dev/\\w+|\\bCOM\\d+|\\b(HOST|TARGET|localhost)\\b");

    private final String network;
    private final Map<String, String> realByShown = new LinkedHashMap<>();

    /** Takes the first three numbers of a network on loopback, as {@code 127.64.9.}. */
    Addresses(String network) {
        this.network = network;
        add("\"localhost\"", "\"" + network + "20\"");
        add("serial:/dev/ttyUSB0", "tcp://" + network + "1:" + ExampleDisplays.CHAIN_PORT);
        add("/dev/ttyUSB0", network + "1:" + ExampleDisplays.CHAIN_PORT);
    }

    String network() {
        return network;
    }

    void add(String shown, String real) {
        realByShown.put(shown, real);
    }

    /** Translates a command or Java. */
    String real(String shown) {
        if (MAC.matcher(shown).find() && !shown.contains(EXAMPLE + "255")) {
            throw new AssertionError("Wake-on-LAN would leave this computer. Send it to 192.0.2.255.");
        }
        String unknown = shown;
        String real = shown;
        for (Map.Entry<String, String> address : realByShown.entrySet()) {
            unknown = unknown.replace(address.getKey(), "");
            real = real.replace(address.getKey(), address.getValue());
        }
        ADDRESS.matcher(unknown).results().forEach(address -> {
            if (!address.group().startsWith(EXAMPLE)) {
                throw new AssertionError(address.group() + " is no address of the example displays.");
            }
        });
        return real.replace(EXAMPLE, network);
    }

    /** Translates a file, less its MAC addresses, which a later command would wake by broadcast. */
    String realFile(String shown) {
        return real(MAC.matcher(shown).replaceAll(""));
    }

    String shown(String real) {
        String shown = real;
        for (Map.Entry<String, String> address : realByShown.entrySet()) {
            shown = shown.replace(address.getValue(), address.getKey());
        }
        return shown.replace(network, EXAMPLE);
    }
}
