package org.mortl.internal.sem;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.LinearForm;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Vectors;

/** ∫ c v: the mass form with u = 1. */
record Integral(Mass mass) implements LinearForm {
    @Override
    public SparseVector assemble(IntToDoubleFunction coefficient) {
        double[] values = mass.assemble(coefficient).diagonal();
        return new SparseVector(IntStream.range(0, values.length).toArray(), values);
    }

    @Override
    public void addSensitivity(double[] v, double[] nodal) {
        mass.addSensitivity(Vectors.filled(v.length, 1), v, nodal);
    }
}
