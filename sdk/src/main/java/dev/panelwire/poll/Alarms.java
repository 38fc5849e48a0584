package dev.panelwire.poll;

import dev.panelwire.transport.IoLoop;

/** All that polling knows of time, so that a test can be its clock. */
public interface Alarms {
    /** Returns the alarms of the links' loop. */
    static Alarms of(IoLoop loop) {
        return new Alarms() {
            @Override
            public long now() {
                return IoLoop.now();
            }

            @Override
            public void at(long time, Runnable task) {
                loop.at(time, task);
            }

            @Override
            public void soon(Runnable task) {
                loop.callBack(task);
            }
        };
    }

    /** Returns the nanoseconds since a fixed time in the past. */
    long now();

    /** Runs a task that never blocks, at a time. */
    void at(long time, Runnable task);

    /** Runs a task that may block. */
    void soon(Runnable task);
}
