/**
 * The subcommands that send one command: get, set and raw. Those that take an inventory do for each row what they
 * would do for one target.
 */
@NullMarked
package dev.panelwire.cli.control;

import org.jspecify.annotations.NullMarked;
