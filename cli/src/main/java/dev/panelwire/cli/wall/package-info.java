/**
 * Gives the displays of a video wall their tiles, and draws the result.
 * Every tile is checked before the first is sent.
 */
@NullMarked
package dev.panelwire.cli.wall;

import org.jspecify.annotations.NullMarked;
