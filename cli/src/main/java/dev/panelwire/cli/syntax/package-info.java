/**
 * What a subcommand takes, and what the user gave it. Options are declared once here and shared by every subcommand
 * that uses them.
 */
@NullMarked
package dev.panelwire.cli.syntax;

import org.jspecify.annotations.NullMarked;
