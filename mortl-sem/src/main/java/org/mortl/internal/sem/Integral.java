package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.LinearForm;
import org.mortl.api.SparseVector;

/** ∫ c v: the mass form with u = 1. */
record Integral(Mass mass) implements LinearForm {
    @Override
    public SparseVector assemble(IntToDoubleFunction coefficient) {
        double[] values = mass.diagonal(coefficient);
        return new SparseVector(IntStream.range(0, values.length).toArray(), values);
    }

    @Override
    public void addSensitivity(double[] v, double[] nodal) {
        double[] one = new double[v.length];
        Arrays.fill(one, 1);
        mass.addSensitivity(one, v, nodal);
    }
}
