/**
 * One display: what it holds, what it refuses and how it answers a frame. It knows nothing of connections or threads,
 * and takes every fact from the dialect's descriptor.
 */
@NullMarked
package dev.panelwire.simulator.display;

import org.jspecify.annotations.NullMarked;
