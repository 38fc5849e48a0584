/**
 * A display's settings as a YAML file, and the way back. The SDK says what counts as a setting, so no disruptive
 * command, id or network address gets in or out.
 */
@NullMarked
package dev.panelwire.cli.backup;

import org.jspecify.annotations.NullMarked;
