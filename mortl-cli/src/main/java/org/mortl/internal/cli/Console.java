package org.mortl.internal.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.mortl.api.Monitor;

/**
 * Warnings and progress on standard error. Short work shows no progress. Long work redraws one line on a terminal, and
 * elsewhere prints a plain line now and then.
 */
final class Console implements Monitor {
    private static final double QUIET_SECONDS = 2;
    private static final double REDRAW_SECONDS = 0.2;
    private static final double PLAIN_LINE_SECONDS = 5;
    private static final int BAR = 24;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanoseconds;
    private final Map<String, Mark> marks = new HashMap<>();
    private double nextDraw = Double.NEGATIVE_INFINITY;
    private int drawn;

    /** When a stage began, and how far it was at a later time. */
    private record Mark(double began, double time, double fraction) {}

    Console(PrintWriter err, boolean terminal, LongSupplier nanoseconds) {
        this.err = err;
        this.terminal = terminal;
        this.nanoseconds = nanoseconds;
    }

    @Override
    public void warn(String message) {
        println("warning: " + message);
    }

    @Override
    public void note(String message) {
        println(message);
    }

    void error(String message) {
        println("error: " + message);
    }

    @Override
    public synchronized void progress(String stage, double fraction) {
        double now = nanoseconds.getAsLong() / 1e9;
        if (fraction >= 1) {
            marks.remove(stage);
            erase();
            return;
        }
        Mark mark = marks.get(stage);
        if (mark == null || fraction <= 0) {
            marks.put(stage, new Mark(now, now, fraction));
            return;
        }
        double elapsed = now - mark.began();
        // A stage starts slowly, until its code is compiled, so its pace is taken from later on.
        if (elapsed < QUIET_SECONDS / 2) {
            marks.put(stage, new Mark(mark.began(), now, fraction));
        }
        if (elapsed < QUIET_SECONDS || now < nextDraw || fraction <= mark.fraction()) {
            return;
        }
        double left = (now - mark.time()) * (1 - fraction) / (fraction - mark.fraction());
        String status = (int) (100 * fraction) + " %, " + duration(left) + " left";
        if (terminal) {
            int filled = (int) (BAR * fraction);
            String line = stage + " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + status;
            err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            err.flush();
            drawn = line.length();
        } else {
            println(stage + ": " + status);
        }
        nextDraw = now + (terminal ? REDRAW_SECONDS : Math.max(PLAIN_LINE_SECONDS, elapsed / 10));
    }

    private synchronized void println(String line) {
        erase();
        err.println(line);
        err.flush();
    }

    private void erase() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }

    private static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds);
        if (whole < 120) {
            return whole + " s";
        }
        return whole < 7200 ? whole / 60 + " min" : whole / 3600 + " h " + whole % 3600 / 60 + " min";
    }
}
