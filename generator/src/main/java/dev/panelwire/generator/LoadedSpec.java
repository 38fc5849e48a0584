package dev.panelwire.generator;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Problem;
import java.util.List;

/**
 * Valid dialects, sorted by name, and what in their YAML is probably not meant.
 *
 * @param warnings in the order of their places
 */
public record LoadedSpec(List<Dialect> dialects, List<Problem> warnings) {
    /** Returns the warnings as a compiler prints them, or nothing if there are none. */
    public String renderWarnings() {
        return warnings.isEmpty() ? "" : InvalidFileException.render(warnings);
    }

    /**
     * Makes the check strict.
     *
     * @throws InvalidFileException with the warnings, if there are any
     */
    public LoadedSpec requireNoWarnings() {
        if (!warnings.isEmpty()) {
            throw new InvalidFileException(warnings);
        }
        return this;
    }
}
