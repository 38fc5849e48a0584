/** Shows a site on an MQTT broker, takes commands from it, and describes the displays to Home Assistant. Nothing here is loaded for a site without a broker. */
@NullMarked
package dev.panelwire.serve.mqtt;

import org.jspecify.annotations.NullMarked;
