package dev.panelwire.scan;

import dev.panelwire.error.PanelwireException;

/** Follows a scan. It is called on the thread that scans, so it should return promptly. What it throws ends the scan. */
public interface ScanListener {
    /** A display answered. Displays are found in no particular order. */
    default void found(FoundDisplay display) {}

    /** A target accepted a connection but did not answer as a display, or could not be tried. */
    default void unidentified(String target, PanelwireException cause) {}

    /** So many of the scan's targets, which are its addresses times its ports, are finished. */
    default void progress(int done, int total) {}
}
