/** Turns a TARGET and its options into an inventory, and prints displays as one. */
@NullMarked
package dev.panelwire.cli.inventory;

import org.jspecify.annotations.NullMarked;
