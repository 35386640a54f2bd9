package org.mortl.internal.linalg.factor;

import static org.mortl.internal.linalg.factor.Panel.STRIP;

import java.util.List;

/** Solves for one right-hand side, a strip at a time. Memory sets the pace, so plain arithmetic is as fast as any. */
final class Substitution {
    private Substitution() {}

    /** Replaces the parts of a right-hand side by those of the solution. */
    static void solve(Factors factors, double[][] vector) {
        int parts = factors.parts();
        int plane = factors.size() + 1;
        double[] x = new double[parts * plane];
        for (int part = 0; part < parts; part++) {
            read(factors.lower(), vector[part], x, part * plane);
        }
        for (Panel panel : factors.lower().panels()) {
            for (int first = 0; first < panel.width(); first += STRIP) {
                if (parts == 1) {
                    forward(panel.values(), panel.at(first, 0, 1), panel.rows(), first, x);
                } else {
                    forwardComplex(panel.values(), panel.at(first, 0, 2), panel.rows(), first, x, plane);
                }
            }
        }
        factors.divideByPivots(x, 0, plane, 1, 1);
        finish(factors, x, vector);
    }

    /** L⁻ᵀ D^(−1/2) times the noise, whose order does not matter. */
    static void colour(Factors factors, double[] noise) {
        double[] x = new double[noise.length + 1];
        for (int k = 0; k < noise.length; k++) {
            x[k] = noise[k] * Math.sqrt(factors.inverses()[2 * k]);
        }
        finish(factors, x, noise);
    }

    private static void finish(Factors factors, double[] x, double[]... vector) {
        int parts = factors.parts();
        int plane = factors.size() + 1;
        List<Panel> panels = factors.upper().panels();
        for (int k = panels.size() - 1; k >= 0; k--) {
            Panel panel = panels.get(k);
            for (int first = panel.lastStrip(); first >= 0; first -= STRIP) {
                if (parts == 1) {
                    backward(panel.values(), panel.at(first, 0, 1), panel.rows(), first, x);
                } else {
                    backwardComplex(panel.values(), panel.at(first, 0, 2), panel.rows(), first, x, plane);
                }
            }
        }
        for (int part = 0; part < parts; part++) {
            write(factors.upper(), x, part * plane, vector[part]);
        }
    }

    private static void read(Factors.Triangle side, double[] values, double[] x, int at) {
        for (int k = 0; k < side.unknowns().length; k++) {
            x[at + k] = side.scales()[k] * values[side.unknowns()[k]];
        }
    }

    private static void write(Factors.Triangle side, double[] x, int at, double[] values) {
        for (int k = 0; k < side.unknowns().length; k++) {
            values[side.unknowns()[k]] = side.scales()[k] * x[at + k];
        }
    }

    private static void forward(double[] a, int at, int[] rows, int first, double[] x) {
        double x0 = x[rows[first]];
        double x1 = x[rows[first + 1]] - a[at + 4] * x0;
        double x2 = x[rows[first + 2]] - a[at + 8] * x0 - a[at + 9] * x1;
        double x3 = x[rows[first + 3]] - a[at + 12] * x0 - a[at + 13] * x1 - a[at + 14] * x2;
        x[rows[first + 1]] = x1;
        x[rows[first + 2]] = x2;
        x[rows[first + 3]] = x3;
        int origin = at - STRIP * first;
        for (int row = first + STRIP; row < rows.length; row = bounded(row + 1)) {
            int k = bounded(origin + STRIP * row);
            x[rows[row]] -= (a[k] * x0 + a[k + 1] * x1) + (a[k + 2] * x2 + a[k + 3] * x3);
        }
    }

    private static void backward(double[] a, int at, int[] rows, int first, double[] x) {
        double x0 = x[rows[first]];
        double x1 = x[rows[first + 1]];
        double x2 = x[rows[first + 2]];
        double x3 = x[rows[first + 3]];
        int origin = at - STRIP * first;
        for (int row = rows.length - 1; row >= first + STRIP; row = bounded(row - 1)) {
            int k = bounded(origin + STRIP * row);
            double value = x[rows[row]];
            x0 -= a[k] * value;
            x1 -= a[k + 1] * value;
            x2 -= a[k + 2] * value;
            x3 -= a[k + 3] * value;
        }
        x2 -= a[at + 14] * x3;
        x1 -= a[at + 13] * x3 + a[at + 9] * x2;
        x[rows[first + 3]] = x3;
        x[rows[first + 2]] = x2;
        x[rows[first + 1]] = x1;
        x[rows[first]] = x0 - a[at + 12] * x3 - a[at + 8] * x2 - a[at + 4] * x1;
    }

    private static void forwardComplex(double[] a, int at, int[] rows, int first, double[] x, int plane) {
        int apart = STRIP * (rows.length - first);
        for (int column = 0; column < STRIP - 1; column++) {
            for (int row = column + 1; row < STRIP; row++) {
                subtract(a, at + STRIP * row + column, apart, x, rows[first + column], rows[first + row], plane);
            }
        }
        double x0 = x[rows[first]];
        double x1 = x[rows[first + 1]];
        double x2 = x[rows[first + 2]];
        double x3 = x[rows[first + 3]];
        double y0 = x[plane + rows[first]];
        double y1 = x[plane + rows[first + 1]];
        double y2 = x[plane + rows[first + 2]];
        double y3 = x[plane + rows[first + 3]];
        int origin = at - STRIP * first;
        for (int row = first + STRIP; row < rows.length; row = bounded(row + 1)) {
            int k = bounded(origin + STRIP * row);
            int j = bounded(k + apart);
            double real = (a[k] * x0 - a[j] * y0) + (a[k + 1] * x1 - a[j + 1] * y1);
            double imaginary = (a[k] * y0 + a[j] * x0) + (a[k + 1] * y1 + a[j + 1] * x1);
            real += (a[k + 2] * x2 - a[j + 2] * y2) + (a[k + 3] * x3 - a[j + 3] * y3);
            imaginary += (a[k + 2] * y2 + a[j + 2] * x2) + (a[k + 3] * y3 + a[j + 3] * x3);
            x[rows[row]] -= real;
            x[plane + rows[row]] -= imaginary;
        }
    }

    private static void backwardComplex(double[] a, int at, int[] rows, int first, double[] x, int plane) {
        int apart = STRIP * (rows.length - first);
        double x0 = 0;
        double x1 = 0;
        double x2 = 0;
        double x3 = 0;
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        double y3 = 0;
        int origin = at - STRIP * first;
        for (int row = rows.length - 1; row >= first + STRIP; row = bounded(row - 1)) {
            int k = bounded(origin + STRIP * row);
            int j = bounded(k + apart);
            double real = x[rows[row]];
            double imaginary = x[plane + rows[row]];
            x0 += a[k] * real - a[j] * imaginary;
            y0 += a[k] * imaginary + a[j] * real;
            x1 += a[k + 1] * real - a[j + 1] * imaginary;
            y1 += a[k + 1] * imaginary + a[j + 1] * real;
            x2 += a[k + 2] * real - a[j + 2] * imaginary;
            y2 += a[k + 2] * imaginary + a[j + 2] * real;
            x3 += a[k + 3] * real - a[j + 3] * imaginary;
            y3 += a[k + 3] * imaginary + a[j + 3] * real;
        }
        x[rows[first]] -= x0;
        x[plane + rows[first]] -= y0;
        x[rows[first + 1]] -= x1;
        x[plane + rows[first + 1]] -= y1;
        x[rows[first + 2]] -= x2;
        x[plane + rows[first + 2]] -= y2;
        x[rows[first + 3]] -= x3;
        x[plane + rows[first + 3]] -= y3;

        for (int row = STRIP - 1; row > 0; row--) {
            for (int column = 0; column < row; column++) {
                subtract(a, at + STRIP * row + column, apart, x, rows[first + row], rows[first + column], plane);
            }
        }
    }

    /** Subtracts a complex entry, whose parts lie {@code apart}, times one value from another. */
    private static void subtract(double[] a, int entry, int apart, double[] x, int from, int to, int plane) {
        x[to] -= a[entry] * x[from] - a[entry + apart] * x[plane + from];
        x[plane + to] -= a[entry] * x[plane + from] + a[entry + apart] * x[from];
    }

    /** An index, in a form that keeps the compiler from unrolling a loop, which costs more than a short strip. */
    private static int bounded(int index) {
        return index & 0x3fff_ffff;
    }
}
