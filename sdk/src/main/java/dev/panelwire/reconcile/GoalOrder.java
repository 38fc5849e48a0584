package dev.panelwire.reconcile;

import dev.panelwire.convert.Features;
import dev.panelwire.convert.Page;
import dev.panelwire.convert.TileControl;
import dev.panelwire.descriptor.FieldState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which goal goes before which: power on first, power off last, and between them what the spec says of each. */
final class GoalOrder {
    private GoalOrder() {}

    /** Returns the steps in an order that keeps each dependency, and otherwise the given one. A cycle is cut at its first. */
    static List<Step> sorted(List<Step> given) {
        Map<Step, Set<Step>> before = new LinkedHashMap<>();
        for (Step step : given) {
            before.put(
                    step,
                    given.stream()
                            .filter(other -> !other.equals(step) && precedes(other.goal, step.goal))
                            .collect(Collectors.toSet()));
        }
        List<Step> sorted = new ArrayList<>();
        while (!before.isEmpty()) {
            Step next = before.keySet().stream()
                    .filter(step -> Collections.disjoint(before.getOrDefault(step, Set.of()), before.keySet()))
                    .findFirst()
                    .orElseGet(() ->
                            Collections.min(before.keySet(), Comparator.comparingInt(step -> stageOf(step.goal))));
            before.remove(next);
            sorted.add(next);
        }
        return sorted;
    }

    /** Returns whether a goal must wait until an earlier one has ended. Others go out while the display is slow with it. */
    static boolean waitsFor(Goal later, Goal earlier) {
        // Picture settings belong to the input on the screen, a tile to its wall, and a set that keeps fields reads
        // them.
        return precedes(earlier, later)
                || Stream.of(Features.INPUT, TileControl.ENABLED, TileControl.COLUMNS)
                        .anyMatch(earlier::sets)
                || earlier.command().name().equals(later.command().name())
                || !later.isRepeatable();
    }

    /** Returns 0 for switching on, 2 for any other change of the power, and 1 for the rest. */
    static int stageOf(Goal goal) {
        return goal.switchesOn() ? 0 : goal.sets(Features.POWER) ? 2 : 1;
    }

    /** Returns whether one goal's value bars the set of another. */
    static boolean locks(Goal lock, Goal locked) {
        return needsOf(locked, lock).anyMatch(need -> !need.holds(lock.outline()));
    }

    /** Returns whether a goal sets the field that a need is about. */
    static boolean decides(Goal goal, FieldState need) {
        return Page.of(need.path()).equals(goal.page())
                && goal.outline().containsKey(need.path().field());
    }

    private static boolean precedes(Goal first, Goal second) {
        if (stageOf(first) != stageOf(second)) {
            return stageOf(first) < stageOf(second);
        }
        if (locks(first, second)) {
            return false;
        }
        String other = second.command().name();
        return locks(second, first)
                || needsOf(second, first).findAny().isPresent()
                || first.command().disturbs(other)
                || first.command().resets(other);
    }

    private static Stream<FieldState> needsOf(Goal goal, Goal decider) {
        return goal.command().needs().stream().filter(need -> decides(decider, need));
    }
}
