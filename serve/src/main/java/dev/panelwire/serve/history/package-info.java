/** Keeps what happened, and what must outlast a restart, in one SQLite file. Only the journal's own thread writes, so a slow or full disk holds up nothing else. */
@NullMarked
package dev.panelwire.serve.history;

import org.jspecify.annotations.NullMarked;
