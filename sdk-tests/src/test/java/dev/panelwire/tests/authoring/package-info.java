/**
 * What an author of a dialect relies on, end to end: a valid spec compiles, its codecs are right, and it can grow
 * without breaking a caller. These tests run the generator and the Java compiler as a user's build does.
 */
@NullMarked
package dev.panelwire.tests.authoring;

import org.jspecify.annotations.NullMarked;
