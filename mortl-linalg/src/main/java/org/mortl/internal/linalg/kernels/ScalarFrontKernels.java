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
    public void addDots(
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
            double sum = 0;
            int column = at + j * stride;
            for (int i = 0; i < length; i++) {
                sum += a[column + i] * y[yAt + i];
            }
            x[xAt + j] += sign * sum;
        }
    }

    @Override
    public void addTile(Product product, int vectorsAt, int scalarsAt, int first, int count, int targetAt) {
        double[] vectors = product.vectors();
        double[] target = product.target();
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < TILE_LENGTH; i += 4) {
                double s0 = 0;
                double s1 = 0;
                double s2 = 0;
                double s3 = 0;
                for (int k = 0; k < product.depth(); k++) {
                    double weight = product.scalars()[scalarsAt + k * product.scalarStep() + j * product.scalarLine()];
                    int from = vectorsAt + k * product.vectorStep() + i;
                    s0 += weight * vectors[from];
                    s1 += weight * vectors[from + 1];
                    s2 += weight * vectors[from + 2];
                    s3 += weight * vectors[from + 3];
                }
                int to = targetAt + product.lines()[first + j] * product.targetLine() + i;
                target[to] += product.sign() * s0;
                target[to + 1] += product.sign() * s1;
                target[to + 2] += product.sign() * s2;
                target[to + 3] += product.sign() * s3;
            }
        }
    }
}
