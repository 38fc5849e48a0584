/**
 * Tests of the dialects through the public API: the spec's examples, round trips, bytes worked out by hand, and the
 * typed clients against the simulator. Only the examples and the worked bytes are evidence about the manuals.
 */
@NullMarked
package dev.panelwire.tests.protocol;

import org.jspecify.annotations.NullMarked;
