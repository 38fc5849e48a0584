/**
 * The first stage: finds a dialect's files and reads each into a tree of text with locations. It knows nothing of what
 * the keys mean.
 */
@NullMarked
package dev.panelwire.generator.read;

import org.jspecify.annotations.NullMarked;
