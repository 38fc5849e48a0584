package dev.panelwire.detect;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.transport.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** One run of detection on one target: the usual ports or baud rates side by side, and then each rarer rate. */
final class TargetSearch {
    // A display may free its one connection late. In all, a shut port gets the 0.7 s that a link gives it.
    private static final int FIRST_PAUSE_MILLIS = 200;
    private static final int SECOND_PAUSE_MILLIS = 500;

    private final Detector settings;
    private final Target target;
    private final List<Dialect> dialects;
    private final ProbeGuard guard;
    private final List<LineSearch> tried = new ArrayList<>();

    TargetSearch(Detector settings, Target target, List<Dialect> known) {
        this.settings = settings;
        this.target = target;
        dialects = known.stream().filter(dialect -> !dialect.signs().isEmpty()).collect(Collectors.toList());
        guard = new ProbeGuard(known);
    }

    List<Detection> run() {
        for (List<Integer> numbers : stages()) {
            List<Detection> found = tryLines(numbers.stream().map(this::line).collect(Collectors.toList()));
            if (!found.isEmpty()) {
                return found;
            }
        }
        if (tried.stream().noneMatch(LineSearch::hasFinishedProbe)) {
            // A port that took the connection says more than one that is shut.
            tried.sort(Comparator.comparing(line -> !line.hasConnected()));
            LinkLostException loss = tried.get(0).loss();
            throw Objects.requireNonNull(loss);
        }
        return List.of();
    }

    private List<Detection> tryLines(List<LineSearch> lines) {
        tried.addAll(lines);
        List<LineSearch> unasked = new ArrayList<>(lines);
        List<LineSearch> next = new ArrayList<>(lines);
        for (int pause : List.of(0, FIRST_PAUSE_MILLIS, SECOND_PAUSE_MILLIS)) {
            sleep(next.isEmpty() ? 0 : pause);
            for (LineSearch line : next) {
                if (line.searchFramings()) {
                    unasked.remove(line);
                    List<Detection> found = line.askEachFraming();
                    if (!found.isEmpty()) {
                        return found;
                    }
                }
            }
            next.removeIf(line -> !line.mayBeBusy() || !unasked.contains(line));
            // A second hang-up is more likely the work of the foreign frames.
            if (pause > 0 && next.stream().anyMatch(LineSearch::hasConnected)) {
                break;
            }
        }
        for (LineSearch line : unasked) {
            List<Detection> found = line.hasConnected() ? line.askEachFraming() : List.of();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** Returns the ports or baud rates to try: first each dialect's usual one, by how common it is. */
    private List<List<Integer>> stages() {
        if (target.number() != 0) {
            return List.of(List.of(target.number()));
        }
        List<Integer> usual =
                dialects.stream().map(dialect -> numbersOf(dialect).get(0)).collect(Collectors.toList());
        List<List<Integer>> stages = new ArrayList<>();
        stages.add(usual.stream()
                .distinct()
                .sorted(Comparator.comparingInt(number -> -Collections.frequency(usual, number)))
                .collect(Collectors.toList()));
        dialects.stream()
                .flatMap(dialect -> numbersOf(dialect).stream())
                .filter(number -> !usual.contains(number))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .forEachOrdered(number -> stages.add(List.of(number)));
        return stages;
    }

    private List<Integer> numbersOf(Dialect dialect) {
        return target.serial() ? dialect.baudRates() : List.of(dialect.port());
    }

    private LineSearch line(int number) {
        List<Dialect> offered = dialects.stream()
                .filter(dialect -> target.number() != 0 || numbersOf(dialect).contains(number))
                .collect(Collectors.toList());
        return new LineSearch(settings, target.withNumber(number), offered, guard);
    }

    private void sleep(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            throw ProbeConnection.interruption(target);
        }
    }
}
