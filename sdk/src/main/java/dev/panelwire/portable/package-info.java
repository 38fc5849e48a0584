/**
 * One API for displays of any dialect. {@code Display} has the everyday controls, {@code Controls} reaches every
 * command by name, and {@code Fleet} runs a task on many displays at once. What each uses is declared in the spec.
 */
@NullMarked
package dev.panelwire.portable;

import org.jspecify.annotations.NullMarked;
