/**
 * What is wrong with a spec, and where. Every stage reports into one collection, so that a user sees all the
 * problems at once, each with its source line.
 */
@NullMarked
package dev.panelwire.generator.problem;

import org.jspecify.annotations.NullMarked;
