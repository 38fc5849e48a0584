/**
 * Displays in software, for testing a program without hardware. A {@link dev.panelwire.simulator.Simulator} serves any
 * dialect from its descriptor, and can play the faults of a bad line.
 */
@NullMarked
package dev.panelwire.simulator;

import org.jspecify.annotations.NullMarked;
