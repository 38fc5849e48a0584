package dev.panelwire.serve.state;

import dev.panelwire.serve.history.Event;

/** Hears what happens at a served site. It is called on several threads, and must only take a note: nothing may wait for it. */
public interface SiteObserver {
    /** Tells that a display's JSON is no longer what it was. */
    default void displayChanged(String name) {}

    /** Tells of an event, after it has been stored. */
    default void happened(Event event) {}

    /** Tells that the site's files or its problems have changed. Any display may be new, changed or gone. */
    default void siteChanged() {}
}
