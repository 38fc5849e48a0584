package dev.panelwire.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the problems of one run. One that is found twice, as in the parent of two dialects, is kept once. */
public final class Problems {
    // Wording a problem takes a search for the nearest name, so a file of nothing but problems is given up.
    static final int MOST = 1000;

    private final Set<Problem> found = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    /** Records a problem. */
    public void add(Location at, String message) {
        add(new Problem(at, message));
    }

    /** Records that what is at two places does not go together. */
    public void add(Location at, Location other, String message) {
        add(new Problem(at, message, Problem.Severity.ERROR, other));
    }

    /** Returns the errors in the order in which they were found. */
    public List<Problem> errors() {
        return List.copyOf(found);
    }

    /** Records something that loads, but is probably not what was meant. */
    public void warn(Location at, String message) {
        if (warnings.size() < MOST) {
            warnings.add(new Problem(at, message, Problem.Severity.WARNING, null));
        }
    }

    /** Returns the warnings in the order of their places. */
    public List<Problem> warnings() {
        return sorted(warnings);
    }

    /** Runs a step, and returns whether it ended without a {@link Rejection}. */
    public boolean attempt(Runnable step) {
        try {
            step.run();
            return true;
        } catch (Rejection rejection) {
            Problem problem = rejection.problem();
            if (problem != null) {
                add(problem);
            }
            return false;
        }
    }

    /** Returns a step's result, or a stand-in if the step is rejected. */
    public <T> T orElse(Supplier<T> step, T standIn) {
        List<T> result = new ArrayList<>(1);
        return attempt(() -> result.add(step.get())) ? result.get(0) : standIn;
    }

    /** Returns the results of a step for those items for which it is not rejected. */
    public <S, T> List<T> each(Collection<S> items, Function<S, T> step) {
        List<T> results = new ArrayList<>();
        items.forEach(item -> attempt(() -> results.add(step.apply(item))));
        return List.copyOf(results);
    }

    /** Records an error or a warning that was collected elsewhere. */
    public void add(Problem problem) {
        if (problem.severity() == Problem.Severity.WARNING) {
            warn(problem.at(), problem.message());
            return;
        }
        found.add(problem);
        if (found.size() == MOST) {
            throwIfAny();
        }
    }

    /** Ends the run if there is any problem. */
    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidFileException(sorted(found));
        }
    }

    private static List<Problem> sorted(Collection<Problem> problems) {
        return problems.stream().sorted(Comparator.comparing(Problem::at)).toList();
    }
}
