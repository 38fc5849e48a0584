package dev.panelwire.convert;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldState;
import dev.panelwire.error.UnsupportedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What is wrong with a display, in the words that the spec's {@code health} maps its reports to. */
final class Health {
    // No display in standby has a picture, and most have no signal.
    private static final Set<String> USUAL_IN_STANDBY = Set.of("no-signal", "picture-off");

    private final CommandAccess access;
    private final Dialect dialect;

    Health(CommandAccess access) {
        this.access = access;
        dialect = access.client().dialect();
    }

    boolean isSupported() {
        return dialect.health().values().stream().flatMap(List::stream).anyMatch(this::exists);
    }

    /** Returns the words that hold. A sign that the model does not report counts as none, unless it reports no sign of a fault. */
    List<String> read() {
        if (!isSupported()) {
            throw new UnsupportedException(dialect + " has no health"
                    + (dialect.health().isEmpty()
                            ? "."
                            : " on " + access.client().profile() + "."));
        }
        Map<Page, Optional<Map<String, Object>>> reports = new HashMap<>();
        List<String> wrong = new ArrayList<>();
        dialect.health().forEach((word, signs) -> {
            if (signs.stream()
                    .filter(this::exists)
                    .anyMatch(sign -> reports.computeIfAbsent(Page.of(sign.path()), access::readIfTold)
                            .filter(sign::holds)
                            .isPresent())) {
                wrong.add(word);
            }
        });

        if (!Collections.disjoint(wrong, USUAL_IN_STANDBY) && new Features(access).saysOff()) {
            wrong.removeAll(USUAL_IN_STANDBY);
        }
        List<FieldState> faults = dialect.health().entrySet().stream()
                .filter(word -> !USUAL_IN_STANDBY.contains(word.getKey()))
                .flatMap(word -> word.getValue().stream())
                .filter(this::exists)
                .collect(Collectors.toList());
        boolean told = faults.isEmpty()
                ? reports.values().stream().anyMatch(Optional::isPresent)
                : faults.stream()
                        .anyMatch(sign -> reports.getOrDefault(Page.of(sign.path()), Optional.empty())
                                .isPresent());
        if (wrong.isEmpty() && !told) {
            throw new UnsupportedException(
                    "The display does not report its faults. Some models never do, and some not in standby.");
        }
        return Collections.unmodifiableList(wrong);
    }

    private boolean exists(FieldState sign) {
        return dialect.command(sign.path().command())
                .availability()
                .includes(access.client().profile());
    }
}
