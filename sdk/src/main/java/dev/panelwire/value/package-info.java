/**
 * Small immutable values that every layer shares: a display's profile, where something is available, MAC addresses
 * and hex. They depend on nothing but the errors.
 */
@NullMarked
package dev.panelwire.value;

import org.jspecify.annotations.NullMarked;
