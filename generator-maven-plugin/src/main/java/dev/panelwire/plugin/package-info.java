/**
 * The goals of the Maven plugin. Each only passes a project's settings to the generator and its errors back to Maven.
 */
@NullMarked
package dev.panelwire.plugin;

import org.jspecify.annotations.NullMarked;
