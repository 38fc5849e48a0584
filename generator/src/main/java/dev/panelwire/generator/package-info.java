/**
 * The way in to the generator: {@code SpecLoader} reads, resolves and validates dialects, and the emitters take the
 * result. The Maven plugin and the command line are the supported interfaces; these classes may change.
 */
@NullMarked
package dev.panelwire.generator;

import org.jspecify.annotations.NullMarked;
