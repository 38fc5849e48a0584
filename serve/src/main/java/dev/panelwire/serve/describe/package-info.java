/** Describes commands as JSON Schema, from their descriptors alone. The OpenAPI document and the page's forms are both made from that. */
@NullMarked
package dev.panelwire.serve.describe;

import org.jspecify.annotations.NullMarked;
