/**
 * What goes in and out of the process: lines, tables, JSON and exit statuses. All text passes through here, so that
 * nothing from a display or a file can steer the terminal.
 */
@NullMarked
package dev.panelwire.cli.terminal;

import org.jspecify.annotations.NullMarked;
