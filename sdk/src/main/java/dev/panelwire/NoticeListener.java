package dev.panelwire;

import dev.panelwire.descriptor.Meaning;

/**
 * Is told what displays say unasked, in order and one notice at a time, on the SDK's threads. It may block and send
 * commands. A listener that falls 10,000 notices behind misses some.
 *
 * @see Link#addNoticeListener
 */
@FunctionalInterface
public interface NoticeListener {
    /**
     * A display has told of a change.
     *
     * @param id the display's id or, where replies have none, the lowest that the dialect has
     * @param report the command and its values, as in the report to a get
     */
    void notice(Link link, int id, Meaning report);
}
