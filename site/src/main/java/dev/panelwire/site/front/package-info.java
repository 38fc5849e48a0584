/** What the front ends of a site share, which are the command line and the server. It is no API for users. */
@NullMarked
package dev.panelwire.site.front;

import org.jspecify.annotations.NullMarked;
