package dev.panelwire.serve.config;

import dev.panelwire.site.sheet.SheetText;
import dev.panelwire.site.text.SiteErrors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a certificate and its key, in the form that Let's Encrypt and OpenSSL write. */
final class PemFiles {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z ]++)-----([A-Za-z0-9+/=\\s]++)-----END");

    private PemFiles() {}

    /** Returns a store whose one key has an empty password. Both may be in one file. */
    static KeyStore read(Path certificateFile, Path keyFile) {
        try {
            List<Certificate> chain = new ArrayList<>();
            for (byte[] block : blocks(certificateFile, "CERTIFICATE")) {
                chain.add(CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(block)));
            }
            if (chain.isEmpty()) {
                throw SiteErrors.badInput(
                        certificateFile + " has no BEGIN CERTIFICATE. Give a file in the PEM format.");
            }
            byte[] encoded = blocks(keyFile, "PRIVATE KEY").stream()
                    .findFirst()
                    .orElseThrow(
                            () -> SiteErrors.badInput(
                                    keyFile
                                            + " has no BEGIN PRIVATE KEY. Name the key's file, or convert it with 'openssl pkcs8 -topk8 -nocrypt'."));
            PublicKey open = chain.get(0).getPublicKey();
            PrivateKey key =
                    KeyFactory.getInstance(open.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(encoded));
            if (!arePair(key, open)) {
                throw SiteErrors.badInput("The key in " + keyFile + " is not that of the certificate.");
            }
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("server", key, new char[0], chain.toArray(new Certificate[0]));
            return store;
        } catch (GeneralSecurityException | IOException | IllegalArgumentException wrong) {
            throw SiteErrors.badInput("The certificate or its key cannot be used: " + wrong.getMessage());
        }
    }

    private static List<byte[]> blocks(Path file, String kind) {
        return BLOCK.matcher(SheetText.read(file, file.toString(), guessedEncoding -> {}))
                .results()
                .filter(block -> block.group(1).equals(kind))
                .map(block -> Base64.getMimeDecoder().decode(block.group(2)))
                .toList();
    }

    // A renewal replaces the two files one after the other.
    private static boolean arePair(PrivateKey key, PublicKey open) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (open.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> open.getAlgorithm();
                });
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(open);
        return signature.verify(signed);
    }
}
