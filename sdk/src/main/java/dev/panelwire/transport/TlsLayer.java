package dev.panelwire.transport;

import dev.panelwire.value.Hex;
import java.io.ByteArrayOutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;

/** The client's side of TLS, as bytes in and bytes out, so that it can start on a connection that is already open. */
final class TlsLayer {
    private static @Nullable SSLContext context;

    private final SSLEngine engine;
    private final Consumer<byte[]> toDisplay;
    private byte[] unread = {};
    private @Nullable String fingerprint;

    /** Starts the handshake. */
    TlsLayer(Consumer<byte[]> toDisplay) throws GeneralSecurityException, SSLException {
        this.toDisplay = toDisplay;
        engine = context().createSSLEngine();
        engine.setUseClientMode(true);
        engine.beginHandshake();
        receive(new byte[0]);
    }

    /** Returns the SHA-256 of the display's certificate once the handshake is done, and until then null. */
    @Nullable
    String fingerprint() {
        return fingerprint;
    }

    /** Returns the records that carry some bytes. */
    byte[] seal(byte[] plain) throws SSLException {
        ByteArrayOutputStream records = new ByteArrayOutputStream();
        ByteBuffer rest = ByteBuffer.wrap(plain);
        do {
            ByteBuffer out = ByteBuffer.allocate(engine.getSession().getPacketBufferSize());
            SSLEngineResult result = engine.wrap(rest, out);
            if (result.bytesProduced() == 0 && rest.hasRemaining()) {
                throw new SSLException("the display has ended it");
            }
            records.write(out.array(), 0, out.position());
        } while (rest.hasRemaining());
        return records.toByteArray();
    }

    /** Takes bytes from the wire, answers what belongs to the handshake, and returns the data among them. */
    byte[] receive(byte[] bytes) throws GeneralSecurityException, SSLException {
        byte[] all = Arrays.copyOf(unread, unread.length + bytes.length);
        System.arraycopy(bytes, 0, all, unread.length, bytes.length);
        ByteBuffer in = ByteBuffer.wrap(all);
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        while (advance(in, data)) {
            if (fingerprint == null && engine.getHandshakeStatus() == HandshakeStatus.NOT_HANDSHAKING) {
                byte[] certificate =
                        engine.getSession().getPeerCertificates()[0].getEncoded();
                fingerprint = Hex.format(MessageDigest.getInstance("SHA-256").digest(certificate))
                        .replace(' ', ':');
            }
        }
        unread = Arrays.copyOfRange(all, in.position(), all.length);
        return data.toByteArray();
    }

    /** Does what the engine wants next, and returns whether that got anywhere. */
    private boolean advance(ByteBuffer in, ByteArrayOutputStream data) throws SSLException {
        HandshakeStatus status = engine.getHandshakeStatus();
        if (status == HandshakeStatus.NEED_TASK) {
            // They take milliseconds, which is less than a thread for them would cost.
            engine.getDelegatedTask().run();
            return true;
        }
        if (status == HandshakeStatus.NEED_WRAP) {
            byte[] records = seal(new byte[0]);
            if (records.length > 0) {
                toDisplay.accept(records);
            }
            return records.length > 0;
        }
        ByteBuffer out =
                ByteBuffer.allocate(in.hasRemaining() ? engine.getSession().getApplicationBufferSize() : 0);
        boolean moved = in.hasRemaining() && engine.unwrap(in, out).bytesConsumed() > 0;
        data.write(out.array(), 0, out.position());
        return moved;
    }

    private static synchronized SSLContext context() throws GeneralSecurityException {
        if (context == null) {
            context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {new AnyCertificate()}, null);
        }
        return context;
    }

    /** No authority vouches for a display's certificate. The login compares its fingerprint with the pinned one. */
    private static final class AnyCertificate extends X509ExtendedTrustManager {
        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine) {}

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
