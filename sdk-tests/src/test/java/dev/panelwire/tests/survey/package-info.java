/** Takes surveys of simulated displays, reads their files, and runs the surveys of real displays in the spec. */
@NullMarked
package dev.panelwire.tests.survey;

import org.jspecify.annotations.NullMarked;
