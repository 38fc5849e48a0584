package dev.panelwire.scan;

import dev.panelwire.transport.Target;

/** An IPv4 address and a TCP port. */
record Endpoint(long address, int port) {
    String target() {
        return "tcp://" + IpRanges.format(address) + ":" + port;
    }

    Target host() {
        return new Target(false, IpRanges.format(address), 0, 0);
    }
}
