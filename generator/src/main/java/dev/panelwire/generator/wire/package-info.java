/**
 * Encodes frames straight from the model, to check examples and to show frames in the docs. It shares no code with
 * the generated codecs or the SDK's framings, so each checks the other.
 */
@NullMarked
package dev.panelwire.generator.wire;

import org.jspecify.annotations.NullMarked;
