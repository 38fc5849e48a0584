/** One task's hold on one display: what to do when its dialect is in doubt, and how to pause without holding its line. */
@NullMarked
package dev.panelwire.site.contact;

import org.jspecify.annotations.NullMarked;
