/** Raises an alert once when trouble has lasted, and ends it once. Open alerts and unsent webhooks are in the journal, so a restart neither repeats nor loses one. */
@NullMarked
package dev.panelwire.serve.alert;

import org.jspecify.annotations.NullMarked;
