/**
 * The {@code panelwire} command: it picks the subcommand, parses its options and turns failures into exit statuses.
 * Its interface is the command line. No class in this package or below it is an API for other programs.
 */
@NullMarked
package dev.panelwire.cli;

import org.jspecify.annotations.NullMarked;
