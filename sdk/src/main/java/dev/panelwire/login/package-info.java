/** A dialect's login as steps, and the texts that they read and write. Both the link and the simulator work from these. */
@NullMarked
package dev.panelwire.login;

import org.jspecify.annotations.NullMarked;
