/**
 * Takes a task to the displays that the user named, and shows how it went. One target is a fleet of one, so both go
 * the same way through checking, detection and reporting.
 */
@NullMarked
package dev.panelwire.cli.fleet;

import org.jspecify.annotations.NullMarked;
