/**
 * The second stage: merges a dialect with its ancestors and gives each key its meaning, which yields the model. It
 * reports what is wrong with an element in itself; rules across elements are left to validation.
 */
@NullMarked
package dev.panelwire.generator.resolve;

import org.jspecify.annotations.NullMarked;
