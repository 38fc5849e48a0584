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

/**
 * One run of detection on one target. Dialects with message templates have a round of their own, so that their probes
 * neither delay nor confuse the others' displays. Each round tries the usual ports or baud rates side by side, and then
 * each rarer rate.
 */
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
        for (List<Dialect> round : rounds()) {
            for (List<Integer> numbers : stages(round)) {
                List<Detection> found = tryLines(numbers.stream()
                        .filter(number -> tried.stream().noneMatch(line -> line.foundShut(number)))
                        .map(number -> line(round, number))
                        .collect(Collectors.toList()));
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        if (!tried.isEmpty() && tried.stream().noneMatch(LineSearch::hasFinishedProbe)) {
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

    private List<List<Dialect>> rounds() {
        List<Dialect> plain = new ArrayList<>();
        List<Dialect> atHome = new ArrayList<>();
        List<Dialect> others = new ArrayList<>();
        for (Dialect dialect : dialects) {
            if (!dialect.hasMessages()) {
                plain.add(dialect);
            } else if (isOwnPort(dialect)) {
                atHome.add(dialect);
            } else if (dialect.canFence() || target.serial() || target.number() == 0) {
                // On a strange port, a reply that names nothing may be from any device.
                others.add(dialect);
            }
        }
        List<List<Dialect>> rounds = plain.stream().anyMatch(this::isOwnPort)
                ? List.of(plain, atHome, others)
                : List.of(atHome, plain, others);
        return rounds.stream().filter(round -> !round.isEmpty()).collect(Collectors.toList());
    }

    private boolean isOwnPort(Dialect dialect) {
        return !target.serial() && dialect.port() == target.number();
    }

    /** Returns the ports or baud rates to try: first each dialect's usual one, by how common it is. */
    private List<List<Integer>> stages(List<Dialect> round) {
        if (target.number() != 0) {
            return List.of(List.of(target.number()));
        }
        List<Integer> usual = round.stream()
                .flatMap(dialect -> numbersOf(dialect).stream().limit(1))
                .collect(Collectors.toList());
        List<List<Integer>> stages = new ArrayList<>();
        stages.add(usual.stream()
                .distinct()
                .sorted(Comparator.comparingInt(number -> -Collections.frequency(usual, number)))
                .collect(Collectors.toList()));
        round.stream()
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

    private LineSearch line(List<Dialect> round, int number) {
        List<Dialect> offered = round.stream()
                .filter(dialect -> target.number() != 0 || numbersOf(dialect).contains(number))
                .collect(Collectors.toList());
        Target line = target.withNumber(number);
        return new LineSearch(settings, line, offered, guard, new Greetings(line, dialects));
    }

    private void sleep(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            throw ProbeConnection.interruption(target);
        }
    }
}
