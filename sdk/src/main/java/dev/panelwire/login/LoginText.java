package dev.panelwire.login;

import dev.panelwire.codec.DataWriter;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a login's step, with one character for each byte. Its slots are {@code {*}} at its start, a value of some
 * width such as {@code {nonce:8}}, a known value such as {@code {password}}, and a digest such as {@code {md5 nonce
 * password}}. Values are kept by name in a map that the caller owns. It is thread-safe.
 */
public final class LoginText {
    /** What has been heard could become the text. */
    public static final int MORE = -1;

    /** What has been heard cannot. */
    public static final int NO = -2;

    public static final String USER = "user";
    public static final String PASSWORD = "password";

    private static final int MOST_HEARD = 4096;
    private static final String ANY = "*";
    private static final Pattern TOKEN = Pattern.compile("(?s)\\{([^}]*)\\}|\\\\?(.)");
    private static final Pattern WIDTH = Pattern.compile("([a-z][a-z0-9-]*):(\\d+)");
    private static final Pattern ARGUMENT = Pattern.compile(" +(?:\"([^\"]*)\"|([^ ^]+)(?:\\^([^ ]+))?)");
    private static final Map<String, String> ALGORITHMS = Map.of("md5", "MD5", "sha1", "SHA-1", "sha256", "SHA-256");

    /** One character, or a slot with its width if that is fixed. */
    private record Piece(String text, boolean isSlot, int width) {
        boolean isDigest() {
            return isSlot && text.contains(" ");
        }
    }

    private final List<Piece> pieces = new ArrayList<>();
    private final Pattern fromDisplay;
    private final Pattern fromController;

    LoginText(String source) {
        StringBuilder pattern = new StringBuilder();
        Matcher token = TOKEN.matcher(source);
        while (token.find()) {
            Piece piece = token.group(1) == null ? new Piece(token.group(2), false, 1) : slot(token.group(1));
            pieces.add(piece);
            if (!piece.isSlot()) {
                pattern.append(Pattern.quote(piece.text()));
            } else if (piece.width() > 0) {
                pattern.append(piece.isDigest() ? "([0-9a-f]{" : "(.{")
                        .append(piece.width())
                        .append("})");
            } else {
                pattern.append(token.end() == source.length() ? "(.+)" : "(.*?)");
            }
        }
        int flags = Pattern.DOTALL | Pattern.CASE_INSENSITIVE;
        fromController = Pattern.compile(pattern.toString(), flags);
        fromDisplay = Pattern.compile((source.startsWith("{*}") ? "" : "[\\r\\n\\x00]*") + pattern, flags);
    }

    /** Returns whether writing it takes the password. */
    public boolean usesPassword() {
        return pieces.stream()
                .anyMatch(piece -> piece.isSlot()
                        && List.of(piece.text().split("[ ^]", -1)).contains(PASSWORD));
    }

    /**
     * Returns how many characters of what a display has sent make this text, {@link #MORE} or {@link #NO}. What they have
     * in the slots is put among the values. Line ends and NULs before it, and letter case, make no difference.
     */
    public int expect(String heard, Map<String, String> values) {
        return read(fromDisplay, heard, values);
    }

    /** Does the same for a display. A secret with nothing behind it is all that has been heard. */
    public int accept(String heard, Map<String, String> values) {
        return read(fromController, heard, values);
    }

    /** Returns whether what {@link #accept} has found is what a controller with some values would have written. */
    public boolean isRight(Map<String, String> accepted, Map<String, String> values) {
        try {
            return pieces.stream()
                    .filter(piece -> piece.isDigest() || (piece.isSlot() && piece.width() == 0))
                    .allMatch(piece -> piece.isDigest()
                            ? digest(piece.text(), values).equalsIgnoreCase(accepted.get(piece.text()))
                            : valueOf(piece.text(), values).equals(accepted.get(piece.text())));
        } catch (InvalidValueException noHex) {
            return false;
        }
    }

    /**
     * Returns the text for some values. A value of some width that is not among them is drawn as hex digits, and added.
     *
     * @throws InvalidValueException if a secret would end the step, or a digest cannot be made. It shows no value
     */
    public String write(Map<String, String> values, Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (!piece.isSlot()) {
                text.append(piece.text());
            } else if (piece.isDigest()) {
                text.append(digest(piece.text(), values));
            } else if (piece.width() > 0) {
                byte[] drawn = new byte[piece.width()];
                random.nextBytes(drawn);
                values.putIfAbsent(piece.text(), hex(drawn).substring(0, piece.width()));
                text.append(values.get(piece.text()));
            } else if (!piece.text().equals(ANY)) {
                text.append(whole(piece.text(), values, i + 1 < pieces.size() ? pieces.get(i + 1) : piece));
            }
        }
        return text.toString();
    }

    private int read(Pattern pattern, String heard, Map<String, String> values) {
        Matcher matcher = pattern.matcher(heard).region(0, Math.min(heard.length(), MOST_HEARD));
        if (!matcher.lookingAt()) {
            return matcher.hitEnd() && heard.length() < MOST_HEARD ? MORE : NO;
        }
        int group = 0;
        for (Piece piece : pieces) {
            if (piece.isSlot()) {
                values.put(piece.text(), matcher.group(++group));
            }
        }
        return matcher.end();
    }

    private static Piece slot(String content) {
        Matcher sized = WIDTH.matcher(content);
        if (sized.matches()) {
            return new Piece(sized.group(1), true, Integer.parseInt(sized.group(2)));
        }
        return new Piece(
                content, true, content.contains(" ") ? 2 * algorithmOf(content).getDigestLength() : 0);
    }

    private static String whole(String name, Map<String, String> values, Piece next) {
        String value = valueOf(name, values);
        if (value.chars().anyMatch(one -> one < ' ') || (!next.isSlot() && value.contains(next.text()))) {
            throw new InvalidValueException(
                    "The " + name + " cannot be sent, since it has a character that would end its part of the login.");
        }
        return value;
    }

    // What a person has typed is sent as UTF-8. What a display has sent is bytes already.
    private static String valueOf(String name, Map<String, String> values) {
        String value = values.getOrDefault(name, "");
        return name.equals(USER) || name.equals(PASSWORD) ? DataWriter.utf8(value) : value;
    }

    private static String digest(String slot, Map<String, String> values) {
        StringBuilder input = new StringBuilder();
        Matcher argument = ARGUMENT.matcher(slot);
        while (argument.find()) {
            if (argument.group(1) != null) {
                input.append(argument.group(1));
            } else if (argument.group(3) == null) {
                input.append(valueOf(argument.group(2), values));
            } else {
                input.append(xor(valueOf(argument.group(2), values), valueOf(argument.group(3), values)));
            }
        }
        return hex(algorithmOf(slot).digest(input.toString().getBytes(StandardCharsets.ISO_8859_1)));
    }

    private static String xor(String one, String other) {
        if (one.length() != other.length() || !(one + other).matches("[0-9A-Fa-f]*")) {
            throw new InvalidValueException("The login's challenge is not the hex digits that the dialect expects.");
        }
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < one.length(); i++) {
            digits.append(
                    Character.forDigit(Character.digit(one.charAt(i), 16) ^ Character.digit(other.charAt(i), 16), 16));
        }
        return digits.toString();
    }

    private static MessageDigest algorithmOf(String slot) {
        try {
            return MessageDigest.getInstance(ALGORITHMS.getOrDefault(slot.substring(0, slot.indexOf(' ')), ""));
        } catch (NoSuchAlgorithmException everyJavaHasThem) {
            throw new IllegalStateException(everyJavaHasThem);
        }
    }

    private static String hex(byte[] bytes) {
        return Hex.format(bytes).replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
