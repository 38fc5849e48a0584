/** Opens the site that a command line describes, and prints the results of its task. */
@NullMarked
package dev.panelwire.cli.fleet;

import org.jspecify.annotations.NullMarked;
