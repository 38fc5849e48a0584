package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.site.text.Printable;

/** Hears what happens during a site's tasks. It is called on several threads at once, and must not start a task. */
public interface SiteListener {
    /** Tells of something that was assumed, left out or not confirmed. By default it goes to {@link System#getLogger}. */
    default void warning(Row row, String text) {
        System.getLogger(Site.class.getName())
                .log(System.Logger.Level.WARNING, row.place() + ": " + Printable.of(text));
    }

    /** Tells as what a task addresses a display, once it has been detected. Send nothing through the client. */
    default void reached(Row row, Client client) {}

    /** Tells how many gets {@link Displays#readAll} has sent to a display, and how many it has in all. */
    default void reading(Row row, int done, int total) {}

    /** Tells of a row's result as soon as there is one. */
    default void finished(Result<?> result) {}
}
