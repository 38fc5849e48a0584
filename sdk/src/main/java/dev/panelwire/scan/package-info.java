/** Finds the displays on a network. Start at {@link dev.panelwire.scan.NetworkScanner}. */
@NullMarked
package dev.panelwire.scan;

import org.jspecify.annotations.NullMarked;
