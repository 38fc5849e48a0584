/** The YAML files of backups and scenes. A file is checked whole when it is read, and replaced whole when it is written. */
@NullMarked
package dev.panelwire.site.store;

import org.jspecify.annotations.NullMarked;
