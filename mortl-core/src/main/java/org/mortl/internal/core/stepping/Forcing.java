package org.mortl.internal.core.stepping;

import java.util.Arrays;
import java.util.List;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;

/** A right-hand side Σₖ amplitudes[k][step] vectors[k], sorted by the rows of a recurrence. */
final class Forcing {
    private final int[] firstInRow;
    private final int[] places;
    private final int[] signals;
    private final double[] factors;
    private final double[][] amplitudes;
    private final double peak;

    Forcing(Recurrence recurrence, List<SparseVector> vectors, double[][] amplitudes) {
        this.amplitudes = amplitudes;
        Layout layout = recurrence.layout();
        firstInRow = layout.firstInRow(vectors.stream()
                .flatMapToInt(vector -> Arrays.stream(vector.indices()))
                .toArray());
        int[] filled = firstInRow.clone();
        places = new int[firstInRow[layout.rows()]];
        signals = new int[places.length];
        factors = new double[places.length];
        double largest = 0;
        for (int signal = 0; signal < vectors.size(); signal++) {
            SparseVector vector = vectors.get(signal);
            double loudest = Vectors.largest(amplitudes[signal]);
            for (int k = 0; k < vector.indices().length; k++) {
                int unknown = vector.indices()[k];
                int entry = filled[layout.row(unknown)]++;
                places[entry] = layout.index(unknown);
                signals[entry] = signal;
                factors[entry] = vector.values()[k] * recurrence.loadScale(unknown);
                largest = Math.max(largest, Math.abs(factors[entry]) * loudest);
            }
        }
        peak = largest;
    }

    private Forcing(Forcing other, double[][] amplitudes) {
        firstInRow = other.firstInRow;
        places = other.places;
        signals = other.signals;
        factors = other.factors;
        peak = other.peak;
        this.amplitudes = amplitudes;
    }

    /** The same loads, with the steps in reverse order. */
    Forcing reversed() {
        double[][] copies = Arrays.stream(amplitudes).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(copies).forEach(Vectors::reverse);
        return new Forcing(this, copies);
    }

    static Forcing none(Recurrence recurrence) {
        return new Forcing(recurrence, List.of(), new double[0][]);
    }

    /** The most that one step adds to one unknown. */
    double peak() {
        return peak;
    }

    boolean touches(int row) {
        return firstInRow[row + 1] > firstInRow[row];
    }

    void add(int step, int from, int to, double[] next) {
        for (int entry = firstInRow[from]; entry < firstInRow[to]; entry++) {
            next[places[entry]] += factors[entry] * amplitudes[signals[entry]][step];
        }
    }
}
