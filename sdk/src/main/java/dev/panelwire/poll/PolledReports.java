package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Features;
import dev.panelwire.convert.Page;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The replies of one poll, and the values that they give. A value comes from {@link Features}, run on
 * these replies in place of the link. So a poll cannot disagree with a blocking read, and features that share a report share its get.
 */
final class PolledReports {
    /** Says which get a value still needs. */
    static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Client client;
        final transient Page get;

        Missing(Client client, Page get) {
            super(null, null, false, false);
            this.client = client;
            this.get = get;
        }
    }

    private final List<Client> candidates;
    private final ProfileLookup profile;
    private final Map<Page, Supplier<Frame>> replies = new HashMap<>();

    PolledReports(List<Client> candidates, ProfileLookup profile) {
        this.profile = profile;
        this.candidates = candidates;
    }

    static Request<Map<String, Object>> requestOf(Client client, Page get) {
        return client.dialect().command(get.command()).get().orElseThrow().requestOf(get.arguments());
    }

    Client client() {
        return candidates.get(0);
    }

    boolean has(Page get) {
        return replies.containsKey(get);
    }

    void put(Page get, Frame report) {
        replies.put(get, () -> report);
    }

    void put(Page get, RuntimeException failure) {
        replies.put(get, () -> {
            throw failure;
        });
    }

    /**
     * Returns a feature's value, or fails as its getter would. Of a display in doubt, only the power is read.
     *
     * @throws Missing if a get must be sent first
     */
    @Nullable
    Object valueOf(String feature) {
        if (candidates.size() > 1 && !feature.equals(Features.POWER)) {
            throw inDoubt();
        }
        if (!Features.commandsScaling(client().dialect(), feature).isEmpty()) {
            return readScaled(client(), feature);
        }
        Object value = read(client(), feature);
        for (Client other : candidates.subList(1, candidates.size())) {
            if (!Objects.equals(value, read(other, feature))) {
                throw inDoubt();
            }
        }
        return value;
    }

    /** Returns whether the display gives its power as on or as off. Where it does not say, it is neither. */
    boolean saysPowerIs(boolean on) {
        return power().equals(Optional.of(on ? "on" : "off"));
    }

    /** Returns the power as on, off or starting, if the display says so in every dialect that it may speak. */
    Optional<String> power() {
        try {
            Set<String> words = candidates.stream()
                    .map(client -> featuresOf(client).power())
                    .collect(Collectors.toSet());
            return words.stream().filter(word -> words.size() == 1).findFirst();
        } catch (PanelwireException doesNotSay) {
            return Optional.empty();
        }
    }

    /** Drops a reply, so that a value which needs it has it asked again. */
    void forget(Page get) {
        replies.remove(get);
    }

    private @Nullable Object readScaled(Client given, String feature) {
        if (profile.isDue()) {
            // The feature goes first: a display that refuses it, as in standby, would withhold its labels too.
            try {
                read(profile.apply(given), feature);
            } catch (MalformedFrameException | UnsupportedException perhapsOnAnotherPlatform) {
                // It is read again below.
            }
            profile.learn(given, this);
        }
        return read(profile.apply(given), feature);
    }

    private @Nullable Object read(Client client, String feature) {
        return featuresOf(client).read(feature);
    }

    private Features featuresOf(Client client) {
        return new Features(new CommandAccess(
                client,
                (asker, command, arguments) -> report(asker, new Page(command.name(), new HashMap<>(arguments)))));
    }

    Map<String, Object> report(Client client, Page get) {
        Supplier<Frame> reply = replies.get(get);
        if (reply == null) {
            throw new Missing(client, get);
        }
        return requestOf(client, get).read(reply.get(), client.profile());
    }

    private UnsupportedException inDoubt() {
        String names =
                candidates.stream().map(candidate -> candidate.dialect().name()).collect(Collectors.joining(" or "));
        return new UnsupportedException("The display may speak " + names + ". Switch it on, or name its dialect.");
    }
}
