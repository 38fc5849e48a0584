package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.value.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The base in which a display packs a wall's columns and rows into one byte. A platform that is named settles it. So
 * does a report of a size that only the widest base has. Otherwise it follows from the version, or is a guess.
 */
final class TilingBase {
    private final Client client;
    private final Profile profile;
    private final String command;
    private final Field columns;
    private final Field rows;

    private TilingBase(Client client, String command, Field columns, Field rows) {
        this.client = client;
        profile = client.profile();
        this.command = command;
        this.columns = columns;
        this.rows = rows;
    }

    /** Returns a display's base, if its dialect has more than one. */
    static Optional<TilingBase> of(Client client) {
        Dialect dialect = client.dialect();
        return field(dialect, TileControl.COLUMNS)
                .filter(columns -> !columns.platformRanges().isEmpty())
                .flatMap(columns -> field(dialect, TileControl.ROWS)
                        .map(rows -> new TilingBase(
                                client,
                                dialect.portable(TileControl.COLUMNS)
                                        .orElseThrow()
                                        .command(),
                                columns,
                                rows)));
    }

    /** Returns a display's base, if it matters to a command. */
    static Optional<TilingBase> of(Client client, String command) {
        String name = client.dialect().command(command).name();
        return client.dialect()
                .portable(TileControl.COLUMNS)
                .map(FieldPath::command)
                .filter(name::equals)
                .flatMap(same -> of(client));
    }

    /** Returns the client for the widest base, if a report in this one has more rows than a wall can have. */
    Optional<Client> shownBy(Map<String, Object> report) {
        if (!canWiden()
                || !(report.get(columns.name()) instanceof Integer across)
                || !(report.get(rows.name()) instanceof Integer down)
                || down <= rows.range(profile).max()) {
            return Optional.empty();
        }
        int size = (down - 1) * baseOn(profile) + across;
        Profile wide = on(widest());
        return size <= baseOn(wide) * rows.range(wide).max() ? Optional.of(clientOn(widest())) : Optional.empty();
    }

    /** Does what {@link #shownBy} does for a write, and reads the display if the values give a size of the user's. */
    Optional<Client> shownFor(Map<String, ?> values) {
        boolean stored = String.valueOf(values.get(rows.name())).endsWith(Field.AS_REPORTED);
        return stored || !(values.containsKey(columns.name()) || values.containsKey(rows.name()))
                ? Optional.empty()
                : shown();
    }

    /** Returns how to lift the limits of a narrow base, or an empty text. */
    String adviceOn(Map<String, ?> values) {
        Profile wide = on(widest());
        boolean fitsOnlyThere = List.of(columns, rows).stream()
                .anyMatch(field -> values.get(field.name()) instanceof Integer number
                        && !field.range(profile).contains(number)
                        && field.range(wide).contains(number));
        return canWiden() && fitsOnlyThere
                ? " If the display tiles in base " + baseOn(wide) + ", give --platform " + widest() + "."
                : "";
    }

    boolean isPackedIn(SavedSetting saved) {
        return saved.command().equals(command) && saved.values().containsKey(columns.name());
    }

    /** The client through which a saved wall is restored, and what the user should know of its base. */
    record Restoring(String command, Client client, String note) {}

    /** Takes the base that the display shows or is known to have, and else the backup's. */
    Restoring restoring(Dialect savedDialect, Profile savedProfile) {
        Optional<Client> shown = shown();
        if (shown.isPresent() || !isGuess()) {
            return new Restoring(command, shown.orElse(client), "");
        }
        int saved = field(savedDialect, TileControl.COLUMNS)
                .orElse(columns)
                .range(savedProfile)
                .max();
        Client chosen = saved == baseOn(profile)
                ? client
                : platformWith(saved).map(this::clientOn).orElse(client);
        if (baseOn(chosen.profile()) < baseOn(profile) && reportsMoreThan(chosen.profile())) {
            return new Restoring(command, client, "");
        }
        return new Restoring(command, chosen, wording(baseOn(chosen.profile()), "the backup's base "));
    }

    /** Returns which base is guessed for a write, and how to choose the other, if that would give other bytes. */
    Optional<String> assumption(Map<String, ?> values) {
        Object down = values.get(rows.name());
        Object across = values.get(columns.name());
        boolean sized = down instanceof Integer || across instanceof Integer;
        boolean fitsBoth = columns.platformRanges().keySet().stream()
                .map(this::on)
                .allMatch(other -> (!(across instanceof Integer number)
                                || columns.range(other).contains(number))
                        && (!(down instanceof Integer count)
                                || rows.range(other).contains(count)));
        // One row is the same byte in every base.
        if (!isGuess() || !sized || Integer.valueOf(1).equals(down) || !fitsBoth || shown().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(wording(baseOn(profile), "base "));
    }

    private String wording(int base, String whose) {
        return "The display's tiling base is not known, so " + whose + base + " was taken."
                + columns.platformRanges().keySet().stream()
                        .filter(platform -> baseOn(on(platform)) != base)
                        .findFirst()
                        .map(platform -> " If the wall comes out wrong, choose base " + baseOn(on(platform))
                                + " with --platform " + platform + ", or in an inventory's platform column.")
                        .orElse("");
    }

    private Optional<Client> shown() {
        return canWiden() ? shownBy(report()) : Optional.empty();
    }

    private Map<String, Object> report() {
        CommandReader reader = new CommandReader(client, client.dialect().command(command));
        try {
            return reader.canRead() && client.framing().isAnswered(client.id(), client.group())
                    ? reader.read(Map.of())
                    : Map.of();
        } catch (RefusedException | MalformedFrameException | NoReplyException notReported) {
            return Map.of();
        }
    }

    private boolean reportsMoreThan(Profile narrow) {
        Map<String, Object> report = report();
        return report.get(columns.name()) instanceof Integer across
                && report.get(rows.name()) instanceof Integer down
                && (down - 1) * baseOn(profile) + across
                        > baseOn(narrow) * rows.range(narrow).max();
    }

    private boolean isChosen() {
        return columns.platformRanges().keySet().stream().anyMatch(profile::isOn);
    }

    private boolean isGuess() {
        return columns.isRangeAssumed(profile)
                || (!isChosen()
                        && profile.protocol().isEmpty()
                        && client.dialect().protocols().stream()
                                .anyMatch(version -> baseOn(profile.withProtocol(version)) != baseOn(profile)));
    }

    private boolean canWiden() {
        return !isChosen() && baseOn(on(widest())) > baseOn(profile);
    }

    private String widest() {
        return columns.platformRanges().keySet().stream()
                .max(Comparator.comparingInt(platform -> baseOn(on(platform))))
                .orElseThrow();
    }

    private Optional<String> platformWith(int base) {
        return columns.platformRanges().keySet().stream()
                .filter(platform -> baseOn(on(platform)) == base)
                .findFirst();
    }

    private int baseOn(Profile other) {
        return columns.range(other).max();
    }

    private Profile on(String platform) {
        return profile.withPlatforms(List.of(platform));
    }

    private Client clientOn(String platform) {
        return Client.on(client.link(), client.dialect())
                .sameAs(client)
                .platforms(List.of(platform))
                .build();
    }

    private static Optional<Field> field(Dialect dialect, String feature) {
        return dialect.portable(feature)
                .flatMap(path -> dialect.command(path.command())
                        .set()
                        .flatMap(set -> set.layout().field(path.field())));
    }
}
