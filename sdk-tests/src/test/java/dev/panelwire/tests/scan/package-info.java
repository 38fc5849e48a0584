/** Scans of loopback addresses, on ports that the tests have bound themselves. */
@NullMarked
package dev.panelwire.tests.scan;

import org.jspecify.annotations.NullMarked;
