package org.mortl.internal.core;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Output;
import org.mortl.api.Sampling;
import org.mortl.api.Scheme;
import org.mortl.api.Settings;
import org.mortl.api.Signal;
import org.mortl.api.TimeIntegrator;
import org.mortl.api.TimeSeries;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * An equation with the scheme and the times on which it is solved.
 *
 * @param equation the operators, for any θ
 * @param integrator the time scheme
 * @param time the levels that are recorded, from t = 0
 * @param frequencies in hertz, if it is solved at those and not in time; {@code time} then counts a real and an
 *     imaginary sample for each
 */
public record Dynamics(Equation equation, TimeIntegrator integrator, Sampling time, double[] frequencies) {
    /** Refuses imaginary coefficients in time. */
    public Dynamics {
        Stream<Coefficient> all = Stream.of(
                        equation.terms().stream().map(Equation.Term::coefficient),
                        Stream.concat(
                                        equation.loads().stream(),
                                        equation.shots().stream().flatMap(List::stream))
                                .map(Equation.Load::coefficient),
                        equation.outputs().stream()
                                .flatMap(output -> output.parts().stream())
                                .map(Output.Part::factor))
                .flatMap(some -> some);
        if (frequencies.length == 0 && all.anyMatch(Coefficient::isImaginary)) {
            throw new InputException(
                    "time.integrator is \"" + integrator.name() + "\", but the equation is complex, which"
                            + " has a meaning only at a frequency; expected \"harmonic\"");
        }
    }

    /** The equation in time. */
    public Dynamics(Equation equation, TimeIntegrator integrator, Sampling time) {
        this(equation, integrator, time, new double[0]);
    }

    /** The equation on the times or the frequencies that the settings give. */
    public static Dynamics of(Equation equation, TimeIntegrator integrator, Settings settings) {
        return new Dynamics(equation, integrator, integrator.time(settings), integrator.frequencies(settings));
    }

    /** Whether it is solved in frequency. */
    public boolean isHarmonic() {
        return frequencies.length > 0;
    }

    /** The scheme's weights at this time step. */
    public Scheme scheme() {
        return integrator.scheme(time.step());
    }

    /** The level that stepping starts from: 0, or −1 for a steady scheme, whose one step gives level 0. */
    public int firstLevel() {
        return scheme().isSteady() ? -1 : 0;
    }

    /** The last level recorded. */
    public int lastLevel() {
        return time.count() - 1;
    }

    /** The number of steps from the first level to the last. */
    public int steps() {
        return lastLevel() - firstLevel();
    }

    /** The initial state, if there is one and the scheme starts from it. */
    public Optional<Equation.Initial> initial() {
        return equation.initial().filter(unused -> !scheme().isSteady());
    }

    /** The same equation and scheme on other times. */
    public Dynamics at(Sampling other) {
        return new Dynamics(equation, integrator, other);
    }

    /** A signal's share in the right-hand side of each step, from the first level on. */
    public double[] amplitudes(Signal signal) {
        double[] samples = samples(signal);
        double opening = integrator.openingShare() * samples[0];
        Scheme.Weights weights = scheme().load();
        double before = 0;
        if (signal instanceof Equation.LiftSignal lift) {
            weights = scheme().step().of(lift.derivative());
            samples = imposed(signal);
            before = samples[0];
            opening -= integrator.openingShare() * before;
        }
        if (samples.length > 1) {
            samples[1] += opening;
        }
        int first = firstLevel();
        double[] amplitudes = new double[steps()];
        for (int n = first; n < samples.length - 1; n++) {
            amplitudes[n - first] = weights.next() * samples[n + 1]
                    + (n < 0 ? 0 : weights.current() * samples[n])
                    + weights.previous() * (n < 1 ? before : samples[n - 1]);
        }
        return amplitudes;
    }

    /** The samples of data on a fixed side. From rest the whole solution is zero at t = 0, there too. */
    public double[] imposed(Signal signal) {
        if (isHarmonic()) {
            return IntStream.range(0, time.count())
                    .mapToDouble(sample -> 1 - sample % 2)
                    .toArray();
        }
        double[] samples = samples(signal);
        if (firstLevel() == 0 && initial().isEmpty()) {
            samples[0] = 0;
        }
        return samples;
    }

    /** The whole solution at the nodes, component after component: a sample's unknowns, and the data on fixed sides. */
    public double[] atNodes(double[] unknowns, int sample, double[] theta) {
        double[] nodal = equation.space().toNodes(unknowns);
        int nodes = equation.space().nodeCount();
        for (Equation.Lift lift : equation.lifts()) {
            IntToDoubleFunction factor = Coefficients.at(equation, theta).field(lift.factor());
            double strength = imposed(lift.signal())[sample];
            for (int at = 0; at < nodal.length; at++) {
                nodal[at] +=
                        lift.profile()[at] == 0 ? 0 : strength * lift.profile()[at] * factor.applyAsDouble(at % nodes);
            }
        }
        return nodal;
    }

    private double[] samples(Signal signal) {
        double[] samples = TimeSeries.of(signal, time).values();
        if (!Double.isFinite(Vectors.largest(samples))) {
            throw new InputException("a source's signal is not finite at some time within the record");
        }
        return samples;
    }
}
