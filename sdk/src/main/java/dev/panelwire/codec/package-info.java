/**
 * For generated code: what a codec calls to write and read a frame's data. It is public so that a dialect can be
 * generated in another project. To convert between frames and values, an application uses {@code
 * dev.panelwire.descriptor.Interpreter}.
 */
@NullMarked
package dev.panelwire.codec;

import org.jspecify.annotations.NullMarked;
