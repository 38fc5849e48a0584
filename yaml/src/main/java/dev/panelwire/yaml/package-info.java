/**
 * Reads a YAML file into a tree of text with locations, within stated limits, and collects what is wrong with it so that
 * a user sees all the problems at once, each with its source line. It knows nothing of what the keys mean.
 */
@NullMarked
package dev.panelwire.yaml;

import org.jspecify.annotations.NullMarked;
