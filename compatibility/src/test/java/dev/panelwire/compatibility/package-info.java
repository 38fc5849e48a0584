/**
 * Holds today's build to each earlier release. The script {@code .ci/compatibility} builds the releases and their
 * users' projects, and then runs these tests.
 */
@NullMarked
package dev.panelwire.compatibility;

import org.jspecify.annotations.NullMarked;
