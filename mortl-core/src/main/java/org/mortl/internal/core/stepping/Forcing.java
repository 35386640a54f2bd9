package org.mortl.internal.core.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.Mixing;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.stencil.Wavefront;

/** A right-hand side Σₖ amplitudes[k][step] vectors[k], sorted by the rows of a recurrence. */
final class Forcing {
    private static final double WORTH_MERGING = 1.5;

    private final int[] firstInRow;
    private final int[] places;
    private final int[] signals;
    private final double[] factors;
    private final double[][] amplitudes;
    private final double peak;

    /** If the amplitudes are made a run of steps at a time, what makes them, and the first step of the last run. */
    private final Optional<Runs> runs;

    private int firstStep;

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
        runs = Optional.empty();
    }

    private Forcing(Forcing other, double[][] amplitudes, double peak, Optional<Runs> runs) {
        firstInRow = other.firstInRow;
        places = other.places;
        signals = other.signals;
        factors = other.factors;
        this.peak = peak;
        this.runs = runs;
        this.amplitudes = amplitudes;
    }

    /** Loads at the receivers, with an amplitude for each. */
    static Forcing atReceivers(Recurrence recurrence, List<SparseVector> vectors, double[][] amplitudes) {
        Forcing plain = new Forcing(recurrence, vectors, amplitudes);
        Receivers receivers = Receivers.of(vectors);
        if (receivers.overlap() < WORTH_MERGING) {
            return plain;
        }
        List<SparseVector> shares = receivers.transposed();
        double[][] merged = new double[shares.size()][Wavefront.MOST_STEPS];
        List<SparseVector> units = Arrays.stream(receivers.unknowns())
                .mapToObj(unknown -> new SparseVector(new int[] {unknown}, new double[] {1}))
                .toList();
        Runs runs = (step, count) -> {
            for (int slot = 0; slot < merged.length; slot++) {
                Mixing.mix(shares.get(slot), amplitudes, step, merged[slot], 0, count);
            }
        };
        return new Forcing(new Forcing(recurrence, units, merged), merged, plain.peak, Optional.of(runs));
    }

    /** The same loads with the steps in reverse order, after one step without any. */
    Forcing reversed() {
        double[][] copies = Arrays.stream(amplitudes)
                .map(signal -> Arrays.copyOf(signal, signal.length + 1))
                .toArray(double[][]::new);
        Arrays.stream(copies).forEach(Vectors::reverse);
        return new Forcing(this, copies, peak, Optional.empty());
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

    /** Gets ready for a run of at most {@link Wavefront#MOST_STEPS} steps. */
    void prepare(int step, int count) {
        if (runs.isPresent()) {
            runs.get().make(step, count);
            firstStep = step;
        }
    }

    void add(int step, int from, int to, double[] next) {
        int at = step - firstStep;
        for (int entry = firstInRow[from], end = firstInRow[to]; entry < end; entry++) {
            next[places[entry]] += factors[entry] * amplitudes[signals[entry]][at];
        }
    }

    /** Adds the same, each times a field's value at its place. */
    void addTimes(double[] field, int step, int from, int to, double[] products) {
        int at = step - firstStep;
        for (int entry = firstInRow[from], end = firstInRow[to]; entry < end; entry++) {
            products[places[entry]] += field[places[entry]] * factors[entry] * amplitudes[signals[entry]][at];
        }
    }

    private interface Runs {
        void make(int firstStep, int count);
    }
}
