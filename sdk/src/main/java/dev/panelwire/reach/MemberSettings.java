package dev.panelwire.reach;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detector;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Credentials;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a user has said of one member. What is null is detected, or left at its default. */
public record MemberSettings(
        String name,
        String target,
        @Nullable Dialect dialect,
        int id,
        @Nullable Integer group,
        boolean groupOff,
        List<String> platforms,
        @Nullable String protocol,
        @Nullable Duration timeout,
        @Nullable Integer retries,
        @Nullable FrameListener listener,
        @Nullable Credentials credentials) {
    /** Returns a detector that seeks this member alone. */
    public Detector detector(Detector usual) {
        Detector detector = usual.withIds(List.of(id));
        detector = group == null ? detector : detector.withGroup(group);
        detector = retries == null ? detector : detector.withRetries(retries);
        return timeout == null ? detector : detector.withTimeout(timeout);
    }

    /** Completes a builder that may hold what was detected. What was given is added to that, or replaces it. */
    public Client client(Client.Builder client) {
        client.id(id).platforms(platforms);
        Optional.ofNullable(group).ifPresent(client::group);
        Optional.ofNullable(protocol).ifPresent(client::protocol);
        Optional.ofNullable(timeout).ifPresent(client::timeout);
        Optional.ofNullable(retries).ifPresent(client::retries);
        return (groupOff ? client.groupOff() : client).build();
    }

    /** Returns the target, with the dialect's port or baud rate where it has none. */
    Target fullTarget() {
        Target parsed = Target.parse(target);
        return dialect == null
                ? parsed
                : parsed.orDefault(dialect.port(), dialect.baudRates().get(0));
    }
}
