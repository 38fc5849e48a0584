/** A serial port for tests, with nothing to install. It needs Linux. */
@NullMarked
package dev.panelwire.tests.pty;

import org.jspecify.annotations.NullMarked;
