package dev.panelwire.scan;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;

/** An IPv4 address and a TCP port. */
record Endpoint(long address, int port) {
    String target() {
        return "tcp://" + AddressSet.format(address) + ":" + port;
    }

    InetSocketAddress socketAddress() throws UnknownHostException {
        byte[] bytes = ByteBuffer.allocate(Integer.BYTES).putInt((int) address).array();
        return new InetSocketAddress(InetAddress.getByAddress(bytes), port);
    }
}
