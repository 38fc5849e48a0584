package dev.panelwire.site.command;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.value.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Warns of a broadcast that leaves fields to a "keep" which older displays lack, since none can be asked. */
public final class BroadcastKeepWarning {
    private BroadcastKeepWarning() {}

    public static Optional<String> of(Invocation invocation, Client client) {
        Profile assumed = client.profile();
        if (assumed.protocol().isPresent() || client.framing().isAnswered(client.id(), client.group())) {
            return Optional.empty();
        }
        Layout<?> layout =
                Assignments.setOf(invocation.command(client.dialect())).layout();
        List<Field> given = invocation.values(client).keySet().stream()
                .flatMap(name -> layout.field(name).stream())
                .toList();
        return layout.fields().stream()
                .filter(field -> !given.contains(field) && field.canKeep(assumed))
                .flatMap(field -> client.dialect().protocols().stream().filter(version -> {
                    Profile older = assumed.withProtocol(version);
                    return field.availability().includes(older) && !field.canKeep(older);
                }))
                .max(Comparator.naturalOrder())
                .map(version -> "The fields that are left out go as 'keep', which a display of protocol " + version
                        + " or earlier may take for a value. Give every field, or name the displays' protocol.");
    }
}
