package dev.panelwire.cli.fleet;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.cli.inventory.Row;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.PlatformDescriptor;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.generator.problem.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Checks a request against every row before anything is sent, detection's probes included. */
public final class Preflight {
    private Preflight() {}

    /**
     * Runs a check on a client that is never connected. A row with no dialect passes if some kind of display would.
     *
     * @param dialects those that such a row may turn out to speak
     */
    public static void check(Selection selection, Supplier<List<Dialect>> dialects, BiConsumer<Row, Client> check) {
        List<Dialect> possible = selection.hasAllDialects() ? List.of() : dialects.get();
        try (Link neverConnected = Link.open(selection.rows().get(0).target())) {
            selection.check(row -> {
                Consumer<Addressing> attempt =
                        to -> check.accept(row, to.clientOn(neverConnected).build());
                if (row.addressing().dialect() == null) {
                    checkAny(row.addressing(), possible, attempt);
                } else {
                    attempt.accept(row.addressing());
                }
            });
        }
    }

    /** Returns the dialects that have a command. If none has, it fails with the nearest name. */
    public static List<Dialect> dialectsWith(String command) {
        List<Dialect> having =
                Dialects.all().stream().filter(dialect -> has(dialect, command)).toList();
        if (having.isEmpty()) {
            List<String> names = Dialects.all().stream()
                    .flatMap(dialect -> dialect.commands().stream())
                    .map(Object::toString)
                    .distinct()
                    .toList();
            throw Failure.badInput(Suggestions.unknown("command", command, names));
        }
        return having;
    }

    private static boolean has(Dialect dialect, String command) {
        try {
            dialect.command(command);
            return true;
        } catch (UnsupportedException lacking) {
            return false;
        }
    }

    private static void checkAny(Addressing given, List<Dialect> dialects, Consumer<Addressing> attempt) {
        Map<String, Integer> complaints = new LinkedHashMap<>();
        for (Dialect dialect : dialects) {
            Set<String> own = new LinkedHashSet<>();
            for (Addressing kind : kindsOf(given.withDialect(dialect))) {
                try {
                    attempt.accept(kind);
                    return;
                } catch (PanelwireException | Failure wrong) {
                    own.add(String.valueOf(wrong.getMessage()));
                }
            }
            complaints.merge(own.iterator().next(), 1, Integer::sum);
        }
        throw Failure.badInput(Collections.max(complaints.entrySet(), Map.Entry.comparingByValue())
                .getKey());
    }

    private static List<Addressing> kindsOf(Addressing given) {
        List<Addressing> kinds = new ArrayList<>(List.of(given));
        if (given.platforms().isEmpty()) {
            for (PlatformDescriptor platform : given.requireDialect().platforms()) {
                kinds.add(given.withProfile(List.of(platform.name()), given.protocol()));
            }
        }
        return kinds;
    }
}
