package org.mortl.internal.linalg.factor;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.FrontKernels;

/** Solves for one right-hand side. Each panel works on a dense copy of its rows, four columns at a time. */
final class Substitution {
    private static final int GROUP = 4;

    /** The kernels' scratch space comes first. */
    private static final int START = Aligned.START + 4 * Aligned.LINE;

    private final Factors factors;
    private final int parts;
    private final int size;
    private final double[] x;
    private final double[] local;
    private final int localPlane;

    Substitution(Factors factors) {
        this.factors = factors;
        parts = factors.parts();
        size = factors.size();
        x = new double[parts * size];
        localPlane = factors.lower().tallest() + Aligned.LINE;
        local = new double[START + parts * localPlane];
    }

    void solve(double[][] vector) {
        for (int part = 0; part < parts; part++) {
            read(factors.lower(), vector[part], part * size);
        }
        for (Panel panel : factors.lower().panels()) {
            forward(panel);
        }
        factors.divideByPivots(x, 0, size, 1, 1);
        finish(vector);
    }

    /** L⁻ᵀ D^(−1/2) times the noise, whose order does not matter. */
    void colour(double[] noise) {
        Arrays.setAll(x, k -> noise[k] * Math.sqrt(factors.inverses()[2 * k]));
        finish(noise);
    }

    private void finish(double[]... vector) {
        List<Panel> panels = factors.upper().panels();
        for (int k = panels.size() - 1; k >= 0; k--) {
            backward(panels.get(k));
        }
        for (int part = 0; part < parts; part++) {
            write(factors.upper(), vector[part], part * size);
        }
    }

    private void read(Factors.Triangle side, double[] values, int at) {
        for (int k = 0; k < size; k++) {
            x[at + k] = side.scales()[k] * values[side.unknowns()[k]];
        }
    }

    private void write(Factors.Triangle side, double[] values, int at) {
        for (int k = 0; k < size; k++) {
            values[side.unknowns()[k]] = side.scales()[k] * x[at + k];
        }
    }

    private void forward(Panel panel) {
        int height = panel.rows().length;
        gather(panel.rows());
        for (int first = 0; first < panel.width(); first += GROUP) {
            int end = Math.min(panel.width(), first + GROUP);
            for (int column = first; column < end - 1; column++) {
                for (int row = column + 1; row < end; row++) {
                    subtract(panel, column * height + row, column, row);
                }
            }
            for (int pair = 0; pair < parts * parts; pair++) {
                int p = pair >> 1;
                int q = pair & 1;
                FrontKernels.ACTIVE.addColumns(
                        -Panel.sign(p, q),
                        panel.values(),
                        p * panel.plane() + first * height + end,
                        height,
                        end - first,
                        local,
                        START + q * localPlane + first,
                        local,
                        START + (p ^ q) * localPlane + end,
                        height - end);
            }
        }
        scatter(panel.rows(), height);
    }

    private void backward(Panel panel) {
        int height = panel.rows().length;
        gather(panel.rows());
        for (int end = panel.width(); end > 0; end -= GROUP) {
            int first = Math.max(0, end - GROUP);
            for (int pair = 0; pair < parts * parts; pair++) {
                int p = pair >> 1;
                int q = pair & 1;
                FrontKernels.ACTIVE.addDots(
                        -Panel.sign(p, q),
                        panel.values(),
                        p * panel.plane() + first * height + end,
                        height,
                        end - first,
                        local,
                        START + (p ^ q) * localPlane + first,
                        local,
                        START + q * localPlane + end,
                        height - end);
            }
            for (int row = end - 1; row > first; row--) {
                for (int column = first; column < row; column++) {
                    subtract(panel, column * height + row, row, column);
                }
            }
        }
        scatter(panel.rows(), panel.width());
    }

    /** Subtracts an entry of the panel times one local value from another. */
    private void subtract(Panel panel, int entry, int from, int to) {
        double real = panel.values()[entry];
        local[START + to] -= real * local[START + from];
        if (parts == 2) {
            double imaginary = panel.values()[panel.plane() + entry];
            local[START + to] += imaginary * local[START + localPlane + from];
            local[START + localPlane + to] -= real * local[START + localPlane + from] + imaginary * local[START + from];
        }
    }

    private void gather(int[] rows) {
        for (int part = 0; part < parts; part++) {
            int from = part * size;
            int to = START + part * localPlane;
            for (int k = 0; k < rows.length; k++) {
                local[to + k] = x[from + rows[k]];
            }
            Arrays.fill(local, to + rows.length, to + rows.length + Aligned.LINE, 0);
        }
    }

    private void scatter(int[] rows, int count) {
        for (int part = 0; part < parts; part++) {
            int from = START + part * localPlane;
            int to = part * size;
            for (int k = 0; k < count; k++) {
                x[to + rows[k]] = local[from + k];
            }
        }
    }
}
