/** The open site, and all that is known of it now. The schedule, the alerts, HTTP and MQTT each read it and observe it, and know nothing of one another. */
@NullMarked
package dev.panelwire.serve.state;

import org.jspecify.annotations.NullMarked;
