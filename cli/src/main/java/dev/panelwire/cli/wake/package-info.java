/**
 * Sends Wake-on-LAN, for displays whose network port sleeps in standby.
 * Nothing answers such a packet.
 */
@NullMarked
package dev.panelwire.cli.wake;

import org.jspecify.annotations.NullMarked;
