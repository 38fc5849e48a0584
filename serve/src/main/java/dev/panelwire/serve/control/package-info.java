/** Carries out what a caller asks for, whichever way it came: checks their role, gives each display's changes their turns, and records who did what. */
@NullMarked
package dev.panelwire.serve.control;

import org.jspecify.annotations.NullMarked;
