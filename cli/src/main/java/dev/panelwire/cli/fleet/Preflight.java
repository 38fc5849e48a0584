package dev.panelwire.cli.fleet;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.PlatformDescriptor;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Outcome;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.ProtocolVersion;
import dev.panelwire.yaml.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Checks a request against every row before any display is changed. */
public final class Preflight {
    private Preflight() {}

    /**
     * Runs a check on a client that is never connected. A row with no dialect passes if some kind of display would. If
     * none would, its display is detected, so that the error speaks of that one.
     *
     * @param dialects those that such a row may turn out to speak
     */
    public static void check(FleetRunner runner, Supplier<List<Dialect>> dialects, BiConsumer<Listing, Client> check) {
        Selection selection = runner.selection();
        List<Dialect> possible = selection.hasAllDialects() ? List.of() : dialects.get();
        Map<Listing, Set<String>> unfit = new HashMap<>();
        try (Link neverConnected = Link.open(selection.rows().get(0).target())) {
            selection.check(row -> {
                Consumer<Addressing> attempt =
                        to -> check.accept(row, to.clientOn(neverConnected).build());
                if (row.addressing().dialect() != null) {
                    checkNamed(row.addressing(), attempt);
                    return;
                }
                Set<String> complaints = complaintsOfAll(
                        row.addressing(),
                        possible.stream()
                                .filter(dialect -> Ids.of(dialect, runner.dialects)
                                        .contains(row.addressing().id()))
                                .toList(),
                        attempt);
                if (complaints.size() == 1
                        && possible.size() == runner.dialects.all().size()) {
                    throw SiteErrors.badInput(complaints.iterator().next());
                }
                if (!complaints.isEmpty()) {
                    unfit.put(row, complaints);
                }
            });
        }
        if (!unfit.isEmpty()) {
            checkAsDetected(runner, unfit, check);
        }
    }

    /** Returns the dialects that have a command or a feature. If none has, it fails with the nearest name. */
    public static List<Dialect> dialectsWith(Invocation invocation, DialectSet dialects) {
        List<Dialect> having =
                dialects.all().stream().filter(invocation::isKnownTo).toList();
        if (having.isEmpty()) {
            List<String> names = Stream.concat(
                            dialects.all().stream()
                                    .flatMap(dialect -> dialect.commands().stream())
                                    .map(Object::toString),
                            Stream.of(Feature.values())
                                    .map(feature -> feature.name()
                                            .toLowerCase(Locale.ROOT)
                                            .replace('_', '-')))
                    .distinct()
                    .toList();
            throw SiteErrors.badInput(Suggestions.unknown("command", invocation.name(), names));
        }
        return having;
    }

    // The display is asked later for the version and the platforms that were not given, so any of them may be its own.
    private static void checkNamed(Addressing given, Consumer<Addressing> attempt) {
        try {
            attempt.accept(given);
        } catch (PanelwireException | SiteException wrong) {
            if (!given.isAnswered()
                    || !complaintsOfAll(given, List.of(given.requireDialect()), attempt)
                            .isEmpty()) {
                throw wrong;
            }
        }
    }

    private static void checkAsDetected(
            FleetRunner runner, Map<Listing, Set<String>> unfit, BiConsumer<Listing, Client> check) {
        Iterator<Outcome<Boolean>> outcomes = runner.run(display -> {
                    if (unfit.containsKey(display.row())) {
                        check.accept(display.row(), display.client());
                    }
                    return true;
                })
                .iterator();
        runner.selection().check(row -> {
            SiteException failure =
                    outcomes.next().failure().map(SiteErrors::of).orElse(null);
            Set<String> complaints = unfit.get(row);
            if (failure == null || complaints == null) {
                return;
            }
            if (failure.kind() == Kind.BAD_INPUT) {
                throw failure;
            }
            throw SiteErrors.badInput(
                    complaints.size() == 1
                            ? complaints.iterator().next()
                            : "No dialect takes these values, and the display cannot be asked which it speaks. With --dialect,"
                                    + " the error says what it takes. " + failure.getMessage());
        });
    }

    /** Returns what each dialect has against a request, or nothing if one takes it. */
    private static Set<String> complaintsOfAll(Addressing given, List<Dialect> dialects, Consumer<Addressing> attempt) {
        Set<String> complaints = new LinkedHashSet<>();
        for (Dialect dialect : dialects) {
            List<String> own = new ArrayList<>();
            for (Addressing kind : kindsOf(given.withDialect(dialect))) {
                try {
                    attempt.accept(kind);
                    return Set.of();
                } catch (PanelwireException | SiteException wrong) {
                    own.add(String.valueOf(wrong.getMessage()));
                }
            }
            complaints.add(own.get(0));
        }
        return complaints;
    }

    private static List<Addressing> kindsOf(Addressing given) {
        List<Addressing> kinds = new ArrayList<>(List.of(given));
        if (given.platforms().isEmpty()) {
            for (PlatformDescriptor platform : given.requireDialect().platforms()) {
                kinds.add(given.withProfile(List.of(platform.name()), given.protocol()));
            }
        }
        if (given.protocol() == null) {
            for (ProtocolVersion version : given.requireDialect().protocols()) {
                kinds.add(given.withProfile(given.platforms(), version.toString()));
            }
        }
        return kinds;
    }
}
