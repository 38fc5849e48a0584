/**
 * Converts between what people ask for and the values of a dialect's frames: features, shares and steps, sets that keep
 * the other fields, walls, and settings that were saved on another platform. It is not exported; {@code portable} is its front.
 */
@NullMarked
package dev.panelwire.convert;

import org.jspecify.annotations.NullMarked;
