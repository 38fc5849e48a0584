/**
 * Brings one display to a wanted state: it orders the settings, sends those that differ, waits out the busy times that the
 * spec names, and reads each back. The {@code Reconciler} never sleeps and has no link, so a test can drive it on a fake clock.
 */
@NullMarked
package dev.panelwire.reconcile;

import org.jspecify.annotations.NullMarked;
