package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.Identification;
import dev.panelwire.value.Profile;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Learns, in the course of a display's polls, the platforms and the version on which a watched value depends. Labels
 * that the display withholds, as it may while it boots, are asked for again at the 1st, 2nd, 4th, 8th... poll.
 */
final class ProfileLookup {
    /** The features whose report has another meaning on another platform. */
    static final Set<Feature> SCALED = EnumSet.of(Feature.VOLUME, Feature.BRIGHTNESS, Feature.TILING);

    private final Identification identification;
    private Map<Reading, Object> labels = Map.of();
    private @Nullable Profile learnt;
    private boolean due = true;
    private boolean withheld;
    private boolean ignored;
    private boolean withheldInStandby;
    private long polls;

    ProfileLookup(Identification identification) {
        this.identification = identification;
    }

    /** Returns what has to be asked of a client's display before some of its features can be read. */
    static Identification identificationFor(Client client, Collection<Feature> features) {
        List<String> commands = features.stream()
                .filter(SCALED::contains)
                .flatMap(feature -> client.dialect().portable(feature.key).stream())
                .map(FieldPath::command)
                .collect(Collectors.toList());
        return Identification.forCommands(client.dialect(), client.profile(), commands);
    }

    boolean isFor(Identification other) {
        return identification.equals(other);
    }

    void beginPoll() {
        due |= withheld && Long.bitCount(++polls) == 1;
    }

    /** Returns whether the labels must be consulted before a value can be trusted. */
    boolean isDue() {
        return due && identification.isNeeded();
    }

    /** Returns a client with what has been learnt so far. */
    Client apply(Client given) {
        if (learnt == null || learnt.equals(given.profile())) {
            return given;
        }
        Client.Builder builder = Client.on(given.link(), given.dialect()).sameAs(given);
        learnt.protocol().ifPresent(version -> builder.protocol(version.toString()));
        return builder.platforms(learnt.platforms()).build();
    }

    /**
     * Learns the profile from a poll's replies.
     *
     * @throws PolledReports.Missing if a get must be sent first
     * @throws UnsupportedException if the display may tell its platform only once it is on
     */
    void learn(Client given, PolledReports reports) {
        if (!withheldInStandby || !reports.saysPowerIs(false)) {
            withheld = false;
            ignored = false;
            Profile profile = identification
                    .complete(given, path -> label(path, given, reports))
                    .profile();
            boolean blind = withheld && labels.isEmpty() && profile.platforms().isEmpty();
            withheldInStandby = learnt == null && blind && reports.saysPowerIs(false);
            if (!withheldInStandby) {
                learnt = profile;
                labels = withheld ? labels : Map.of();
                due = false;
                return;
            }
        }
        throw new UnsupportedException("The value depends on the platform, which the display does not tell in standby."
                + " Switch it on, or name its platform.");
    }

    private Optional<Object> label(FieldPath path, Client given, PolledReports reports) {
        Reading get = new Reading(path.command(), new HashMap<>(path.arguments()));
        if (!labels.containsKey(get) && !ignored) {
            try {
                Object text = reports.report(given, get).getOrDefault(path.field(), "");
                labels = new HashMap<>(labels);
                labels.put(get, text);
            } catch (UnsupportedException lacking) {
                return Optional.empty();
            } catch (PanelwireException failure) {
                withheld = true;
                ignored = Poller.isSilence(failure);
            }
        }
        return Optional.ofNullable(labels.get(get));
    }
}
