package org.mortl.internal.core.reduced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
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

    private static final long SEED = 9583;

    private final ReducedModel whole;
    private final ReducedModel truncated;
    private final Lattice lattice;
    private final Map<List<Double>, Double> known = new ConcurrentHashMap<>();

    /** The indicator of a model, whose peaks are looked for on the lattice. */
    public Truncation(ReducedModel model, Lattice lattice) {
        this.lattice = lattice;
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
