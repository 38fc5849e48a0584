/**
 * Records how a real display answers every get, and tells where that departs from its dialect. A survey is stored as
 * YAML with nothing in it that identifies the display or its network, so that it can be published.
 */
@NullMarked
package dev.panelwire.survey;

import org.jspecify.annotations.NullMarked;
