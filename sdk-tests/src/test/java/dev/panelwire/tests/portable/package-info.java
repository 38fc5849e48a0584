/**
 * Detection, the portable display and fleets, against simulators of every dialect. Where bytes are expected, they are
 * worked out by hand.
 */
@NullMarked
package dev.panelwire.tests.portable;

import org.jspecify.annotations.NullMarked;
