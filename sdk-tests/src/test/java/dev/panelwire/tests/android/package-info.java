/** What can be checked of Android without a device: the signatures in use, the threads, and the shrinker rules. */
@NullMarked
package dev.panelwire.tests.android;

import org.jspecify.annotations.NullMarked;
