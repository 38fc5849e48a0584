/**
 * The ways in which a call can fail. All are unchecked, share one base type, and have a message that names the
 * cause.
 */
@NullMarked
package dev.panelwire.error;

import org.jspecify.annotations.NullMarked;
