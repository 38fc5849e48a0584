package dev.panelwire.serve.config;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the server is reached, and by whom.
 *
 * @param url the address under which users know it, if that is not the one it listens on
 * @param certificate its certificate and key, if it speaks HTTPS itself
 */
public record Access(
        List<Token> tokens, @Nullable URI url, @Nullable KeyStore certificate) {
    /** A caller with the digest of their token, which is all that is kept of it. No token has the empty digest. */
    public record Token(Caller caller, String digest) {}

    private static final Caller ANYONE = new Caller("local", Caller.Role.ADMINISTER, null);

    /** Returns whose token this is. Where the site has no tokens, anyone may do anything. */
    public Optional<Caller> callerWith(String token) {
        if (tokens.isEmpty()) {
            return Optional.of(ANYONE);
        }
        // The time that this takes tells at most of a digest, which is no help in guessing a token.
        String digest = digestOf(token);
        return tokens.stream()
                .filter(known -> known.digest().equals(digest))
                .map(Token::caller)
                .findFirst();
    }

    static String digestOf(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
