/** Starts the server, and checks and plans its site file. The work is in the module {@code serve}. */
@NullMarked
package dev.panelwire.cli.serve;

import org.jspecify.annotations.NullMarked;
