/**
 * Decides which work has a line when, and finds it a thread. It knows nothing of what the work does. It is not
 * exported.
 */
@NullMarked
package dev.panelwire.schedule;

import org.jspecify.annotations.NullMarked;
