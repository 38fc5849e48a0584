/** Keeps the displays as the timetable wants them. It compares what should hold with what was done, so a restart, a lost display and a jump of the clock need no cases of their own. */
@NullMarked
package dev.panelwire.serve.schedule;

import org.jspecify.annotations.NullMarked;
