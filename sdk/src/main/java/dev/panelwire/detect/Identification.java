package dev.panelwire.detect;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.value.Profile;
import dev.panelwire.value.ProtocolVersion;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Completes the profile of a client whose dialect is known, from the labels of its display. */
final class Identification {
    private final Client client;
    private final Dialect dialect;
    private final Profile given;
    private final ProfileDifferences differences;
    private final boolean onlyIfItMatters;
    private boolean silentOnLabels;

    Identification(Client client, List<Command> commands, boolean onlyIfItMatters) {
        this.client = client;
        this.onlyIfItMatters = onlyIfItMatters;
        dialect = client.dialect();
        given = client.profile();
        differences = new ProfileDifferences(dialect, commands);
    }

    Client run() {
        if (!client.framing().isAnswered(client.id(), client.group())) {
            return client;
        }
        boolean needsVersion =
                given.protocol().isEmpty() && dialect.protocols().size() > 1 && (!onlyIfItMatters || variesByVersion());
        boolean needsPlatforms = given.platforms().isEmpty()
                && !dialect.platforms().isEmpty()
                && (!onlyIfItMatters || variesByPlatform());
        if (!needsVersion && !needsPlatforms) {
            return client;
        }
        Labels labels = Labels.ask(
                List.of(dialect),
                feature -> (feature.equals(Labels.PROTOCOL) ? needsVersion : needsPlatforms)
                        ? read(feature)
                        : Optional.empty());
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

    private Optional<String> read(String feature) {
        FieldPath path = Labels.pathOf(dialect, feature).orElse(null);
        if (path == null || silentOnLabels) {
            return Optional.empty();
        }
        try {
            return dialect.command(path.command())
                    .get()
                    .map(get -> client.send(get.requestOf(path.arguments())).get(path.field()))
                    .map(value -> value.toString().strip())
                    .filter(text -> !text.isEmpty());
        } catch (RefusedException | UnsupportedException | MalformedFrameException notTold) {
            return Optional.empty();
        } catch (NoReplyException silence) {
            silentOnLabels = true;
            requireAlive();
            return Optional.empty();
        }
    }

    // One attempt, so that a dead display does not cost every time-out twice.
    private void requireAlive() {
        Client once =
                Client.on(client.link(), dialect).sameAs(client).retries(0).build();
        try {
            dialect.fences().stream()
                    .findFirst()
                    .flatMap(fence -> dialect.command(fence).get())
                    .ifPresent(get -> once.send(get.requestOf(Map.of()).undecoded()));
        } catch (RefusedException alive) {
            // A refusal is an answer.
        }
    }

    /**
     * Returns the newest version that is safest to assume, if the newest of all has a "keep" that an older one lacks. It
     * never has another tiling base than the newest, or a wall's size would depend on which commands were asked about.
     */
    private Optional<ProtocolVersion> versionWithNoLateKeep() {
        List<Profile> versions = versions();
        List<Field> late = differences
                .fields()
                .filter(field -> field.canKeep(given)
                        && versions.stream()
                                .anyMatch(older -> field.availability().includes(older) && !field.canKeep(older)))
                .collect(Collectors.toList());
        Field columns = dialect.portable("tile-columns")
                .flatMap(path -> dialect.command(path.command())
                        .set()
                        .flatMap(set -> set.layout().field(path.field())))
                .filter(field -> differences.fields().anyMatch(field::equals))
                .orElse(null);
        Comparator<Profile> byLateKeeps = Comparator.comparingLong(
                version -> late.stream().filter(field -> field.canKeep(version)).count());
        return versions.stream()
                .filter(version -> !late.isEmpty()
                        && (columns == null
                                || columns.range(version).max()
                                        == columns.range(given).max()))
                .max(byLateKeeps
                        .reversed()
                        .thenComparing(version -> version.protocol().orElseThrow()))
                .flatMap(Profile::protocol);
    }

    private boolean variesByVersion() {
        List<Profile> kinds = given.platforms().isEmpty() ? platforms(given) : List.of();
        return Stream.concat(Stream.of(given), kinds.stream())
                .anyMatch(kind -> dialect.protocols().stream()
                        .anyMatch(version -> differences.matter(kind, kind.withProtocol(version))));
    }

    private boolean variesByPlatform() {
        List<Profile> kinds = given.protocol().isEmpty() ? versions() : List.of();
        return Stream.concat(Stream.of(given), kinds.stream())
                .anyMatch(kind -> platforms(kind).stream().anyMatch(platform -> differences.matter(kind, platform)));
    }

    private List<Profile> versions() {
        return dialect.protocols().stream().map(given::withProtocol).collect(Collectors.toList());
    }

    private List<Profile> platforms(Profile base) {
        return dialect.platforms().stream()
                .map(platform -> base.withPlatforms(List.of(platform.name())))
                .collect(Collectors.toList());
    }
}
