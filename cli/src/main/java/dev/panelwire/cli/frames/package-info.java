/**
 * Frames and their meanings as text and as JSON, and the subcommands that convert between them. Nothing here talks to
 * a display.
 */
@NullMarked
package dev.panelwire.cli.frames;

import org.jspecify.annotations.NullMarked;
