/** The program that owns a site's lines and keeps it running. {@code Server} joins the parts, which are in the packages below this one. Users reach it by HTTP, MQTT and the command line, and none of its Java is an API for them. */
@NullMarked
package dev.panelwire.serve;

import org.jspecify.annotations.NullMarked;
