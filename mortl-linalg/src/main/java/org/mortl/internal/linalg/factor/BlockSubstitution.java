package org.mortl.internal.linalg.factor;

import static org.mortl.internal.linalg.factor.Panel.STRIP;
import static org.mortl.internal.linalg.kernels.FrontKernels.TILE_LENGTH;

import java.util.List;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.FrontKernels;
import org.mortl.internal.linalg.kernels.Kernels;

/** Solves for several right-hand sides, a strip at a time. They lie side by side in one line for each unknown. */
final class BlockSubstitution {
    /** The lines of so many rows stay in the first cache while all strips of a tall panel pass. */
    private static final int SLAB = 64;

    private final Factors factors;
    private final int parts;
    private final int line;
    private final int plane;
    private final double[] x;

    /** The part of each line that is in use, in whole tiles. */
    private int length;

    /** For at most {@code line} right-hand sides at once, which is a whole number of tiles. */
    BlockSubstitution(Factors factors, int line) {
        this.factors = factors;
        this.line = line;
        parts = factors.parts();
        plane = (factors.size() + 1) * line;
        x = Aligned.array(parts * plane);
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

    /** In the vectors' own order, since a line is fetched whole and a vector's entry is not. */
    private void read(double[][] columns, int part) {
        Factors.Triangle side = factors.lower();
        for (int unknown = 0; unknown < factors.size(); unknown++) {
            int at = at(part, side.places()[unknown]);
            double scale = side.scales()[side.places()[unknown]];
            for (int j = 0; j < length; j++) {
                x[at + j] = j < columns.length ? scale * columns[j][unknown] : 0;
            }
        }
    }

    private void write(double[][] columns, int part) {
        Factors.Triangle side = factors.upper();
        for (int unknown = 0; unknown < factors.size(); unknown++) {
            int at = at(part, side.places()[unknown]);
            double scale = side.scales()[side.places()[unknown]];
            for (int j = 0; j < columns.length; j++) {
                columns[j][unknown] = scale * x[at + j];
            }
        }
    }

    private void forward(Panel panel) {
        int head = head(panel);
        for (int first = 0; first < panel.width(); first += STRIP) {
            solveTriangle(panel, first, false);
            subtract(panel, first, first + STRIP, head, false);
        }
        subtractSlabs(panel, head, false);
    }

    private void backward(Panel panel) {
        int head = head(panel);
        subtractSlabs(panel, head, true);
        for (int first = panel.lastStrip(); first >= 0; first -= STRIP) {
            subtract(panel, first, first + STRIP, head, true);
            solveTriangle(panel, first, true);
        }
    }

    /** How many rows go with the panel's triangle. Whole slabs follow. */
    private static int head(Panel panel) {
        int own = panel.lastStrip() + STRIP;
        return own + (panel.rows().length - own) % SLAB;
    }

    private void subtractSlabs(Panel panel, int head, boolean transposed) {
        for (int top = head; top < panel.rows().length; top += SLAB) {
            for (int first = 0; first < panel.width(); first += STRIP) {
                subtract(panel, first, top, top + SLAB, transposed);
            }
        }
    }

    /** The share of some rows of a strip, below its own four. */
    private void subtract(Panel panel, int first, int top, int bottom, boolean transposed) {
        for (int p = 0; p < parts; p++) {
            FrontKernels.Strip strip =
                    new FrontKernels.Strip(panel.values(), panel.at(first, p, parts), panel.rows(), first, top, bottom);
            for (int q = 0; q < parts; q++) {
                for (int j = 0; j < length; j += TILE_LENGTH) {
                    if (transposed) {
                        FrontKernels.ACTIVE.collect(-Panel.sign(p, q), strip, x, line, at(q, 0) + j, at(p ^ q, 0) + j);
                    } else {
                        FrontKernels.ACTIVE.spread(-Panel.sign(p, q), strip, x, line, at(q, 0) + j, at(p ^ q, 0) + j);
                    }
                }
            }
        }
    }

    private void solveTriangle(Panel panel, int first, boolean transposed) {
        for (int k = 1; k < STRIP; k++) {
            int row = transposed ? STRIP - k : k;
            for (int column = 0; column < row; column++) {
                int from = panel.rows()[first + (transposed ? row : column)];
                int to = panel.rows()[first + (transposed ? column : row)];
                for (int p = 0; p < parts; p++) {
                    double entry = panel.values()[panel.at(first, p, parts) + STRIP * row + column];
                    for (int q = 0; q < parts && entry != 0; q++) {
                        Kernels.ACTIVE.addScaled(-Panel.sign(p, q) * entry, x, at(q, from), x, at(p ^ q, to), length);
                    }
                }
            }
        }
    }
}
