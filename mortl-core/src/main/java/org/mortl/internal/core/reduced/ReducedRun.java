package org.mortl.internal.core.reduced;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Propagator;
import org.mortl.internal.linalg.kernels.Vectors;

/** The stepper of a reduced model at one α. It yields its states a stretch at a time. */
final class ReducedRun {
    private static final int LONGEST_STRETCH = 576;

    private final ReducedModel model;
    private final ToDoubleFunction<Mode> weight;
    private final int firstLevel;
    private int index;
    private ReducedStep step;
    private double[] previous;
    private double[] current;
    private int level;
    private int delivered;

    ReducedRun(ReducedModel model, double[] alpha) {
        this.model = model;
        weight = mode -> mode.at(model.box(), alpha);
        Window first = window();
        AffineWeights affine = model.affine();
        firstLevel = first.from();
        level = firstLevel;
        step = new ReducedStep(affine, affine.step(), first, weight);
        current = Dense.times(first.entry(), new double[] {1, 0});
        double[] rate = Dense.times(first.entry(), new double[] {0, 1});
        previous = current;
        if (affine.start().isPresent() && Vectors.largest(current) + Vectors.largest(rate) > 0) {
            ReducedStep start = new ReducedStep(affine, affine.start().get(), first, weight);
            double[] states = buffer(start.toState(rate), start.toState(current), 1);
            start.propagate(states, 0, false);
            previous = start.toCoefficients(Arrays.copyOfRange(states, 2 * current.length, 3 * current.length));
        }
        previous = step.toState(previous);
        current = step.toState(current);
    }

    /** The next samples: at least one, at most {@code most}, and all in one window. */
    Stretch next(int most) {
        if (delivered == level) {
            delivered++;
            return new Stretch(window(), step, level, 1, buffer(previous, current, 0), current.length);
        }
        if (level == window().to()) {
            index++;
            ReducedStep old = step;
            step = new ReducedStep(model.affine(), model.affine().step(), window(), weight);
            previous = step.toState(Dense.times(window().entry(), old.toCoefficients(previous)));
            current = step.toState(Dense.times(window().entry(), old.toCoefficients(current)));
        }
        int size = current.length;
        int count = Math.min(Math.min(most, LONGEST_STRETCH), window().to() - level);
        double[] states = buffer(previous, current, count);
        for (int k = 0; k < count; k++) {
            step.propagate(states, k * size, k % 2 == 1);
            step.load(model.affine().amplitudes(), level + k - firstLevel, states, (k + 2) * size);
        }
        previous = Arrays.copyOfRange(states, count * size, (count + 1) * size);
        current = Arrays.copyOfRange(states, (count + 1) * size, (count + 2) * size);
        Stretch stretch = new Stretch(window(), step, level + 1, count, states, 2 * size);
        level += count;
        delivered = level + 1;
        return stretch;
    }

    private Window window() {
        return model.windows().get(index);
    }

    private static double[] buffer(double[] first, double[] second, int more) {
        double[] states = Arrays.copyOf(first, (more + 2) * first.length + Propagator.OVERHANG);
        System.arraycopy(second, 0, states, first.length, first.length);
        return states;
    }

    /**
     * The states at consecutive samples.
     *
     * @param window whose basis they refer to
     * @param step whose states they are
     * @param first the first sample
     * @param count how many
     * @param states one after another
     * @param at where the first lies
     */
    record Stretch(Window window, ReducedStep step, int first, int count, double[] states, int at) {
        double[] coefficients(int sample) {
            int from = at + (sample - first) * window.size();
            return step.toCoefficients(Arrays.copyOfRange(states, from, from + window.size()));
        }

        /** Each entry's course in time. */
        List<double[]> series() {
            int size = window.size();
            double[][] series = new double[size][count];
            for (int k = 0; k < size; k++) {
                double[] course = series[k];
                for (int sample = 0; sample < count; sample++) {
                    course[sample] = states[at + sample * size + k];
                }
            }
            return Arrays.asList(series);
        }
    }
}
