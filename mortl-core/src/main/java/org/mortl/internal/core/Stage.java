package org.mortl.internal.core;

import org.mortl.api.Monitor;

/** One stage of work as a {@link Monitor} sees it, counted in pieces that any thread may finish. */
public final class Stage {
    private final Monitor monitor;
    private final String name;
    private final long total;
    private long done;

    /** Begins a stage of {@code total} pieces. */
    public Stage(Monitor monitor, String name, long total) {
        this.monitor = monitor;
        this.name = name;
        this.total = total;
        monitor.progress(name, total == 0 ? 1 : 0);
    }

    /** Counts pieces as finished. */
    public synchronized void advance(long pieces) {
        if (pieces > 0 && done < total) {
            done = Math.min(total, done + pieces);
            monitor.progress(name, (double) done / total);
        }
    }
}
