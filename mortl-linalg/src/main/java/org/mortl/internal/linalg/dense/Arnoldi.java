package org.mortl.internal.linalg.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * An orthonormal basis W of b, T b, T² b, …, and the Hessenberg matrix H = WᵀT W, grown as far as they are asked for.
 */
public final class Arnoldi {
    private final UnaryOperator<double[]> operator;
    private final int length;
    private final double norm;
    private final Rows basis;

    /** The same by entries, so that its products with a vector are one combination of rows. */
    private final Rows entries;

    /** Column k has k + 2 values. */
    private final List<double[]> hessenberg = new ArrayList<>();

    private boolean complete;

    /** Starts from b, which is not zero. The operator takes and gives vectors padded as for {@link Rows}. */
    public Arnoldi(UnaryOperator<double[]> operator, double[] start, int length) {
        this.operator = operator;
        this.length = length;
        norm = Vectors.norm(start);
        basis = new Rows(length, length);
        entries = new Rows(length, length);
        store(0, start, norm);
    }

    /** The norm of b. */
    public double norm() {
        return norm;
    }

    /** The number of vectors. */
    public int size() {
        return hessenberg.size();
    }

    /** The part of T times the last vector that lies outside the basis; 0 once T keeps to the basis. */
    public double rest() {
        return complete ? 0 : hessenberg.get(size() - 1)[size()];
    }

    /** The columns of H. */
    public Rows columns() {
        return Rows.of(hessenberg, size());
    }

    /** Grows to so many vectors, unless it is complete before. */
    public void growTo(int wanted) {
        while (!complete && size() < wanted) {
            int count = size() + 1;
            double[] next = operator.apply(basis.row(size()));
            double before = Vectors.norm(next);
            double[] column = new double[count + 1];
            for (int pass = 0; pass < 2; pass++) {
                double[] products = new double[Rows.padded(count)];
                Kernels.ACTIVE.addRows(
                        entries.values(),
                        entries.at(0),
                        Rows.padded(length),
                        next,
                        0,
                        length,
                        products,
                        0,
                        products.length);
                Vectors.addScaled(1, products, 0, column, 0, count);
                Vectors.scale(-1, products);
                Kernels.ACTIVE.addRows(
                        basis.values(),
                        basis.at(0),
                        Rows.padded(length),
                        products,
                        0,
                        count,
                        next,
                        0,
                        Rows.padded(length));
            }
            column[count] = Vectors.norm(next);
            hessenberg.add(column);
            complete = count == length || !(column[count] > Math.ulp(before));
            if (!complete) {
                store(count, next, column[count]);
            }
        }
    }

    /** The vectors, padded. */
    public List<double[]> vectors() {
        return IntStream.range(0, size()).mapToObj(basis::row).toList();
    }

    /**
     * The real and the imaginary part of y with (I + z H) y = ‖b‖ e₁, in a time that goes as the square of the size.
     */
    public double[][] solveShifted(Complex z) {
        int size = size();
        // Rotations from the right clear the subdiagonal, from the last column back. Only the first row then has a
        // load.
        double[] real = new double[size];
        double[] imaginary = new double[size];
        mix(size - 1, Complex.ONE, z, Complex.ZERO, real, imaginary);
        Complex[][] rotations = new Complex[size][];
        for (int k = size - 1; k > 0; k--) {
            Complex below = z.multiply(hessenberg.get(k - 1)[k]);
            double scale = 1
                    / Math.sqrt(below.getReal() * below.getReal()
                            + below.getImaginary() * below.getImaginary()
                            + real[k] * real[k]
                            + imaginary[k] * imaginary[k]);
            rotations[k] = new Complex[] {new Complex(scale * real[k], scale * imaginary[k]), below.multiply(-scale)};
            mix(k - 1, rotations[k][0], z, rotations[k][1], real, imaginary);
        }
        double[][] solution = new double[2][size];
        Complex weight = new Complex(norm).divide(new Complex(real[0], imaginary[0]));
        for (int k = 0; k < size; k++) {
            Complex value = k + 1 < size ? weight.multiply(rotations[k + 1][0]) : weight;
            solution[0][k] = value.getReal();
            solution[1][k] = value.getImaginary();
            weight = k + 1 < size ? weight.multiply(rotations[k + 1][1]) : weight;
        }
        return solution;
    }

    /**
     * Down to the diagonal, replaces a vector by {@code own} times column k of I + z H, plus {@code other} times
     * itself.
     */
    private void mix(int k, Complex own, Complex z, Complex other, double[] real, double[] imaginary) {
        double[] column = hessenberg.get(k);
        Complex factor = own.multiply(z);
        double a = factor.getReal();
        double b = factor.getImaginary();
        double c = other.getReal();
        double d = other.getImaginary();
        for (int i = 0; i <= k; i++) {
            double x = real[i];
            double y = imaginary[i];
            real[i] = a * column[i] + c * x - d * y;
            imaginary[i] = b * column[i] + c * y + d * x;
        }
        real[k] += own.getReal();
        imaginary[k] += own.getImaginary();
    }

    private void store(int k, double[] vector, double size) {
        for (int i = 0; i < length; i++) {
            double value = vector[i] / size;
            basis.values()[basis.at(k) + i] = value;
            entries.values()[entries.at(i) + k] = value;
        }
    }
}
