/**
 * Runs the displays at one place, whatever their makes. Read an {@link dev.panelwire.site.Inventory}, open a {@link
 * dev.panelwire.site.Site} on it, and give tasks to some of its {@link dev.panelwire.site.Displays}.
 */
@NullMarked
package dev.panelwire.site;

import org.jspecify.annotations.NullMarked;
