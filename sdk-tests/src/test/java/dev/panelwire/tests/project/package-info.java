/**
 * Holds the project as a whole to its own rules: the direction of dependencies, and docs whose snippets compile and
 * whose links lead somewhere.
 */
@NullMarked
package dev.panelwire.tests.project;

import org.jspecify.annotations.NullMarked;
