package dev.panelwire.scan;

import dev.panelwire.transport.Target;

/** An IPv4 address and a TCP port. */
record Endpoint(long address, int port) {
    String target() {
        return "tcp://" + AddressSet.format(address) + ":" + port;
    }

    Target host() {
        return new Target(false, AddressSet.format(address), 0, 0);
    }
}
