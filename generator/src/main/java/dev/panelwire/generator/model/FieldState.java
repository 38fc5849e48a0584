package dev.panelwire.generator.model;

import java.util.List;

/** That a field of some command holds one of some values: names, numbers or ranges. */
public record FieldState(Reference path, List<String> values) {
    /** Returns the test on that command's message. */
    public Condition condition() {
        return new Condition(path.at(), path.field(), values);
    }
}
