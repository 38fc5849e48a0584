/**
 * Writes the protocol reference. Views turn the model into rows and phrases, templates lay them out as Markdown, and
 * the HTML is made from that same Markdown. Nothing else in the generator uses this package or its libraries.
 */
@NullMarked
package dev.panelwire.generator.docs;

import org.jspecify.annotations.NullMarked;
