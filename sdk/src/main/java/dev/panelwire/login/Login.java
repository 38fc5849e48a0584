package dev.panelwire.login;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.text.LoginRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a controller does on a new TCP connection before its first request.
 *
 * @param otherwise the steps for a new connection, if the others break off before a secret is used
 * @param refusals what may come in place of the first reply
 * @param optional whether a display that does not greet needs no login
 * @param takesEmpty whether an empty user and password are sent where none are given
 */
public record Login(
        List<Step> steps, List<Step> otherwise, List<Branch> refusals, boolean optional, boolean takesEmpty) {
    /** What a step does. */
    public enum Kind {
        EXPECT,
        SEND,
        START_TLS,
        /** Its text goes directly before the first request. It is the last step. */
        PREFIX
    }

    /** What follows from a text that the display sends. */
    public enum Outcome {
        NEXT,
        READY,
        WRONG_PASSWORD,
        BLOCKED,
        FAIL
    }

    /** A text, its outcome and, for a failure, the sentence that explains it. */
    public record Branch(LoginText text, Outcome outcome, String sentence) {}

    /** One step. An expect can have several branches, the start of TLS has none, and the others have one. */
    public record Step(Kind kind, List<Branch> branches) {
        public LoginText text() {
            return branches.get(0).text();
        }
    }

    /** Returns the login of a dialect that has one. */
    public static Optional<Login> of(Dialect dialect) {
        List<List<String>> rows = LoginRows.of(dialect);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<Step> refusals = steps(rows, "refusals");
        return Optional.of(new Login(
                steps(rows, "steps"),
                steps(rows, "otherwise"),
                refusals.isEmpty() ? List.of() : refusals.get(0).branches(),
                rows.contains(List.of("optional")),
                rows.contains(List.of("takes-empty"))));
    }

    public boolean hasTls() {
        return steps.stream().anyMatch(step -> step.kind() == Kind.START_TLS);
    }

    private static List<Step> steps(List<List<String>> rows, String key) {
        List<Step> steps = new ArrayList<>();
        for (List<String> row : rows) {
            if (row.get(0).equals(key)) {
                List<Branch> branches = new ArrayList<>();
                for (int i = 2; i < row.size(); i += 3) {
                    branches.add(new Branch(
                            new LoginText(row.get(i)), Outcome.valueOf(constant(row.get(i + 1))), row.get(i + 2)));
                }
                steps.add(new Step(Kind.valueOf(constant(row.get(1))), List.copyOf(branches)));
            }
        }
        return List.copyOf(steps);
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
