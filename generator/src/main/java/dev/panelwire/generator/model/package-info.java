/**
 * A dialect with everything inherited, named and typed, as immutable values. Every element keeps its location, and
 * the emitters see nothing else.
 */
@NullMarked
package dev.panelwire.generator.model;

import org.jspecify.annotations.NullMarked;
