/**
 * Turns a user's YAML into classes, Java sources or docs without a build. It runs the generator that the Maven plugin
 * runs, and the JDK's compiler.
 */
@NullMarked
package dev.panelwire.cli.spec;

import org.jspecify.annotations.NullMarked;
