package dev.panelwire.identify;

import dev.panelwire.Client;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads one display's labels with blocking calls, and remembers them for a minute, after which the display may be another.
 * What it withholds, as it may in standby, is asked again. It is thread-safe.
 */
public final class LabelReader {
    private static final long FRESH_NANOS = 60_000_000_000L;

    private final Client client;
    private final Map<List<String>, Identification> identifications = new ConcurrentHashMap<>();
    private final Map<List<Object>, Optional<Object>> told = new ConcurrentHashMap<>();
    private final Set<String> ignored = ConcurrentHashMap.newKeySet();
    private volatile long since = System.nanoTime();
    private volatile boolean awake;

    public LabelReader(Client client) {
        this.client = client;
    }

    /** Returns the client with what the display tells of its profile, as far as that matters to some commands. */
    public Client clientFor(List<String> commands) {
        return ask(identifications.computeIfAbsent(
                commands, unused -> Identification.forCommands(client.dialect(), client.profile(), commands)));
    }

    Client ask(Identification identification) {
        if (!identification.isNeeded() || !client.framing().isAnswered(client.id(), client.group())) {
            return client;
        }
        if (System.nanoTime() - since > FRESH_NANOS) {
            since = System.nanoTime();
            awake = false;
            told.clear();
            ignored.clear();
        }
        return identification.complete(client, this::label);
    }

    private Optional<Object> label(FieldPath path) {
        List<Object> key = List.of(path.toString(), path.arguments());
        Optional<Object> text = told.containsKey(key) ? told.getOrDefault(key, Optional.empty()) : read(path);
        // A display that tells its model is awake, and what else it withholds it most likely lacks.
        boolean isModel =
                client.dialect().portable(Labels.MODEL).filter(path::equals).isPresent();
        if (isModel && text.isPresent()) {
            awake = true;
        }
        if (awake || text.isPresent()) {
            told.put(key, text);
        }
        return text;
    }

    private Optional<Object> read(FieldPath path) {
        Operation<?, ?> get = client.dialect().command(path.command()).get().orElse(null);
        if (get == null || ignored.contains(path.command())) {
            return Optional.empty();
        }
        try {
            Optional<Map<String, Object>> report =
                    LifeSign.unlessIgnored(client, () -> client.send(get.requestOf(path.arguments())));
            if (report.isEmpty()) {
                ignored.add(path.command());
            }
            return report.map(values -> values.get(path.field()))
                    .filter(text -> !text.toString().strip().isEmpty());
        } catch (RefusedException | UnsupportedException | MalformedFrameException notTold) {
            return Optional.empty();
        }
    }
}
