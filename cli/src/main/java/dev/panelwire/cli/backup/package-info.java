/**
 * A display's settings as a YAML file, and the way back. The SDK reads, converts and sends them, so no disruptive
 * command, id or network address gets in or out.
 */
@NullMarked
package dev.panelwire.cli.backup;

import org.jspecify.annotations.NullMarked;
