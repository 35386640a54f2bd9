package org.mortl.internal.core.harmonic;

import org.hipparchus.complex.Complex;
import org.mortl.api.Coefficient;
import org.mortl.api.Derivative;
import org.mortl.api.Equation;
import org.mortl.api.Signal;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;

/** A complex vector, by its parts. */
public record Phasor(double[] real, double[] imaginary) {
    /** Zero. */
    public static Phasor zero(int size) {
        return new Phasor(new double[size], new double[size]);
    }

    /** What a term's matrix is multiplied by at a frequency: (iω)ᵏ for its k derivatives in time. */
    public static Complex factor(Derivative derivative, boolean imaginary, double hertz) {
        double omega = 2 * Math.PI * hertz;
        Complex power = switch (derivative) {
            case VALUE -> Complex.ONE;
            case RATE -> new Complex(0, omega);
            case ACCELERATION -> new Complex(-omega * omega, 0);
        };
        return imaginary ? power.multiplyPlusI() : power;
    }

    /** The factor of a term. */
    public static Complex factor(Equation.Term term, double hertz) {
        return factor(term.derivative(), term.coefficient().isImaginary(), hertz);
    }

    /** The amplitude of a load: 1, unless it stands for a term that acts on fixed data. */
    public static Complex factor(Coefficient coefficient, Signal signal, double hertz) {
        return factor(
                signal instanceof Equation.LiftSignal lift ? lift.derivative() : Derivative.VALUE,
                coefficient.isImaginary(),
                hertz);
    }

    /** The same, of a load. */
    static Complex factor(Equation.Load load, double hertz) {
        return factor(load.coefficient(), load.signal(), hertz);
    }

    /** Adds a multiple of a real vector. */
    void add(Complex factor, SparseVector vector) {
        for (int k = 0; k < vector.indices().length; k++) {
            real[vector.indices()[k]] += factor.getReal() * vector.values()[k];
            imaginary[vector.indices()[k]] += factor.getImaginary() * vector.values()[k];
        }
    }

    /** Adds a multiple of another. */
    public void add(Complex factor, Phasor other) {
        Vectors.addScaled(factor.getReal(), other.real, real);
        Vectors.addScaled(-factor.getImaginary(), other.imaginary, real);
        Vectors.addScaled(factor.getReal(), other.imaginary, imaginary);
        Vectors.addScaled(factor.getImaginary(), other.real, imaginary);
    }

    /** A multiple, as a new vector. */
    Phasor times(Complex factor) {
        Phasor product = zero(real.length);
        product.add(factor, this);
        return product;
    }

    /** The product of a real matrix with it. */
    public Phasor under(Matrix matrix) {
        return new Phasor(matrix.apply(real), matrix.apply(imaginary));
    }
}
