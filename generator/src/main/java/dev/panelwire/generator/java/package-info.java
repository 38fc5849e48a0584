/**
 * Writes a valid dialect as Java, with one emitter for each concept. The result is meant to be read in an IDE, and
 * the same model always gives the same text.
 */
@NullMarked
package dev.panelwire.generator.java;

import org.jspecify.annotations.NullMarked;
