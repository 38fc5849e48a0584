package dev.panelwire.transport;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** The connection under a login. It carries bytes as one character each, in the clear or, from some point on, in TLS. */
final class LoginCarrier {
    final Connection connection;

    /** For each write that has had to wait, whether it was a caller's. */
    private final Deque<Boolean> unfinished = new ArrayDeque<>();

    private @Nullable TlsLayer tls;

    LoginCarrier(Connection connection) {
        this.connection = connection;
    }

    void startTls() throws GeneralSecurityException, SSLException {
        tls = new TlsLayer(records -> transmit(records, false));
    }

    boolean isStartingTls() {
        return tls != null && tls.fingerprint() == null;
    }

    /** Returns that of the display's certificate, or null unless TLS is up. */
    @Nullable
    String fingerprint() {
        return tls == null ? null : tls.fingerprint();
    }

    /** Returns whether it is on its way already. Otherwise {@link #finishWrite} tells later whose it was. */
    boolean send(String text, boolean callers) throws SSLException {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return transmit(tls == null ? bytes : tls.seal(bytes), callers);
    }

    /** Notes that a write is done, and returns whether it was a caller's and not the login's own. */
    boolean finishWrite() {
        return Boolean.TRUE.equals(unfinished.poll());
    }

    String textOf(byte[] received) throws GeneralSecurityException, SSLException {
        return new String(tls == null ? received : tls.receive(received), StandardCharsets.ISO_8859_1);
    }

    private boolean transmit(byte[] bytes, boolean callers) {
        return connection.write(bytes) || !unfinished.add(callers);
    }
}
