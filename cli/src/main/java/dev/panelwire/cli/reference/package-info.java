/**
 * The subcommands that look at dialects themselves. One explains their commands from the descriptors, and one
 * validates their YAML.
 */
@NullMarked
package dev.panelwire.cli.reference;

import org.jspecify.annotations.NullMarked;
