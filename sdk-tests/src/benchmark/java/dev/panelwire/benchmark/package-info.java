/**
 * The benchmarks. Each figure is a ratio to a baseline from the same run, and whatever plays the displays runs in a
 * second process on loopback.
 */
@NullMarked
package dev.panelwire.benchmark;

import org.jspecify.annotations.NullMarked;
