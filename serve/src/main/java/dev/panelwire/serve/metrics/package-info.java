/** The site's latest state in the form that Prometheus collects. A scrape sends nothing to a display. */
@NullMarked
package dev.panelwire.serve.metrics;

import org.jspecify.annotations.NullMarked;
