package dev.panelwire.descriptor;

import java.util.Map;

/** That a field of some command holds one of some values. */
public final class FieldState {
    private final FieldPath path;
    private final Condition condition;

    FieldState(FieldPath path, String... values) {
        this.path = path;
        condition = Condition.of(path.field(), values);
    }

    /** Returns the field, with the arguments of the get that reads it. */
    public FieldPath path() {
        return path;
    }

    /** Returns the test on that command's report. */
    public Condition condition() {
        return condition;
    }

    /** Returns whether it holds for the named values of that report. */
    public boolean holds(Map<String, ?> report) {
        return condition.holds(report);
    }

    /** Returns it as a clause, such as {@code mute.state is off}. */
    @Override
    public String toString() {
        return path.command() + "." + condition;
    }
}
