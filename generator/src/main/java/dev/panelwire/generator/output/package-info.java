/**
 * Puts emitted text on disk. It touches only what has changed, so that an unchanged spec recompiles nothing, and only
 * what it wrote itself.
 */
@NullMarked
package dev.panelwire.generator.output;

import org.jspecify.annotations.NullMarked;
