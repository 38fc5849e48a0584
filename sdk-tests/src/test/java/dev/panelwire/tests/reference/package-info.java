/**
 * Holds the generated reference against the generated SDK. The tests that need a browser are in {@code src/browser},
 * and run under the Maven profile {@code browser}.
 */
@NullMarked
package dev.panelwire.tests.reference;

import org.jspecify.annotations.NullMarked;
