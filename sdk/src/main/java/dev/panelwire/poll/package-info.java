/**
 * Polls displays without blocking, and works out what has changed. Features go by their keys in the spec. Start at
 * {@code Polling}. It is not exported.
 */
@NullMarked
package dev.panelwire.poll;

import org.jspecify.annotations.NullMarked;
