/**
 * How a code and its data are wrapped for the wire, in both directions. A framing knows addresses, lengths and
 * checksums, and nothing about commands.
 */
@NullMarked
package dev.panelwire.framing;

import org.jspecify.annotations.NullMarked;
