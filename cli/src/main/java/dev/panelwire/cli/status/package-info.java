/**
 * Reports on displays: everything that one will tell, or the main values of many. It sends only reads.
 * A value that a display refuses is left out, and is no failure.
 */
@NullMarked
package dev.panelwire.cli.status;

import org.jspecify.annotations.NullMarked;
