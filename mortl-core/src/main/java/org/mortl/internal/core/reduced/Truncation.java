package org.mortl.internal.core.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.accuracy.Indicator;
import org.mortl.internal.linalg.dense.Dense;

/**
 * Indicates a reduced model's error by what its traces lose without the last vectors of each basis. That is large where
 * the traces are faint, or are sensitive to the basis as at a resonance, and it takes no full solve.
 */
public final class Truncation implements Indicator {
    /** The share of each basis that is left out. */
    private static final double DROPPED = 0.1;

    /** More receivers than this are read as so many random sums of them, which have about the same norm. */
    private static final int READINGS = 12;

    /** With several directions, the most α at which it is evaluated. */
    private static final int MOST_CANDIDATES = 100;

    private static final long SEED = 9583;

    private final ReducedModel whole;
    private final ReducedModel truncated;
    private final Lattice lattice;
    private final Map<List<Double>, Double> known = new ConcurrentHashMap<>();

    /** The indicator of a model. */
    public Truncation(ReducedModel model) {
        lattice = candidates(model.box(), model.smoothness().lattice().counts());
        SplittableRandom random = new SplittableRandom(SEED);
        double[][] mixing = new double[READINGS][model.receiverCount()];
        Arrays.stream(mixing).forEach(row -> Arrays.setAll(row, k -> random.nextGaussian()));
        List<Window> windows = model.windows().stream()
                .map(window -> model.receiverCount() > READINGS
                        ? window.reading(Dense.times(mixing, window.receivers()))
                        : window)
                .toList();
        List<Window> smaller = new ArrayList<>();
        int before = 2;
        for (Window window : windows) {
            int size = window.size() - (window.size() > 1 ? (int) Math.ceil(DROPPED * window.size()) : 0);
            smaller.add(window.leading(size, before));
            before = size;
        }
        whole = new ReducedModel(model.provenance(), model.affine(), windows, model.smoothness());
        truncated = new ReducedModel(model.provenance(), model.affine(), smaller, model.smoothness());
    }

    /** Where the peaks are looked for, given the points that interpolation would take in each direction. */
    public static Lattice candidates(Box box, int[] counts) {
        int directions = box.freeAxes().length;
        int most = directions < 2 ? Integer.MAX_VALUE : (int) Math.max(2, Math.pow(MOST_CANDIDATES, 1.0 / directions));
        return Lattice.extrema(
                box, Arrays.stream(counts).map(count -> Math.min(count, most)).toArray());
    }

    @Override
    public List<double[]> candidates() {
        return lattice.points();
    }

    @Override
    public double at(double[] alpha) {
        List<Double> key = Arrays.stream(alpha).boxed().toList();
        Double estimate = known.get(key);
        if (estimate == null) {
            estimate = Math.min(
                    1 / Math.ulp(1.0), TraceError.of(truncated.traces(alpha), whole.traces(alpha)) + Math.ulp(1.0));
            known.put(key, estimate);
        }
        return estimate;
    }
}
