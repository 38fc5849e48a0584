/**
 * The Java API that a dialect gets: the names of its classes and methods, and the shape of its messages. Validation
 * checks it, the Java emitter writes it and the docs quote it, so it is decided here once.
 */
@NullMarked
package dev.panelwire.generator.api;

import org.jspecify.annotations.NullMarked;
