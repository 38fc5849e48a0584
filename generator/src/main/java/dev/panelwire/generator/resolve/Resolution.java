package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Dialect;
import java.util.function.Predicate;

/**
 * A resolved dialect.
 *
 * @param incomplete tells the commands that lost something to a reported problem, so that it is not reported again
 *     as a broken reference or example
 */
public record Resolution(Dialect dialect, Predicate<String> incomplete) {}
