/** The subcommand that watches displays. It shows a live table on a terminal, and otherwise a line for each event. */
@NullMarked
package dev.panelwire.cli.watch;

import org.jspecify.annotations.NullMarked;
