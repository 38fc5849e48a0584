/**
 * Reaches the members of a fleet: which of them share a line, the links of each line, and the detection of members
 * that have no dialect. Start at {@code FleetLines}. It is not exported.
 */
@NullMarked
package dev.panelwire.reach;

import org.jspecify.annotations.NullMarked;
