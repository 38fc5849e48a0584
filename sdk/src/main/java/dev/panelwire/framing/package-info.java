/**
 * How a code and its data are wrapped for the wire, in both directions. A {@link dev.panelwire.framing.Framing} turns a
 * {@link dev.panelwire.framing.Frame} into bytes and back. It knows addresses, lengths and checksums, and nothing about
 * commands. Take one from a client, from a dialect or from {@link dev.panelwire.framing.Framings}.
 *
 * <p>{@code FramingBuilder} and {@code FrameBuffer} are for generated code. Your own framing is described in your
 * dialect's YAML, or else implements {@code Framing}.
 */
@NullMarked
package dev.panelwire.framing;

import org.jspecify.annotations.NullMarked;
