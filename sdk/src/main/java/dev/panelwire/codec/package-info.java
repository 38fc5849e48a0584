/**
 * What generated codecs call to write and read a frame's data. It is public so that a dialect can be generated in
 * another project; applications have no need of it.
 */
@NullMarked
package dev.panelwire.codec;

import org.jspecify.annotations.NullMarked;
