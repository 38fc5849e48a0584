/** The command line as a client of a server. It uses only the JDK's own HTTP, so that it starts as quickly as any other command. */
@NullMarked
package dev.panelwire.cli.remote;

import org.jspecify.annotations.NullMarked;
