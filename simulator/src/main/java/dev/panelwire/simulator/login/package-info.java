/** The display's side of a login, played from the dialect's steps in front of a simulator's TCP connections. */
@NullMarked
package dev.panelwire.simulator.login;

import org.jspecify.annotations.NullMarked;
