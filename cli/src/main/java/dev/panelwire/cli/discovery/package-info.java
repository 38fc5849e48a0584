/**
 * Finds out what is there: this computer's serial ports, and the displays on a line.
 * Nothing here changes a display.
 */
@NullMarked
package dev.panelwire.cli.discovery;

import org.jspecify.annotations.NullMarked;
