/** The one exception of this module, and the kinds of failure that it stands for. */
@NullMarked
package dev.panelwire.site.error;

import org.jspecify.annotations.NullMarked;
