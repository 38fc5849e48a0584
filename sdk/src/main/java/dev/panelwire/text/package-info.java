/** Reading of text that several packages share. It is not exported, and uses nothing else of the SDK. */
@NullMarked
package dev.panelwire.text;

import org.jspecify.annotations.NullMarked;
