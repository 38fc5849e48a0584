/**
 * A dialect as data: its commands, their fields and ranges, and conversion between frames and named values. Tools
 * that must work with any dialect, such as the simulator and the command line, are written against this. The
 * builders are for generated code.
 */
@NullMarked
package dev.panelwire.descriptor;

import org.jspecify.annotations.NullMarked;
