/** Takes a survey of a display, prints where it departs from its dialect, and drafts a dialect that fits it. */
@NullMarked
package dev.panelwire.cli.survey;

import org.jspecify.annotations.NullMarked;
