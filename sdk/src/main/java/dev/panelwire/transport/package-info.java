/**
 * Moves bytes over TCP and serial ports, and owns the threads that all links share. It knows nothing of frames.
 */
@NullMarked
package dev.panelwire.transport;

import org.jspecify.annotations.NullMarked;
