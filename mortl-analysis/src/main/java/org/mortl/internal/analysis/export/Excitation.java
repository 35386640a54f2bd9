package org.mortl.internal.analysis.export;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mortl.api.Derivative;
import org.mortl.api.Equation.LiftSignal;
import org.mortl.api.Sampling;
import org.mortl.api.Signal;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The one signal s that drives a restated system. Data on fixed sides also act through their derivatives, and pass
 * straight to the outputs, for which B and C have no place. One more unknown z then copies the data, and those terms
 * act on z.
 *
 * @param course s, of which each load's is a multiple; 1 throughout if it is constant
 * @param copy the weights of the equation m z̈ + d ż + z = s that makes z the data under this scheme; none if z is not
 * needed
 */
record Excitation(TimeSeries course, Map<Derivative, Double> copy) {
    private static final double ROUNDING = 1e-12;

    static Excitation of(Skeleton skeleton, Dynamics dynamics) {
        List<Signal> loads = skeleton.shots().stream()
                .flatMap(shot -> shot.inputs().stream())
                .map(Skeleton.Input::signal)
                .distinct()
                .toList();
        List<Signal> direct = skeleton.shots().stream()
                .flatMap(shot -> shot.readout().signals().stream())
                .toList();
        Sampling time = dynamics.time();
        double[] samples = Stream.concat(loads.stream(), direct.stream())
                .map(signal -> TimeSeries.of(signal, time).values())
                .filter(values -> Vectors.largest(values) > 0)
                .findFirst()
                .filter(values -> Doubles.min(values) < Doubles.max(values))
                .orElse(Vectors.filled(time.count(), 1));
        TimeSeries course = new TimeSeries(time, samples);
        boolean plain = loads.stream()
                .allMatch(signal -> !(signal instanceof LiftSignal lift)
                        || (lift.derivative() == Derivative.VALUE
                                && copies(Map.of(Derivative.VALUE, 1.0), course, dynamics)));
        if (plain && direct.isEmpty()) {
            return new Excitation(course, Map.of());
        }

        boolean readable = direct.isEmpty() || skeleton.timing().openingShare() * samples[0] == 0;
        return equations(skeleton.timing()).stream()
                .filter(weights -> readable && copies(weights, course, dynamics))
                .map(weights -> new Excitation(course, weights))
                .findFirst()
                .orElseThrow(() -> PlainSystem.refusal(
                        "under " + skeleton.timing().name() + " its values on fixed sides cannot be written as B s",
                        "backward-euler, crank-nicolson or newmark, or fixed values of 0"));
    }

    /** The multiple of the course that a load's signal is. */
    double multiple(Signal signal) {
        double[] samples = TimeSeries.of(signal, course.time()).values();
        double multiple = Vectors.dot(samples, course.values()) / Vectors.dot(course.values(), course.values());
        double size = Vectors.norm(samples);
        Vectors.addScaled(-multiple, course.values(), samples);
        if (Vectors.norm(samples) > ROUNDING * size) {
            throw PlainSystem.refusal(
                    "its loads and fixed values follow different signals in time, and B s has one",
                    "fixed values of 0 beside an input.signal, or no signal");
        }
        return multiple;
    }

    /**
     * z = s; and those that undo the mean which the trapezoidal rule and Newmark's take of a load switched on at t = 0.
     */
    private static List<Map<Derivative, Double>> equations(Timing timing) {
        double step = timing.time().step();
        return List.of(
                Map.of(Derivative.VALUE, 1.0),
                timing.uses(Derivative.ACCELERATION)
                        ? ImmutableMap.of(
                                Derivative.VALUE,
                                1.0,
                                Derivative.RATE,
                                0.75 * step,
                                Derivative.ACCELERATION,
                                step * step / 8)
                        : ImmutableMap.of(Derivative.VALUE, 1.0, Derivative.RATE, step / 2));
    }

    /** Whether the data solve z's equation in each step, and are its only solution. */
    private static boolean copies(Map<Derivative, Double> weights, Signal signal, Dynamics dynamics) {
        if (dynamics.isHarmonic()) {
            return true;
        }
        double[] rest = dynamics.amplitudes(signal);
        double size = Vectors.largest(rest);
        double pivot = 0;
        for (Derivative derivative : Derivative.values()) {
            double weight = weights.getOrDefault(derivative, 0.0);
            Vectors.addScaled(-weight, dynamics.amplitudes(new LiftSignal(signal, derivative)), rest);
            pivot += weight * dynamics.scheme().step().of(derivative).next();
        }
        return pivot != 0 && Vectors.largest(rest) <= ROUNDING * size;
    }
}
