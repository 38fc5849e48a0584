package dev.panelwire.simulator.login;

import dev.panelwire.Peer;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLException;

/** The display's end of TLS on a connection that is already open. */
final class TlsServer {
    private final SSLEngine engine;
    private final Peer.Pipe controller;
    private byte[] unread = {};
    private boolean open;

    TlsServer(SSLEngine engine, Peer.Pipe controller) {
        this.engine = engine;
        this.controller = controller;
    }

    /** Returns whether the handshake is over. */
    boolean isOpen() {
        return open;
    }

    /** Takes bytes from the wire, answers the handshake, and returns what they carry. */
    byte[] receive(byte[] bytes) throws SSLException {
        ByteBuffer input = ByteBuffer.allocate(unread.length + bytes.length)
                .put(unread)
                .put(bytes)
                .flip();
        ByteBuffer record = ByteBuffer.allocate(engine.getSession().getApplicationBufferSize());
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        SSLEngineResult result;
        do {
            result = checked(engine.unwrap(input, record.clear()));
            plain.write(record.array(), 0, record.position());
            shakeHands();
        } while (result.getStatus() == SSLEngineResult.Status.OK && input.hasRemaining());
        unread = Arrays.copyOfRange(input.array(), input.position(), input.limit());
        return plain.toByteArray();
    }

    void send(byte[] bytes) throws SSLException {
        ByteBuffer plain = ByteBuffer.wrap(bytes);
        // A controller that shakes hands anew loses what is said meanwhile.
        while (plain.hasRemaining() && engine.getHandshakeStatus() == HandshakeStatus.NOT_HANDSHAKING) {
            wrap(plain);
        }
    }

    private void shakeHands() throws SSLException {
        while (true) {
            if (engine.getHandshakeStatus() == HandshakeStatus.NEED_TASK) {
                engine.getDelegatedTask().run();
            } else if (engine.getHandshakeStatus() == HandshakeStatus.NEED_WRAP) {
                wrap(ByteBuffer.allocate(0));
            } else {
                return;
            }
        }
    }

    private void wrap(ByteBuffer plain) throws SSLException {
        ByteBuffer record = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
        checked(engine.wrap(plain, record));
        controller.write(Arrays.copyOf(record.array(), record.position()));
    }

    private SSLEngineResult checked(SSLEngineResult result) throws SSLException {
        if (result.getStatus() == SSLEngineResult.Status.CLOSED
                || result.getStatus() == SSLEngineResult.Status.BUFFER_OVERFLOW) {
            throw new SSLException("The connection's TLS has ended.");
        }
        open |= result.getHandshakeStatus() == HandshakeStatus.FINISHED;
        return result;
    }
}
