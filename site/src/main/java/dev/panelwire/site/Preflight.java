package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.contact.ConnectedDisplay;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Remedy;
import dev.panelwire.site.text.SiteErrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Checks a request against every row before any display is changed. */
final class Preflight {
    private final TaskRunner runner;
    private final List<Dialect> possible;

    /** Takes the dialects that a row without one may turn out to speak. They are asked for only if there is such a row. */
    Preflight(TaskRunner runner, Supplier<List<Dialect>> dialects) {
        this.runner = runner;
        possible = runner.hasAllDialects() ? List.of() : dialects.get();
    }

    /**
     * Runs a check on offline clients. A row with no dialect passes if some kind of display would. If none would, its
     * display is detected, so that the error speaks of that one.
     */
    void check(BiConsumer<Row, Client> check) {
        Map<Row, RuntimeException> wrong = new HashMap<>();
        Map<Row, Set<String>> unfit = new HashMap<>();
        for (Row row : runner.rows()) {
            try {
                Set<String> complaints = complaintsAbout(row.addressing(), client -> check.accept(row, client));
                Optional<String> shared = sharedBy(complaints);
                if (shared.isPresent()
                        && possible.size() == runner.site.dialects.all().size()) {
                    wrong.put(row, SiteErrors.badInput(shared.get()));
                } else if (!complaints.isEmpty()) {
                    unfit.put(row, complaints);
                }
            } catch (PanelwireException | SiteException failure) {
                wrong.put(row, failure);
            }
        }
        settle(wrong);
        if (!unfit.isEmpty()) {
            Map<Row, RuntimeException> asDetected = new HashMap<>();
            runner.probe(
                            unfit.keySet(),
                            turn -> check.accept(turn.row(), turn.display().client()))
                    .forEach((row, failure) -> asDetected.put(
                            row,
                            failure.kind() == SiteException.Kind.BAD_INPUT
                                    ? failure
                                    : unasked(unfit.getOrDefault(row, Set.of()), failure)));
            settle(asDetected);
        }
    }

    /** Fails if a request is disruptive for some row and the caller has not consented. Where dialects differ on that, the row is detected. */
    void requireConsent(String what, Predicate<Client> disrupts) {
        if (hasConsent(runner)) {
            return;
        }
        List<Row> open = new ArrayList<>();
        for (Row row : runner.rows()) {
            List<Client> kinds = row.dialect().isPresent()
                    ? List.of(row.addressing().offlineClient())
                    : possible.stream()
                            .map(dialect -> Client.offline(dialect).build())
                            .toList();
            long count = kinds.stream().filter(disrupts).count();
            if (count > 0 && count == kinds.size()) {
                throw SiteErrors.disruptive(what);
            }
            if (count > 0) {
                open.add(row);
            }
        }
        if (!open.isEmpty()
                && runner.probe(open, turn -> requireConsent(runner, turn, what, disrupts)).values().stream()
                        .anyMatch(failure -> failure.remedy().equals(Optional.of(Remedy.ALLOW_DISRUPTIVE)))) {
            throw SiteErrors.disruptive(what);
        }
    }

    /** Does the same for a display that has been reached, which may not have answered before. */
    static void requireConsent(TaskRunner runner, Turn turn, String what, Predicate<Client> disrupts) {
        ConnectedDisplay display = turn.display();
        if (!hasConsent(runner)
                && display.wasDetected()
                && (disrupts.test(display.client())
                        || display.dialects().stream()
                                .skip(1)
                                .map(dialect -> Client.offline(dialect).build())
                                .anyMatch(disrupts))) {
            throw SiteErrors.disruptive(what);
        }
    }

    private static boolean hasConsent(TaskRunner runner) {
        return runner.options.has(Flag.ALLOW_DISRUPTIVE) || runner.options.has(Flag.DRY_RUN);
    }

    /** Skips the rows that lack what others have, if that is allowed, and otherwise fails. */
    private void settle(Map<Row, RuntimeException> wrong) {
        boolean skippable = runner.canSkip()
                && wrong.size() < runner.rows().size()
                && wrong.values().stream().allMatch(SiteErrors::isLack);
        if (skippable && runner.options.has(Flag.SKIP_UNSUPPORTED)) {
            wrong.forEach(runner::skip);
        } else {
            RowChecks.throwIfAny(runner.rows(), wrong, skippable ? Remedy.SKIP_UNSUPPORTED : null);
        }
    }

    /** Returns what each possible dialect has against a request, or nothing if one takes it. A named dialect throws. */
    private Set<String> complaintsAbout(Addressing given, Consumer<Client> check) {
        if (given.dialect() != null) {
            // The display is asked later for the version and the platforms that were not given, but a broadcast cannot
            // be.
            if (given.isAnswered()) {
                given.requireSomeKind(check);
            } else {
                check.accept(given.offlineClient());
            }
            return Set.of();
        }
        Set<String> complaints = new LinkedHashSet<>();
        for (Dialect dialect : possible) {
            try {
                if (Ids.of(dialect, runner.site.dialects).contains(given.id())) {
                    given.withDialect(dialect).requireSomeKind(check);
                    return Set.of();
                }
            } catch (PanelwireException | SiteException wrong) {
                complaints.add(String.valueOf(wrong.getMessage()));
            }
        }
        return complaints;
    }

    // Some dialects add a value to the list that all have, as a restart to the power's off and on.
    private static Optional<String> sharedBy(Set<String> complaints) {
        return complaints.stream()
                .filter(one -> complaints.stream()
                        .allMatch(other -> other.equals(one) || other.startsWith(one.replaceFirst("\\.$", ", "))))
                .findFirst();
    }

    private static SiteException unasked(Set<String> complaints, SiteException silence) {
        return SiteErrors.badInput(
                complaints.size() == 1
                        ? complaints.iterator().next()
                        : "No dialect takes these values, and the display cannot be asked which it speaks. If you name the dialect,"
                                + " the error says what it takes. " + silence.getMessage());
    }
}
