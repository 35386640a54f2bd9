package org.mortl.api;

/** Hears of progress and warnings while a job runs. It may be called from several threads. */
public interface Monitor {
    /** Ignores everything. */
    Monitor SILENT = new Monitor() {};

    /** Something the user should check, though the job goes on. */
    default void warn(String message) {}

    /** Something the job has decided, such as how many solves it will take. */
    default void note(String message) {}

    /** A stage of work has reached {@code fraction} of its length: 0 as it begins and 1 as it ends. */
    default void progress(String stage, double fraction) {}
}
