/** What is known of how to address a display: its dialect, platforms, version, id and group. */
@NullMarked
package dev.panelwire.site.address;

import org.jspecify.annotations.NullMarked;
