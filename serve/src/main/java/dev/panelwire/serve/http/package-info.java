/** The HTTP API, its event stream and the files of the web page. Each route parses a request, calls the controller or reads the latest state, and writes JSON. */
@NullMarked
package dev.panelwire.serve.http;

import org.jspecify.annotations.NullMarked;
