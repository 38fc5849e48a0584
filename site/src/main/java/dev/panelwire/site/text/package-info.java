/** Text as people and their programs write and read it: numbers, values, errors, CSV and JSON. */
@NullMarked
package dev.panelwire.site.text;

import org.jspecify.annotations.NullMarked;
