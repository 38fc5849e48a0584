package dev.panelwire.reconcile;

import dev.panelwire.convert.Page;
import dev.panelwire.descriptor.FieldState;
import dev.panelwire.reconcile.Step.End;
import dev.panelwire.reconcile.Step.Phase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks at what a setting needs first, once the display has refused it or has not kept it. */
final class Needs {
    private final Panel panel;
    private final List<Step> steps;

    Needs(Panel panel, List<Step> steps) {
        this.panel = panel;
        this.steps = steps;
    }

    /**
     * Returns whether another setting locks a step. If a later goal sets that one anyway, the lock is opened first and
     * the step sent again. Otherwise the step fails, since nobody has asked for the other to change.
     */
    boolean explain(Step step) {
        for (FieldState need : step.goal.command().needs()) {
            Map<String, Object> report = panel.peek(Page.of(need.path())).orElse(null);
            Object value = report == null ? null : report.get(need.path().field());
            if (report == null || value == null || need.holds(report)) {
                continue;
            }
            Optional<Step> lock = steps.subList(steps.indexOf(step), steps.size()).stream()
                    .filter(later -> GoalOrder.decides(later.goal, need))
                    .findFirst();
            if (lock.isPresent() && !step.unlocked) {
                open(need, step, lock.get(), report);
            } else {
                // The lock says more than the refusal that it has caused.
                step.failure = null;
                step.end(
                        End.FAILED,
                        "it takes effect only while " + need.path().command() + "'s " + need.condition()
                                + ", and that is " + value);
            }
            return true;
        }
        return false;
    }

    private void open(FieldState need, Step locked, Step lock, Map<String, Object> report) {
        Map<String, Object> values = new LinkedHashMap<>(need.path().arguments());
        values.put(need.path().field(), need.condition().firstValue());
        Goal opening = Goal.ofCommand(locked.goal.client(), need.path().command(), values)
                .get(0);
        steps.add(steps.indexOf(locked), new Step(opening, Phase.SEND));
        locked.unlocked = true;
        locked.next(Phase.SEND, 0);
        lock.before = lock.before.isEmpty() ? report : lock.before;
        // A slow display may still show the lock closed, so it is sent whatever it shows.
        lock.next(Phase.SEND, 0);
    }
}
