package dev.panelwire.schedule;

/** What one task does to one display. */
public interface Job {
    /** What {@link #run} returns when the job has ended. */
    long DONE = -1;

    /** Returns the line that the job needs. */
    Turns line();

    /** Returns what stands for the display, which the job has to itself from its first run to its end. */
    Object display();

    /** Does the work, and returns {@link #DONE} or the nanoseconds after which it is to be run again. */
    long run();

    /** Returns whether a pause has lost its point, so that the job is to be run again at once. */
    boolean isMoot();

    /** Ends a job that will not be run, or not again, because of an interrupt or the deadline. */
    void abandon();

    /** A line, which is told when a thread has it for some jobs in a row. */
    interface Turns {
        /** Notes that this thread has the line. It may wait until the line is fit for use. */
        void beginTurn();

        /** Notes that this thread is done with the line. */
        void endTurn();
    }
}
