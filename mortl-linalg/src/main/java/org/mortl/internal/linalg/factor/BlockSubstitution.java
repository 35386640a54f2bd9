package org.mortl.internal.linalg.factor;

import static org.mortl.internal.linalg.kernels.FrontKernels.TILE_LENGTH;
import static org.mortl.internal.linalg.kernels.FrontKernels.TILE_LINES;

import java.util.List;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.FrontKernels;
import org.mortl.internal.linalg.kernels.Kernels;

/** Solves for several right-hand sides, which lie side by side in one line for each unknown, by matrix products. */
final class BlockSubstitution {
    private final Factors factors;
    private final int parts;
    private final int line;
    private final int plane;
    private final double[] x;

    /** The lines of one panel's rows, in a run. */
    private final double[] local;

    private final int localPlane;

    /** The part of each line that is in use, in whole tiles. */
    private int length;

    /** For at most {@code line} right-hand sides at once, which is a whole number of tiles. */
    BlockSubstitution(Factors factors, int line) {
        this.factors = factors;
        this.line = line;
        parts = factors.parts();
        plane = factors.size() * line;
        x = Aligned.array(parts * plane);
        localPlane = factors.upper().tallest() * line;
        local = Aligned.array(parts * localPlane);
    }

    void solve(List<double[][]> vectors) {
        length = Aligned.roundUp(vectors.size(), TILE_LENGTH);
        for (int part = 0; part < parts; part++) {
            read(partOf(vectors, part), part);
        }
        for (Panel panel : factors.lower().panels()) {
            forward(panel);
        }
        factors.divideByPivots(x, Aligned.START, plane, line, vectors.size());
        List<Panel> panels = factors.upper().panels();
        for (int k = panels.size() - 1; k >= 0; k--) {
            backward(panels.get(k));
        }
        for (int part = 0; part < parts; part++) {
            write(partOf(vectors, part), part);
        }
    }

    private static double[][] partOf(List<double[][]> vectors, int part) {
        return vectors.stream().map(vector -> vector[part]).toArray(double[][]::new);
    }

    private int at(int part, int unknown) {
        return Aligned.START + part * plane + unknown * line;
    }

    private void read(double[][] columns, int part) {
        Factors.Triangle side = factors.lower();
        for (int k = 0; k < factors.size(); k++) {
            for (int j = 0; j < length; j++) {
                x[at(part, k) + j] = j < columns.length ? side.scales()[k] * columns[j][side.unknowns()[k]] : 0;
            }
        }
    }

    private void write(double[][] columns, int part) {
        Factors.Triangle side = factors.upper();
        for (int k = 0; k < factors.size(); k++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][side.unknowns()[k]] = side.scales()[k] * x[at(part, k) + j];
            }
        }
    }

    private void forward(Panel panel) {
        int height = panel.rows().length;
        for (int first = 0; first < panel.width(); first += TILE_LINES) {
            int end = Math.min(panel.width(), first + TILE_LINES);
            subtractBelow(panel, first, end, first);
            for (int column = first; column < end; column++) {
                for (int row = column + 1; row < end; row++) {
                    subtract(panel, column * height + row, column, row);
                }
            }
        }
        subtractBelow(panel, panel.width(), height, panel.width());
    }

    /** From the lines of the panel's rows [top, bottom), subtracts what its first {@code depth} columns give. */
    private void subtractBelow(Panel panel, int top, int bottom, int depth) {
        int[] rows = panel.rows();
        for (int pair = 0; pair < parts * parts && depth > 0; pair++) {
            int p = pair >> 1;
            int q = pair & 1;
            FrontKernels.Product product = new FrontKernels.Product(
                    -Panel.sign(p, q), depth, x, line, panel.values(), rows.length, 1, x, rows, line);
            for (int row = top; row < bottom; row += TILE_LINES) {
                for (int j = 0; j < length; j += TILE_LENGTH) {
                    FrontKernels.ACTIVE.addTile(
                            product,
                            at(q, rows[0]) + j,
                            p * panel.plane() + row,
                            row,
                            Math.min(TILE_LINES, bottom - row),
                            at(p ^ q, 0) + j);
                }
            }
        }
    }

    private void backward(Panel panel) {
        int[] rows = panel.rows();
        gather(rows, panel.width(), rows.length);
        for (int end = panel.width(); end > 0; end -= TILE_LINES) {
            int first = Math.max(0, end - TILE_LINES);
            for (int pair = 0; pair < parts * parts; pair++) {
                int p = pair >> 1;
                int q = pair & 1;
                FrontKernels.Product product = new FrontKernels.Product(
                        -Panel.sign(p, q),
                        rows.length - end,
                        local,
                        line,
                        panel.values(),
                        1,
                        rows.length,
                        x,
                        rows,
                        line);
                for (int j = 0; j < length; j += TILE_LENGTH) {
                    FrontKernels.ACTIVE.addTile(
                            product,
                            Aligned.START + q * localPlane + end * line + j,
                            p * panel.plane() + first * rows.length + end,
                            first,
                            end - first,
                            at(p ^ q, 0) + j);
                }
            }
            for (int row = end - 1; row > first; row--) {
                for (int column = first; column < row; column++) {
                    subtract(panel, column * rows.length + row, row, column);
                }
            }
            gather(rows, first, first == 0 ? 0 : end);
        }
    }

    private void gather(int[] rows, int from, int to) {
        for (int part = 0; part < parts; part++) {
            for (int k = from; k < to; k++) {
                System.arraycopy(x, at(part, rows[k]), local, Aligned.START + part * localPlane + k * line, length);
            }
        }
    }

    /** Subtracts an entry of the panel times the line of one of its pivots from that of another. */
    private void subtract(Panel panel, int entry, int from, int to) {
        int first = panel.rows()[0];
        for (int pair = 0; pair < parts * parts; pair++) {
            int p = pair >> 1;
            int q = pair & 1;
            double factor = -Panel.sign(p, q) * panel.values()[p * panel.plane() + entry];
            Kernels.ACTIVE.addScaled(factor, x, at(q, first + from), x, at(p ^ q, first + to), length);
        }
    }
}
