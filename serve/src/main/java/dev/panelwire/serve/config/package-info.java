/** Reads a site's files into one immutable {@code SiteConfig}. Whatever is wrong in them is found here, before anything is sent. */
@NullMarked
package dev.panelwire.serve.config;

import org.jspecify.annotations.NullMarked;
