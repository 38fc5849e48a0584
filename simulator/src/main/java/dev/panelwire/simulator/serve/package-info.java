/**
 * Carries bytes between a {@link dev.panelwire.Peer} and sockets or streams. It knows nothing of frames or displays.
 */
@NullMarked
package dev.panelwire.simulator.serve;

import org.jspecify.annotations.NullMarked;
