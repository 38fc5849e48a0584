package dev.panelwire.value;

import dev.panelwire.error.InvalidValueException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a display's login asks for, and how to recognise the display. It is immutable, and {@link #toString} shows no
 * secret. A dialect without a login ignores it.
 */
public final class Credentials {
    private static final int LONGEST = 256;
    private static final Credentials NONE = new Credentials("", null, null);

    private final String user;
    private final @Nullable String password;
    private final @Nullable String fingerprint;

    private Credentials(String user, @Nullable String password, @Nullable String fingerprint) {
        this.user = user;
        this.password = password;
        this.fingerprint = fingerprint;
    }

    /** Returns those with no user, no password and no fingerprint. */
    public static Credentials none() {
        return NONE;
    }

    /**
     * Returns those with a password or a PIN. An empty one is none.
     *
     * @throws InvalidValueException if it has a control character, such as a line end, or over 256 characters
     */
    public static Credentials ofPassword(String password) {
        return new Credentials("", checked("password", password).isEmpty() ? null : password, null);
    }

    /**
     * Returns these with a user name.
     *
     * @throws InvalidValueException as {@link #ofPassword} does
     */
    public Credentials withUser(String user) {
        return new Credentials(checked("user name", user), password, fingerprint);
    }

    /**
     * Returns these with the SHA-256 fingerprint of the display's certificate, in hex with or without colons. The
     * password is then sent only to a display that shows this certificate, and so in no login without TLS.
     *
     * @throws InvalidValueException if it is not 32 bytes in hex
     */
    public Credentials withFingerprint(String fingerprint) {
        String digits = fingerprint
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^\\s*SHA-?256", "")
                .replaceAll("[:=\\s-]", "");
        if (!digits.matches("[0-9A-F]{64}")) {
            throw new InvalidValueException(
                    "A fingerprint is the SHA-256 of a certificate, as 64 hex digits. Detection gives it.");
        }
        return new Credentials(user, password, digits.replaceAll("(..)(?!$)", "$1:"));
    }

    /** Returns the user name, which may be empty. */
    public String user() {
        return user;
    }

    /** Returns the password, if there is one. */
    public Optional<String> password() {
        return Optional.ofNullable(password);
    }

    /** Returns the pinned fingerprint in upper case with colons, if there is one. */
    public Optional<String> fingerprint() {
        return Optional.ofNullable(fingerprint);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Credentials those
                && user.equals(those.user)
                && Objects.equals(password, those.password)
                && Objects.equals(fingerprint, those.fingerprint);
    }

    // Without the password, of which a hash would tell too much.
    @Override
    public int hashCode() {
        return Objects.hash(user, fingerprint);
    }

    @Override
    public String toString() {
        return password == null ? "credentials without a password" : "credentials with a password";
    }

    private static String checked(String what, String text) {
        if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidValueException("A " + what + " has at most " + LONGEST
                    + " characters, and no line end or other control character.");
        }
        return text;
    }
}
