package org.mortl.internal.linalg.factor;

import java.util.ArrayList;
import java.util.List;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.FrontKernels;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Eliminates what it can of a front, a panel at a time. Within a panel a column is brought up to date only as a copy,
 * when it is tried as a pivot (Crout's order), so one that fails is left as it was.
 */
final class Pivoting {
    /** A pivot is at least this share of the largest entry in its column. */
    private static final double THRESHOLD = 0.1;

    /** Added and subtracted, it turns entries far below rounding into zeros before they slow the processor. */
    private static final double FLOOR = 1e-120;

    private final Front front;
    private final SchurUpdate update;
    private final Panel.Shelf lowerShelf = new Panel.Shelf();
    private final Panel.Shelf upperShelf = new Panel.Shelf();
    private final double[] weights = new double[Panel.WIDEST];

    /** The panel's columns of L, and its rows of D U as columns; each with the front's stride. */
    private double[] lower = {};

    private double[] upper = {};
    private double[] inverses = {};
    private int plane;

    /** The pivots before this panel, and in it. */
    private int done;

    private int width;

    /**
     * The factors' share of some pivots.
     *
     * @param lower the columns of L
     * @param upper the columns of Uᵀ
     * @param inverses the real and imaginary part of 1/d, for each pivot d
     */
    record Step(Panel lower, Panel upper, double[] inverses) {}

    Pivoting(Front front, Workers workers) {
        this.front = front;
        update = new SchurUpdate(front, workers);
    }

    /** How many pivots the last front gave. */
    int done() {
        return done;
    }

    /** Takes pivots until none will do. In a symmetric front they are the diagonal's, while those are positive. */
    List<Step> eliminate() {
        plane = Panel.WIDEST * front.stride;
        if (Aligned.START + front.parts * plane > lower.length) {
            lower = Aligned.array(2 * front.parts * plane);
            upper = Aligned.array(2 * front.parts * plane);
        }
        List<Step> steps = new ArrayList<>(1);
        done = 0;
        int candidate = 0;
        int failures = 0;
        while (done + failures < front.summed) {
            int room = Math.min(Panel.WIDEST, front.summed - done);
            inverses = new double[2 * room];
            width = 0;
            while (width < room && done + width + failures < front.summed) {
                candidate = candidate < front.summed ? Math.max(candidate, done + width) : done + width;
                if (front.symmetric ? takeDiagonal() : takeFrom(candidate)) {
                    width++;
                    failures = 0;
                } else {
                    failures += front.symmetric ? front.summed : 1;
                }
                candidate++;
            }
            if (width > 0) {
                update.subtract(lower, upper, plane, done + width, width);
                steps.add(store());
                done += width;
            }
        }
        return steps;
    }

    private int at(int part, int row, int column) {
        return Aligned.START + part * plane + column * front.stride + row;
    }

    private boolean takeDiagonal() {
        int next = done + width;
        loadColumn(next);
        if (!(lower[at(0, next, width)] > 0)) {
            return false;
        }
        System.arraycopy(lower, at(0, next, width), upper, at(0, next, width), front.size - next);
        divideByPivot();
        return true;
    }

    private boolean takeFrom(int column) {
        int next = done + width;
        loadColumn(column);
        double largest = 0;
        for (int row = next; row < front.size; row++) {
            double magnitude = magnitude(row);
            largest = magnitude > largest ? magnitude : largest;
        }
        int pivot = column;
        if (magnitude(column) < THRESHOLD * largest) {
            for (int row = next; row < front.summed; row++) {
                pivot = magnitude(row) > magnitude(pivot) ? row : pivot;
            }
        }
        if (!(magnitude(pivot) >= THRESHOLD * largest && largest > FLOOR)) {
            return false;
        }
        exchange(next, pivot, column);
        for (int part = 0; part < front.parts; part++) {
            int from = front.at(part, next, 0);
            int to = at(part, 0, width);
            for (int k = next; k < front.size; k++) {
                upper[to + k] = front.values[from + k * front.stride];
            }
        }
        subtractEarlier(upper, lower, next);
        divideByPivot();
        return true;
    }

    private double magnitude(int row) {
        double real = Math.abs(lower[at(0, row, width)]);
        return front.parts == 1 ? real : real + Math.abs(lower[at(1, row, width)]);
    }

    private void loadColumn(int column) {
        int next = done + width;
        for (int part = 0; part < front.parts; part++) {
            System.arraycopy(
                    front.values, front.at(part, next, column), lower, at(part, next, width), front.size - next);
        }
        subtractEarlier(lower, upper, column);
    }

    /** From the newest column of one panel, subtracts the earlier ones as weighted by a row of the other. */
    private void subtractEarlier(double[] panel, double[] other, int row) {
        int next = done + width;
        for (int q = 0; q < front.parts; q++) {
            for (int k = 0; k < width; k++) {
                weights[k] = other[at(q, row, k)];
            }
            for (int p = 0; p < front.parts; p++) {
                FrontKernels.ACTIVE.addColumns(
                        -Panel.sign(p, q),
                        panel,
                        at(p, next, 0),
                        front.stride,
                        width,
                        weights,
                        0,
                        panel,
                        at(p ^ q, next, width),
                        front.size - next);
            }
        }
    }

    /** Brings the pivot's row and column to place {@code next}. Earlier panels keep their own lists of rows. */
    private void exchange(int next, int row, int column) {
        int rest = front.size - next;
        for (int part = 0; part < front.parts; part++) {
            swap(front.values, front.at(part, next, next), front.at(part, next, column), 1, rest);
            swap(front.values, front.at(part, next, next), front.at(part, row, next), front.stride, rest);
            swap(upper, at(part, next, 0), at(part, column, 0), front.stride, width);
            swap(lower, at(part, next, 0), at(part, row, 0), front.stride, width + 1);
        }
        swap(front.rows, next, row);
        swap(front.columns, next, column);
    }

    private static void swap(double[] values, int one, int other, int step, int count) {
        for (int k = 0; k < count && one != other; k++) {
            double value = values[one + k * step];
            values[one + k * step] = values[other + k * step];
            values[other + k * step] = value;
        }
    }

    private static void swap(int[] values, int one, int other) {
        int value = values[one];
        values[one] = values[other];
        values[other] = value;
    }

    private void divideByPivot() {
        int next = done + width;
        double real = lower[at(0, next, width)];
        double imaginary = front.parts == 1 ? 0 : lower[at(1, next, width)];
        double square = real * real + imaginary * imaginary;
        inverses[2 * width] = imaginary == 0 ? 1 / real : real / square;
        inverses[2 * width + 1] = imaginary == 0 ? 0 : -imaginary / square;
        divide(lower, width);
    }

    /** Divides what is below the diagonal in a panel's column by that column's pivot. */
    private void divide(double[] panel, int column) {
        double real = inverses[2 * column];
        double imaginary = inverses[2 * column + 1];
        int from = at(0, done + column + 1, column);
        int to = at(0, front.size, column);
        if (front.parts == 1) {
            for (int k = from; k < to; k++) {
                panel[k] = panel[k] * real + FLOOR - FLOOR;
            }
            return;
        }
        for (int k = from; k < to; k++) {
            double a = panel[k];
            double b = panel[k + plane];
            panel[k] = a * real - b * imaginary + FLOOR - FLOOR;
            panel[k + plane] = a * imaginary + b * real + FLOOR - FLOOR;
        }
    }

    private Step store() {
        Panel left = store(lower, front.rows, lowerShelf);
        if (front.symmetric) {
            return new Step(left, left, inverses);
        }
        for (int column = 0; column < width; column++) {
            divide(upper, column);
        }
        return new Step(left, store(upper, front.columns, upperShelf), inverses);
    }

    private Panel store(double[] columns, int[] rows, Panel.Shelf shelf) {
        Panel panel = shelf.add(width, rows, done, front.size, front.unknowns(), front.parts);
        double[] values = panel.values();
        for (int part = 0; part < front.parts; part++) {
            for (int column = 0; column < width; column++) {
                int within = column % Panel.STRIP;
                int to = panel.at(column - within, part, front.parts) + within * Panel.STRIP + within;
                int from = at(part, done + column, column);
                for (int row = 1; row < panel.height() - column; row++) {
                    values[to + row * Panel.STRIP] = columns[from + row];
                }
            }
        }
        return panel;
    }
}
