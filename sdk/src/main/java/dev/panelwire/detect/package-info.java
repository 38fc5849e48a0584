/**
 * Finds out which dialect a display speaks. Its probes come from the spec, and it sends none that any known dialect
 * would take for a set.
 */
@NullMarked
package dev.panelwire.detect;

import org.jspecify.annotations.NullMarked;
