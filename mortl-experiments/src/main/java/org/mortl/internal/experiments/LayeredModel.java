package org.mortl.internal.experiments;

import java.util.List;
import org.mortl.api.Grid;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.study.Case;
import org.mortl.study.Options;
import org.mortl.study.Study;

/**
 * A stand-in for the paper's heterogeneous medium, which is not published: dipping, folded layers under water, cut by
 * a fault. The starting model is a blurred copy, and the direction descends the misfit against the sharp one.
 *
 * @param start the starting velocity
 * @param direction δθ, where θ = 1/c²
 */
record LayeredModel(Grid start, Grid direction) {
    /** The step that the line search should find. */
    static final double TRUE_STEP = 2.12e-3;

    /** ‖α δθ‖ / ‖θ₀‖ at that step. */
    static final double TRUE_CHANGE = 0.1;

    private static final double START_BLUR = 3;
    private static final double DESCENT_BLUR = 0.5;

    /** Takes one solve and one adjoint gradient. */
    static LayeredModel generate(Scale scale, Options options) {
        int elements = scale.elements();
        double[] axis = new Sampling(elements + 1, Setup.SIDE / elements, 0).values();
        Grid truth = Fields.sample(axis, LayeredModel::trueVelocity);
        Grid theta = Fields.blur(Fields.map(truth, c -> 1 / (c * c)), START_BLUR);
        Grid start = Fields.map(theta, value -> 1 / Math.sqrt(value));

        Case shot = Setup.shot(scale);
        List<Traces> observed = Study.of(shot.withModel(truth), options).solve().traces();
        Study study = Study.of(shot.withModel(start).withObserved(observed), options);
        Grid descent = Fields.zip(study.gradient().values(), study.nodeWeights(), (slope, area) -> -slope / area);

        // The mute hides the source's own imprint, and tanh lifts the deep, faint part of the gradient.
        Grid mute = Fields.sample(axis, (x, z) -> clip((z - 6) / 4));
        Grid muted = Fields.zip(Fields.blur(descent, DESCENT_BLUR), mute, (value, share) -> value * share);
        double peak = Fields.peak(muted);
        Grid shape = Fields.zip(theta, muted, (base, value) -> base * Math.tanh(3 * value / peak));
        double factor = TRUE_CHANGE * Fields.norm(theta) / (TRUE_STEP * Fields.norm(shape));
        return new LayeredModel(start, Fields.map(shape, value -> factor * value));
    }

    /** The step α that changes θ by a given share. */
    static double stepFor(double change) {
        return TRUE_STEP * (change / TRUE_CHANGE);
    }

    private static double trueVelocity(double x, double z) {
        if (z < 3.5) {
            return 15;
        }
        double fault = x > 30 - 0.3 * z ? 3 : 0;
        double depth = z + 0.25 * (x - 25) + 1.5 * Math.sin(2 * Math.PI * x / 40) + fault;
        return 16 + 0.45 * Math.max(depth, 0) + 2 * Math.sin(2 * Math.PI * depth / 11) * clip(depth / 15);
    }

    private static double clip(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
