package org.mortl.internal.study.invert;

import java.util.List;

/**
 * One line of an inversion's history: the start of a stage, or the end of an iteration.
 *
 * @param iteration how many are done, in all stages
 * @param stage counted from 1
 * @param misfit J in the stage's band
 * @param unfiltered J of the whole traces
 * @param change the step's largest relative change of any node; 0 at a stage's start
 * @param solves so far
 * @param seconds so far, over all sittings
 * @param modelError ‖model − true‖/‖true‖ in the user's quantity; 0 if the true model is not known
 */
public record HistoryRow(
        int iteration,
        int stage,
        double misfit,
        double unfiltered,
        double change,
        long solves,
        double seconds,
        double modelError) {
    /** A history's last line; all zeros before its first. */
    public static HistoryRow last(List<HistoryRow> history) {
        return history.isEmpty() ? new HistoryRow(0, 0, 0, 0, 0, 0, 0, 0) : history.get(history.size() - 1);
    }

    static HistoryRow of(double[] row) {
        return new HistoryRow((int) row[0], (int) row[1], row[2], row[3], row[4], (long) row[5], row[6], row[7]);
    }

    double[] row() {
        return new double[] {iteration, stage, misfit, unfiltered, change, (double) solves, seconds, modelError};
    }
}
