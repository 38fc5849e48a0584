/**
 * The third stage: rules across the elements of a resolved dialect, one small class for each. A dialect that passes
 * them all gives Java that compiles.
 */
@NullMarked
package dev.panelwire.generator.validate;

import org.jspecify.annotations.NullMarked;
