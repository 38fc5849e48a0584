package dev.panelwire.site;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.SheetText;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Credentials;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The passwords of a site, which are kept apart from its inventory. A row's {@code secret} cell names its entry, and its
 * {@code fingerprint} cell pins its certificate. It is immutable, and no error shows a line of the file.
 *
 * <pre>{@code
 * # One entry on each line. Spaces around a value are dropped, unless it is in double quotes.
 * lobby = 004711
 * foyer = sesame
 * foyer.user = admin
 * }</pre>
 */
public final class Secrets {
    private static final Pattern ENTRY = Pattern.compile("(?i)([^=]+?)(\\.user)?\\s*=(.*)");
    private static final int LONGEST_LINE = 1000;
    private static final Secrets NONE = new Secrets(null, Credentials.none());

    private final @Nullable Map<String, Credentials> entries;
    private final Credentials usual;

    private Secrets(@Nullable Map<String, Credentials> entries, Credentials usual) {
        this.entries = entries;
        this.usual = usual;
    }

    /** Returns those with no file, where a row that names an entry has no password. */
    public static Secrets none() {
        return NONE;
    }

    /**
     * Reads a file of up to 8 MiB.
     *
     * @throws SiteException if it cannot be read, or a line is no entry
     */
    public static Secrets read(Path file) {
        Map<String, String> passwords = new HashMap<>();
        Map<String, String> users = new HashMap<>();
        int number = 0;
        for (String line : SheetText.read(file, "the secrets in " + file, warning -> {})
                .lines()
                .map(String::strip)
                .toList()) {
            String place = file + ":" + ++number + ": error: ";
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher entry = ENTRY.matcher(line);
            if (line.length() > LONGEST_LINE || !entry.matches()) {
                throw SiteErrors.badInput(
                        place + "This is no entry. Write it like NAME = PASSWORD, or NAME.user = USER.");
            }
            String value = entry.group(3).strip().replaceFirst("^\"(.*)\"$", "$1");
            try {
                Credentials.ofPassword(value);
            } catch (InvalidValueException unfit) {
                throw SiteErrors.badInput(place + unfit.getMessage());
            }
            if ((entry.group(2) == null ? passwords : users).put(Site.keyOf(entry.group(1)), value) != null) {
                throw SiteErrors.badInput(place + "An earlier line has this name too. Remove one.");
            }
        }
        Map<String, Credentials> entries = new HashMap<>();
        passwords.forEach((name, password) ->
                entries.put(name, Credentials.ofPassword(password).withUser(users.getOrDefault(name, ""))));
        return new Secrets(entries, Credentials.none());
    }

    /** Returns these with the credentials of the rows that name no entry. Their fingerprint is that of each row without one. */
    public Secrets withDefault(Credentials credentials) {
        return new Secrets(entries, Objects.requireNonNull(credentials, "credentials"));
    }

    /**
     * Returns a row's credentials, as {@link Site.Builder#credentials} takes them.
     *
     * @throws SiteException if the file lacks its entry, or it has a password and its fingerprint is none
     */
    public Credentials of(Row row) {
        Credentials own = row.cell("secret").map(this::entry).orElse(usual);
        try {
            return row.cell("fingerprint")
                    .or(usual::fingerprint)
                    .map(own::withFingerprint)
                    .orElse(own);
        } catch (InvalidValueException wrong) {
            // With no password to protect, the column may well be about something else.
            if (own.password().isEmpty()) {
                return own;
            }
            throw SiteErrors.of(wrong);
        }
    }

    /** Returns the entry of a name, in any letter case. */
    public Optional<Credentials> named(String name) {
        return Optional.ofNullable(entries == null ? null : entries.get(Site.keyOf(name)));
    }

    private Credentials entry(String name) {
        Credentials found = entries == null ? Credentials.none() : entries.get(Site.keyOf(name));
        if (found == null) {
            // The cell is not shown, since someone may have typed the password itself into it.
            throw SiteErrors.badInput("The file of secrets has no entry with the name in the column secret.");
        }
        return found;
    }
}
