/** Reads an inventory from CSV as spreadsheets save it, and writes it back with cells filled in. */
@NullMarked
package dev.panelwire.site.sheet;

import org.jspecify.annotations.NullMarked;
