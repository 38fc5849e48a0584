package dev.panelwire.simulator.login;

import dev.panelwire.value.Hex;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;

/**
 * A key and a self-signed certificate, made anew for each simulator so that no key is ever published. The JDK has no
 * public way to make a certificate, so its few fields are encoded here.
 */
final class TlsIdentity {
    private static final int INTEGER = 0x02;
    private static final int BITS = 0x03;
    private static final int OBJECT = 0x06;
    private static final int UTF8 = 0x0C;
    private static final int TIME = 0x17;
    private static final int SEQUENCE = 0x30;
    private static final int SET = 0x31;
    private static final byte[] ECDSA_WITH_SHA256 = der(SEQUENCE, der(OBJECT, Hex.parse("2A 86 48 CE 3D 04 03 02")));
    private static final byte[] COMMON_NAME = der(OBJECT, Hex.parse("55 04 03"));

    private final X509Certificate certificate;
    private final SSLContext context;

    TlsIdentity() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            KeyPair keys = generator.generateKeyPair();
            certificate = selfSigned(keys);
            char[] inMemoryOnly = {};
            KeyStore store = KeyStore.getInstance("JKS");
            store.load(null, null);
            store.setKeyEntry("simulator", keys.getPrivate(), inMemoryOnly, new Certificate[] {certificate});
            KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            managers.init(store, inMemoryOnly);
            context = SSLContext.getInstance("TLS");
            context.init(managers.getKeyManagers(), null, null);
        } catch (GeneralSecurityException | IOException lacking) {
            throw new IllegalStateException("This Java cannot make the simulator's certificate.", lacking);
        }
    }

    X509Certificate certificate() {
        return certificate;
    }

    SSLEngine engine() {
        SSLEngine engine = context.createSSLEngine();
        engine.setUseClientMode(false);
        return engine;
    }

    private static X509Certificate selfSigned(KeyPair keys) throws GeneralSecurityException {
        byte[] name = der(SEQUENCE, der(SET, der(SEQUENCE, COMMON_NAME, text(UTF8, "Panelwire simulator"))));
        byte[] validity = der(SEQUENCE, text(TIME, "200101000000Z"), text(TIME, "491231235959Z"));
        byte[] content = der(
                SEQUENCE,
                der(INTEGER, new byte[] {1}),
                ECDSA_WITH_SHA256,
                name,
                validity,
                name,
                keys.getPublic().getEncoded());
        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(keys.getPrivate());
        signer.update(content);
        byte[] signed = der(SEQUENCE, content, ECDSA_WITH_SHA256, der(BITS, new byte[] {0}, signer.sign()));
        return (X509Certificate)
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(signed));
    }

    private static byte[] text(int tag, String text) {
        return der(tag, text.getBytes(StandardCharsets.US_ASCII));
    }

    private static byte[] der(int tag, byte[]... contents) {
        int length = Arrays.stream(contents).mapToInt(content -> content.length).sum();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(tag);
        if (length > 0xFF) {
            bytes.write(0x82);
            bytes.write(length >> 8);
        } else if (length > 0x7F) {
            bytes.write(0x81);
        }
        bytes.write(length);
        Arrays.stream(contents).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }
}
