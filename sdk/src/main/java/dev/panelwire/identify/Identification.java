package dev.panelwire.identify;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.PackedPair;
import dev.panelwire.value.Profile;
import dev.panelwire.value.ProtocolVersion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Completes the profile of a client whose dialect is known, from the labels of its display. It is immutable, and serves
 * every client of one dialect and profile.
 */
public final class Identification {
    private final Dialect dialect;
    private final Profile given;
    private final ProfileDifferences differences;
    private final boolean onlyIfItMatters;
    private final boolean needsVersion;
    private final boolean needsPlatforms;

    private Identification(Dialect dialect, Profile given, List<Command> commands, boolean onlyIfItMatters) {
        this.dialect = dialect;
        this.given = given;
        this.onlyIfItMatters = onlyIfItMatters;
        differences = new ProfileDifferences(dialect, commands);
        boolean mayMatter = !onlyIfItMatters || differences.arePossible();
        needsVersion = mayMatter
                && given.protocol().isEmpty()
                && dialect.protocols().size() > 1
                && (!onlyIfItMatters || variesByVersion());
        needsPlatforms = mayMatter
                && given.platforms().isEmpty()
                && !dialect.platforms().isEmpty()
                && (!onlyIfItMatters || variesByPlatform());
    }

    /** Returns the identification of all that a profile lacks. */
    public static Identification inFull(Dialect dialect, Profile given) {
        return new Identification(dialect, given, dialect.commands(), false);
    }

    /** Returns the identification of only what changes how some commands are sent or read. */
    public static Identification forCommands(Dialect dialect, Profile given, Collection<String> commands) {
        return new Identification(
                dialect, given, commands.stream().map(dialect::command).collect(Collectors.toList()), true);
    }

    /** Returns whether the display has to be asked anything. */
    public boolean isNeeded() {
        return needsVersion || needsPlatforms;
    }

    /** Completes a client with blocking calls. Nothing is sent to an address that gives no reply. */
    public Client ask(Client client) {
        return new LabelReader(client).ask(this);
    }

    /** Completes a client, given a function that returns a label if the display tells it. */
    public Client complete(Client client, Function<FieldPath, Optional<Object>> display) {
        Labels labels = Labels.ask(
                List.of(dialect),
                label -> Labels.pathOf(dialect, label)
                        .filter(path -> label.equals(Labels.PROTOCOL) ? needsVersion : needsPlatforms)
                        .filter(path -> dialect.command(path.command()).get().isPresent())
                        .flatMap(display)
                        .map(value -> value.toString().strip())
                        .filter(text -> !text.isEmpty()));
        Client.Builder builder = Client.on(client.link(), dialect).sameAs(client);
        if (needsVersion) {
            labels.protocol()
                    .map(told ->
                            Collections.max(List.of(told, dialect.protocols().get(0))))
                    .or(this::versionWithNoLateKeep)
                    .ifPresent(version -> builder.protocol(version.toString()));
        }
        Profile without = builder.build().profile();
        Profile with = without.withPlatforms(labels.platformsIn(dialect));
        boolean matters = !onlyIfItMatters || differences.matter(without, with);
        return (matters ? builder.platforms(with.platforms()) : builder).build();
    }

    /**
     * Returns the newest version that is safest to assume, if the newest of all has a "keep" that an older one lacks. It
     * never packs in another base than the newest, or a wall's size would depend on which commands were asked about.
     */
    private Optional<ProtocolVersion> versionWithNoLateKeep() {
        List<Profile> versions = versions();
        List<Field> late = differences
                .fields()
                .filter(field -> field.canKeep(given)
                        && versions.stream()
                                .anyMatch(older -> field.availability().includes(older) && !field.canKeep(older)))
                .collect(Collectors.toList());
        List<PackedPair> pairs = differences.packedPairs();
        Comparator<Profile> byLateKeeps = Comparator.comparingLong(
                version -> late.stream().filter(field -> field.canKeep(version)).count());
        return versions.stream()
                .filter(version ->
                        !late.isEmpty() && pairs.stream().allMatch(pair -> pair.base(version) == pair.base(given)))
                .max(byLateKeeps
                        .reversed()
                        .thenComparing(version -> version.protocol().orElseThrow()))
                .flatMap(Profile::protocol);
    }

    private boolean variesByVersion() {
        List<Profile> kinds = new ArrayList<>(List.of(given));
        if (given.platforms().isEmpty()) {
            kinds.addAll(platforms());
        }
        List<ProtocolVersion> versions = dialect.protocols();
        for (Profile kind : kinds) {
            for (ProtocolVersion version : versions) {
                if (differences.matter(kind, kind.withProtocol(version))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean variesByPlatform() {
        List<ProtocolVersion> versions = given.protocol().isEmpty() ? dialect.protocols() : List.of();
        for (Profile platform : platforms()) {
            if (differences.matter(given, platform)) {
                return true;
            }
            for (ProtocolVersion version : versions) {
                if (differences.matter(given.withProtocol(version), platform.withProtocol(version))) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Profile> versions() {
        return dialect.protocols().stream().map(given::withProtocol).collect(Collectors.toList());
    }

    private List<Profile> platforms() {
        return dialect.platforms().stream()
                .map(platform -> given.withPlatforms(List.of(platform.name())))
                .collect(Collectors.toList());
    }
}
