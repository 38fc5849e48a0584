/**
 * Links on real loopback sockets and pseudo-terminals. The test plays the display, with bytes worked out by hand.
 */
@NullMarked
package dev.panelwire.tests.line;

import org.jspecify.annotations.NullMarked;
