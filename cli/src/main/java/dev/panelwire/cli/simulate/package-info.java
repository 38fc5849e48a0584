/**
 * The subcommands that start simulated displays. They listen on loopback alone.
 */
@NullMarked
package dev.panelwire.cli.simulate;

import org.jspecify.annotations.NullMarked;
