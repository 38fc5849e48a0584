package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.PackedPair;
import dev.panelwire.value.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The base in which a display packs two numbers into one byte, such as a wall's columns and rows, where that differs by
 * platform. A platform that is named settles it. So does a report of a byte that only the widest base has. Otherwise it
 * follows from the version, or is a guess.
 */
final class PackingBase {
    /** The client through which a saved pair is restored, and what the user should know of its base. */
    record Restoring(Client client, String note) {}

    private final Client client;
    private final Profile profile;
    private final Command command;
    private final PackedPair pair;

    private PackingBase(Client client, Command command, PackedPair pair) {
        this.client = client;
        profile = client.profile();
        this.command = command;
        this.pair = pair;
    }

    /** Returns a display's base, if a command has more than one. */
    static Optional<PackingBase> of(Client client, String command) {
        Command known = client.dialect().command(command);
        return pairOf(known).map(pair -> new PackingBase(client, known, pair));
    }

    /**
     * Returns a saved setting's values for a display. The byte is unpacked again in that display's base if the backup's
     * base has no such pair, or if the display is of the backup's kind and its base has since become known.
     */
    static Map<String, Object> repaired(Dialect dialect, Profile origin, SavedSetting saved, Profile target) {
        PackedPair pair = pairOf(dialect.command(saved.command())).orElse(null);
        if (pair == null || pair.base(origin) == pair.base(target)) {
            return saved.values();
        }
        boolean hasBecomeKnown = target.platforms().containsAll(origin.platforms())
                && target.protocol().equals(origin.protocol())
                && pair.low().platformRanges().keySet().stream().noneMatch(origin::isOn);
        boolean fitsOrigin = byteOf(pair, pair.repack(saved.values(), origin, origin), origin).stream()
                .allMatch(packed -> pair.holds(packed, origin));
        return fitsOrigin && !hasBecomeKnown ? saved.values() : pair.repack(saved.values(), origin, target);
    }

    /** Returns the client for the widest base, if a report has a byte that only that one holds. */
    Optional<Client> shownBy(Map<String, Object> report) {
        boolean shown = canWiden()
                && byteOf(pair, report, profile).stream()
                        .anyMatch(packed -> !pair.holds(packed, profile) && pair.holds(packed, on(widest())));
        return shown ? Optional.of(clientOn(widest())) : Optional.empty();
    }

    /** Does what {@link #shownBy} does for a write, and reads the display if the values give a number of the user's. */
    Optional<Client> shownFor(Map<String, ?> values) {
        boolean stored = String.valueOf(values.get(pair.high().name())).endsWith(Field.AS_REPORTED);
        return stored || fields().noneMatch(field -> values.containsKey(field.name())) ? Optional.empty() : shown();
    }

    /** Returns how to lift the limits of a narrow base, or an empty text. */
    String adviceOn(Map<String, ?> values) {
        return canWiden() && !fit(values, profile) && fit(values, on(widest()))
                ? " If the display's " + command + " is in base " + pair.base(on(widest())) + ", name platform "
                        + widest() + "."
                : "";
    }

    boolean isPackedIn(SavedSetting saved) {
        return saved.values().containsKey(pair.low().name());
    }

    /** Takes the base that the display shows or is known to have, and else the backup's. */
    Restoring restoring(Dialect savedDialect, Profile savedProfile) {
        Optional<Client> shown = shown();
        if (shown.isPresent() || !isGuess()) {
            return new Restoring(shown.orElse(client), "");
        }
        int saved = savedDialect.command(command.name()).packedPairs().stream()
                .findFirst()
                .orElse(pair)
                .base(savedProfile);
        Client chosen = saved == pair.base(profile)
                ? client
                : platforms()
                        .filter(platform -> pair.base(on(platform)) == saved)
                        .findFirst()
                        .map(this::clientOn)
                        .orElse(client);
        Profile narrow = chosen.profile();
        if (pair.base(narrow) < pair.base(profile)
                && byteOf(pair, report(), profile).stream().anyMatch(packed -> !pair.holds(packed, narrow))) {
            return new Restoring(client, "");
        }
        return new Restoring(chosen, wording(pair.base(narrow), "the backup's base "));
    }

    /** Returns which base is guessed for a write, and how to choose the other, if that would give other bytes. */
    Optional<String> assumption(Map<String, ?> values) {
        boolean sized = fields().anyMatch(field -> values.get(field.name()) instanceof Integer);
        // With the lowest high digit, the byte is the same in every base.
        boolean sameInAll = Integer.valueOf(pair.high().range(profile).min())
                .equals(values.get(pair.high().name()));
        if (!isGuess()
                || !sized
                || sameInAll
                || !platforms().allMatch(platform -> fit(values, on(platform)))
                || shown().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(wording(pair.base(profile), "base "));
    }

    private String wording(int base, String whose) {
        return "The display's " + command + " base is not known, so " + whose + base + " was taken."
                + platforms()
                        .filter(platform -> pair.base(on(platform)) != base)
                        .findFirst()
                        .map(platform -> " If that comes out wrong, for base " + pair.base(on(platform))
                                + " name platform " + platform + ".")
                        .orElse("");
    }

    private Optional<Client> shown() {
        return canWiden() ? shownBy(report()) : Optional.empty();
    }

    private Map<String, Object> report() {
        CommandAccess access = new CommandAccess(client);
        CommandReader reader = access.reader(command.name());
        boolean readable = reader.canRead() && reader.arguments().isEmpty() && access.isAnswered();
        return readable ? access.readIfTold(new Page(command.name(), Map.of())).orElse(Map.of()) : Map.of();
    }

    private boolean fit(Map<String, ?> values, Profile kind) {
        return fields().allMatch(field -> !(values.get(field.name()) instanceof Integer number)
                || field.range(kind).contains(number));
    }

    private boolean isChosen() {
        return platforms().anyMatch(profile::isOn);
    }

    private boolean isGuess() {
        return pair.low().isRangeAssumed(profile)
                || (!isChosen()
                        && profile.protocol().isEmpty()
                        && client.dialect().protocols().stream()
                                .anyMatch(version -> pair.base(profile.withProtocol(version)) != pair.base(profile)));
    }

    private boolean canWiden() {
        return !isChosen() && pair.base(on(widest())) > pair.base(profile);
    }

    private String widest() {
        return platforms()
                .max(Comparator.comparingInt(platform -> pair.base(on(platform))))
                .orElseThrow();
    }

    private Stream<String> platforms() {
        return pair.low().platformRanges().keySet().stream();
    }

    private Stream<Field> fields() {
        return Stream.of(pair.low(), pair.high());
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

    private static Optional<PackedPair> pairOf(Command command) {
        return command.packedPairs().stream()
                .filter(pair -> !pair.low().platformRanges().isEmpty())
                .findFirst();
    }

    private static OptionalInt byteOf(PackedPair pair, Map<String, ?> values, Profile profile) {
        return values.get(pair.low().name()) instanceof Integer low
                        && values.get(pair.high().name()) instanceof Integer high
                ? OptionalInt.of(pair.pack(low, high, profile))
                : OptionalInt.empty();
    }
}
