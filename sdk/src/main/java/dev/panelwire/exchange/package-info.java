/**
 * Decides what to send and which reply answers what: start at {@code Ledger}. It has no sockets,
 * threads or clock. Every time is passed in, as nanoseconds from any start at or after zero.
 */
@NullMarked
package dev.panelwire.exchange;

import org.jspecify.annotations.NullMarked;
