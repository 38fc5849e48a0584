/** A command and its values as a person types them, which each dialect reads for itself. */
@NullMarked
package dev.panelwire.site.command;

import org.jspecify.annotations.NullMarked;
