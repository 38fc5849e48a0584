package dev.panelwire.yaml;

import org.jspecify.annotations.Nullable;

/** Gives up on one element of a file. {@link Problems#attempt} records it and goes on with the next. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Problem problem;

    /** Gives up because of a new problem. */
    public Rejection(Location at, String message) {
        this(new Problem(at, message));
    }

    /** Gives up because what is at two places does not go together. */
    public Rejection(Location at, Location other, String message) {
        this(new Problem(at, message, Problem.Severity.ERROR, other));
    }

    private Rejection(@Nullable Problem problem) {
        super(problem == null ? null : problem.message(), null, false, false);
        this.problem = problem;
    }

    /** Gives up because of a problem that has been reported, so that it does not echo. */
    public static Rejection alreadyReported() {
        return new Rejection(null);
    }

    @Nullable
    Problem problem() {
        return problem;
    }
}
