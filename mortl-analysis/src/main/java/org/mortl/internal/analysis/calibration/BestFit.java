package org.mortl.internal.analysis.calibration;

import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.analysis.EvenPoints;
import org.mortl.internal.analysis.calibration.Landscape.Place;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The parameters that fit some records best. The reduced model is descended from several starts. A full solve at the
 * best minimum then gives the model's defect there, which is added to it for another descent, until it no longer
 * matters beside the noise.
 *
 * @param estimates one for each parameter
 * @param traces those of a full solve at the answer
 * @param checkedError the model's trace error against those
 * @param unexplained the norm of their residual, as a share of the records'
 * @param solves how many full solves it took
 * @param agreeing how many starts led to a fit as good
 */
public record BestFit(
        List<Estimate> estimates,
        Noise noise,
        List<Traces> traces,
        double checkedError,
        double unexplained,
        int solves,
        long agreeing) {
    /** Each start but the first is the best of so many points. */
    private static final int SCREENED = 32;

    private static final int MOST_SOLVES = 3;

    /** A defect of this share of σ widens the intervals by a hundredth. */
    private static final double HARMLESS = 0.01;

    /** Shares of the records' norm: what solves agree to, and where a descent ends. */
    private static final double ROUNDING = 1e-10;

    private static final double EXACT = 1e-13;

    /**
     * Fits the model.
     *
     * @param fullSolve gives the exact traces at a point
     */
    public static BestFit of(
            BoxModel model,
            Records records,
            Function<double[], List<Traces>> fullSolve,
            int starts,
            Workers workers,
            Monitor monitor) {
        ParameterBox parameters = model.parameters();
        // Records of zeros have no scale of their own.
        double scale =
                records.norm() > 0 ? records.norm() : Vectors.norm(records.residual(model.traces(parameters.values())));
        double floor = Math.max(ROUNDING * scale, 1e-150);
        double enough = Math.pow(floor * EXACT / ROUNDING, 2);
        Landscape plain = new Landscape(model, records, List.of());
        List<Place> minima = minima(new Marquardt(plain, enough), starts, workers, monitor);
        Place best = Collections.min(minima, Comparator.comparingDouble(Place::cost));
        Landscape landscape = plain;
        for (int solves = 1; ; solves++) {
            double[] point = parameters.at(best.shares());
            List<Traces> exact = fullSolve.apply(point);
            double[] residual = records.residual(exact);
            double defect = Math.sqrt(Vectors.squaredDistance(residual, landscape.residual(best.shares())));
            double sigma = records.noise().orElse(Math.sqrt(best.cost() / Math.max(1, records.count())));
            if (solves < MOST_SOLVES && defect > HARMLESS * sigma + floor) {
                landscape = landscape.through(best.shares(), exact);
                best = new Marquardt(landscape, enough).from(best.shares());
                continue;
            }
            double own = Math.sqrt(Vectors.squaredDistance(residual, plain.residual(best.shares())));
            double nearError = 2 * defect + floor;
            double farError = nearError + 2 * Math.max(own, model.quality().checkedError() * scale);
            Linearisation linear = landscape.linearised(best.shares());
            Noise noise = Noise.of(
                    records,
                    residual,
                    Ellipsoid.of(linear).rank(farError),
                    exact.get(0).time().count(),
                    farError);
            List<Place> others =
                    minima.stream().map(Place::shares).map(landscape::at).toList();
            Confidence confidence = new Confidence(landscape, best, others, linear, noise, nearError, farError);
            double alike = best.cost() + Math.pow(noise.reach() * noise.sigma() + farError, 2);
            return new BestFit(
                    each(parameters.size(), "finding the intervals", confidence::of, workers, monitor),
                    noise,
                    exact,
                    TraceError.of(model.traces(point), exact),
                    Vectors.norm(residual) / Math.max(scale, Double.MIN_NORMAL),
                    solves,
                    others.stream().filter(other -> other.cost() <= alike).count());
        }
    }

    /** The answer. */
    public double[] point() {
        return estimates.stream().mapToDouble(Estimate::value).toArray();
    }

    /** The first start is at the parameters' own values. */
    private static List<Place> minima(Marquardt descent, int starts, Workers workers, Monitor monitor) {
        ParameterBox parameters = descent.landscape().model().parameters();
        double[] own = parameters.parameters().stream()
                .mapToDouble(one -> Doubles.constrainToRange(one.share(one.value()), 0, 1))
                .toArray();
        EvenPoints points = new EvenPoints(parameters.size(), 0);
        IntFunction<double[]> start = index -> points.between((index - 1) * SCREENED, index * SCREENED).stream()
                .map(descent.landscape()::at)
                .min(Comparator.comparingDouble(Place::cost))
                .orElseThrow()
                .shares();
        return each(starts, "fitting", index -> descent.from(index == 0 ? own : start.apply(index)), workers, monitor);
    }

    private static <T> List<T> each(int count, String name, IntFunction<T> task, Workers workers, Monitor monitor) {
        Stage stage = new Stage(monitor, name, count);
        return workers.map(count, index -> {
            T result = task.apply(index);
            stage.advance(1);
            return result;
        });
    }
}
