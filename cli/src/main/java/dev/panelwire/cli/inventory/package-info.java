/**
 * Which displays a TARGET stands for: one, or the rows of a spreadsheet. Every row is checked here, before anything is
 * sent.
 */
@NullMarked
package dev.panelwire.cli.inventory;

import org.jspecify.annotations.NullMarked;
