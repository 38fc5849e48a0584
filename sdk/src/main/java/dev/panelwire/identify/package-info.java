/**
 * Works out a display's platforms and protocol version from the labels that it reports. Detection, the blocking
 * {@code Detector.identify} and the polls of a watch each fetch those labels in their own way.
 */
@NullMarked
package dev.panelwire.identify;

import org.jspecify.annotations.NullMarked;
