package dev.panelwire;

import dev.panelwire.error.LinkLostException;
import dev.panelwire.value.MacAddress;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.Arrays;

/** Wakes a display whose network is down in standby. Nothing answers, so ask the display afterwards if it is on. */
public final class WakeOnLan {
    /** The usual UDP port. */
    public static final int DEFAULT_PORT = 9;

    private static final int HEADER_BYTES = 6;
    private static final int COPIES = 16;

    private WakeOnLan() {}

    /**
     * Broadcasts the magic packet on the local network.
     *
     * @throws LinkLostException if it cannot be sent
     */
    public static void wake(MacAddress display) {
        wake(display, new InetSocketAddress("255.255.255.255", DEFAULT_PORT));
    }

    /**
     * Sends the magic packet to a destination, such as the broadcast address of the display's subnet.
     *
     * @throws LinkLostException if it cannot be sent
     */
    public static void wake(MacAddress display, InetSocketAddress destination) {
        String failed = "Cannot send Wake-on-LAN to " + destination.getHostString() + ", port " + destination.getPort();
        if (destination.isUnresolved()) {
            throw new LinkLostException(failed + ": the host name is unknown.", null, false);
        }
        byte[] packet = packet(display.toBytes());
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.setBroadcast(true);
            socket.send(new DatagramPacket(packet, packet.length, destination));
        } catch (IOException failure) {
            throw new LinkLostException(failed + ": " + failure.getMessage() + ".", failure, false);
        }
    }

    private static byte[] packet(byte[] address) {
        byte[] packet = new byte[HEADER_BYTES + COPIES * address.length];
        Arrays.fill(packet, 0, HEADER_BYTES, (byte) 0xFF);
        for (int copy = 0; copy < COPIES; copy++) {
            System.arraycopy(address, 0, packet, HEADER_BYTES + copy * address.length, address.length);
        }
        return packet;
    }
}
