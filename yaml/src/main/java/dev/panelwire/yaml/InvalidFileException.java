package dev.panelwire.yaml;

import java.util.List;
import java.util.stream.Collectors;

/** A file has problems. The message shows them as a compiler would. */
public final class InvalidFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_SHOWN = 100;

    private final transient List<Problem> problems;

    /** Refuses a file for its errors or, in a strict check, for its warnings. */
    public InvalidFileException(List<Problem> problems) {
        super(render(problems));
        this.problems = problems;
    }

    /** Returns the problems in the order of their places. */
    public List<Problem> problems() {
        return problems;
    }

    /** Returns errors, or else warnings, as a compiler prints them, with their number in the last line. */
    public static String render(List<Problem> problems) {
        int count = problems.size();
        String kind = problems.stream().allMatch(problem -> problem.severity() == Problem.Severity.WARNING)
                ? " warning"
                : " error";
        return problems.stream().limit(MOST_SHOWN).map(Problem::render).collect(Collectors.joining("\n"))
                + "\n" + (count == Problems.MOST ? "At least " : "") + count + kind + (count == 1 ? "" : "s")
                + (count > MOST_SHOWN ? ", of which the first " + MOST_SHOWN + " are shown" : "");
    }
}
