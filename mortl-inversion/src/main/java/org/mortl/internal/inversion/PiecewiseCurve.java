package org.mortl.internal.inversion;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.internal.core.accuracy.Section;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A curve of its own on each section of a box, so that it is as good where the traces are faint as where they are loud.
 *
 * @param lower where each section begins
 * @param upper where each ends
 * @param curves the curve on each
 */
record PiecewiseCurve(double[][] lower, double[][] upper, List<Misfit.Curve> curves) implements Misfit.Curve {
    static PiecewiseCurve of(Surrogate model, Workers workers, Function<Surrogate, Misfit.Curve> onSection) {
        List<Section.Part<Misfit.Curve>> parts = Section.cover(model, workers, onSection);
        return new PiecewiseCurve(
                parts.stream().map(part -> part.box().lower()).toArray(double[][]::new),
                parts.stream().map(part -> part.box().upper()).toArray(double[][]::new),
                parts.stream().map(Section.Part::value).toList());
    }

    @Override
    public double[] sums(double[] alpha) {
        int nearest = IntStream.range(0, curves.size())
                .boxed()
                .min(Comparator.comparingDouble(section -> outside(section, alpha)))
                .orElseThrow();
        return curves.get(nearest).sums(alpha);
    }

    private double outside(int section, double[] alpha) {
        return IntStream.range(0, alpha.length)
                .mapToDouble(axis ->
                        Math.max(0, Math.max(lower[section][axis] - alpha[axis], alpha[axis] - upper[section][axis])))
                .sum();
    }
}
