package dev.panelwire.cli.remote;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** Trusts the one certificate that has a fingerprint, whatever its name and its issuer. */
record PinnedCertificate(String fingerprint) implements X509TrustManager {
    static void require(String fingerprint, HttpsURLConnection request) throws IOException {
        try {
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, new TrustManager[] {new PinnedCertificate(fingerprint)}, null);
            request.setSSLSocketFactory(tls.getSocketFactory());
            request.setHostnameVerifier((name, session) -> true);
        } catch (GeneralSecurityException noTls) {
            throw new IOException(noTls);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String kind) throws CertificateException {
        try {
            String found = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(chain[0].getEncoded()));
            if (!found.equalsIgnoreCase(fingerprint.replace(":", ""))) {
                throw new CertificateException("its certificate has another fingerprint, " + found);
            }
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new CertificateException(everyJavaHasIt);
        }
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String kind) throws CertificateException {
        throw new CertificateException("This is a client.");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[0];
    }
}
