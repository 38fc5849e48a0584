/**
 * Where a program starts. A {@link dev.panelwire.Link} is one cable or connection, and a {@link dev.panelwire.Client}
 * speaks a dialect to one address on it.
 */
@NullMarked
package dev.panelwire;

import org.jspecify.annotations.NullMarked;
