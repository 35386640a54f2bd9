package org.mortl.internal.linalg.kernels;

/** The kernels of sparse factorisations in plain Java. */
final class ScalarFrontKernels implements FrontKernels {
    @Override
    public void addColumns(
            double sign,
            double[] a,
            int at,
            int stride,
            int count,
            double[] x,
            int xAt,
            double[] y,
            int yAt,
            int length) {
        for (int j = 0; j < count; j++) {
            double weight = sign * x[xAt + j];
            int column = at + j * stride;
            for (int i = 0; i < length; i++) {
                y[yAt + i] += weight * a[column + i];
            }
        }
    }

    @Override
    public void addTile(
            double[] vectors,
            int vectorsAt,
            double[] scalars,
            int scalarsAt,
            int depth,
            double[] target,
            int to,
            int stride) {
        for (int j = 0; j < TILE_LINES; j++) {
            for (int i = 0; i < TILE_LENGTH; i += 4) {
                int at = to + j * stride + i;
                double s0 = target[at];
                double s1 = target[at + 1];
                double s2 = target[at + 2];
                double s3 = target[at + 3];
                for (int k = 0; k < depth; k++) {
                    double weight = scalars[scalarsAt + k * TILE_LINES + j];
                    int from = vectorsAt + k * TILE_LENGTH + i;
                    s0 += weight * vectors[from];
                    s1 += weight * vectors[from + 1];
                    s2 += weight * vectors[from + 2];
                    s3 += weight * vectors[from + 3];
                }
                target[at] = s0;
                target[at + 1] = s1;
                target[at + 2] = s2;
                target[at + 3] = s3;
            }
        }
    }

    @Override
    public void spread(double sign, Strip strip, double[] x, int line, int from, int to) {
        multiply(sign, strip, x, line, from, to, false);
    }

    @Override
    public void collect(double sign, Strip strip, double[] x, int line, int from, int to) {
        multiply(sign, strip, x, line, from, to, true);
    }

    private static void multiply(double sign, Strip strip, double[] x, int line, int from, int to, boolean transposed) {
        int[] rows = strip.rows();
        for (int row = strip.top(); row < strip.bottom(); row++) {
            for (int j = 0; j < TILE_LINES; j++) {
                double weight = sign * strip.values()[strip.at() + (row - strip.first()) * TILE_LINES + j];
                int source = from + rows[transposed ? row : strip.first() + j] * line;
                int target = to + rows[transposed ? strip.first() + j : row] * line;
                for (int i = 0; i < TILE_LENGTH; i++) {
                    x[target + i] += weight * x[source + i];
                }
            }
        }
    }
}
