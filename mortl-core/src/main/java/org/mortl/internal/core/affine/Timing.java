package org.mortl.internal.core.affine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.mortl.api.Derivative;
import org.mortl.api.Sampling;
import org.mortl.api.Scheme;
import org.mortl.api.TimeIntegrator;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.harmonic.Phasor;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The times or the frequencies of a record, with its scheme as plain numbers, so that a saved model needs no plugin.
 *
 * @param frequencies in hertz; none unless it is harmonic
 */
public record Timing(Sampling time, double[] frequencies, Scheme scheme, double openingShare, String name)
        implements TimeIntegrator {
    /** Places on half the unit circle, at which a polynomial of degree 2 is tried. */
    private static final int CIRCLE = 360;

    /** That of an equation. */
    public static Timing of(Dynamics dynamics) {
        return new Timing(
                dynamics.time(),
                dynamics.frequencies(),
                dynamics.scheme(),
                dynamics.integrator().openingShare(),
                dynamics.integrator().name());
    }

    @Override
    public Scheme scheme(double step) {
        return scheme;
    }

    @Override
    public boolean suits(Derivative highest) {
        return true;
    }

    /** Whether it is solved in frequency. */
    public boolean isHarmonic() {
        return frequencies.length > 0;
    }

    /** Whether it steps through time. */
    public boolean isTransient() {
        return !scheme.isSteady();
    }

    /** How many equations tie its samples: one for each, but for the first level of a scheme that steps. */
    public int equations() {
        return time.count() - (isTransient() ? 1 : 0);
    }

    /** The rate, per second, that lies midway in the logarithm between the record's slowest and its fastest. */
    public double middleRate() {
        return isHarmonic()
                ? 2
                        * Math.PI
                        * Math.exp(Arrays.stream(frequencies)
                                .filter(hertz -> hertz > 0)
                                .map(Math::log)
                                .average()
                                .orElse(0))
                : 1 / (time.step() * Math.sqrt(time.count()));
    }

    /** Whether terms on this derivative play any part. */
    public boolean uses(Derivative derivative) {
        return isHarmonic() || !scheme.step().of(derivative).equals(Scheme.Weights.NONE);
    }

    /** The same scheme at some frequencies. */
    public Timing at(double... others) {
        return new Timing(new Sampling(2 * others.length, 1, 0), others, scheme, openingShare, name);
    }

    /** What a term's matrix multiplies in each equation, given the solution at each sample. */
    public double[][] derivative(Derivative derivative, boolean imaginary, double[][] states) {
        if (!isTransient() && !isHarmonic()) {
            return states;
        }
        double[][] found = new double[equations()][states[0].length];
        for (int j = 0; j < frequencies.length; j++) {
            new Phasor(found[2 * j], found[2 * j + 1])
                    .add(
                            Phasor.factor(derivative, imaginary, frequencies[j]),
                            new Phasor(states[2 * j], states[2 * j + 1]));
        }
        Scheme.Weights weights = scheme.step().of(derivative);
        for (int n = 0; n < found.length && isTransient(); n++) {
            Vectors.addScaled(weights.next(), states[n + 1], found[n]);
            Vectors.addScaled(weights.current(), states[n], found[n]);
            Vectors.addScaled(weights.previous(), states[Math.max(0, n - 1)], found[n]);
        }
        return found;
    }

    /** Undoes, in place, the mean over levels at which the scheme takes K u. The equations then read D u̇ + K u = f. */
    public void undoMean(double[][] byEquation) {
        Scheme.Weights mean = scheme.step().value();
        for (int n = 0; n < byEquation.length && !mean.equals(new Scheme.Weights(1, 0, 0)); n++) {
            if (n > 0) {
                Vectors.addScaled(-mean.current(), byEquation[n - 1], byEquation[n]);
            }
            if (n > 1) {
                Vectors.addScaled(-mean.previous(), byEquation[n - 2], byEquation[n]);
            }
            Vectors.scale(1 / mean.next(), byEquation[n]);
        }
    }

    /** The load in each equation that is a unit impulse once the mean is undone. */
    public double[] impulse() {
        Scheme.Weights mean = scheme.step().value();
        return isHarmonic()
                ? IntStream.range(0, equations()).mapToDouble(k -> 1 - k % 2).toArray()
                : Arrays.copyOf(new double[] {mean.next(), mean.current(), mean.previous()}, equations());
    }

    /**
     * Whether the scheme's u̇ takes no energy from u, which makes it A-stable: with ρ and σ its weights of D and K, σ
     * has no zero inside the unit circle and Re ρ/σ ≥ 0 on it.
     */
    public boolean dissipates() {
        Scheme.Weights rate = scheme.step().rate();
        Scheme.Weights mean = scheme.step().value();
        double slack = 1e-12 * Math.abs(rate.next());
        return !isHarmonic()
                && mean.previous() == 0
                && mean.next() >= Math.abs(mean.current())
                && IntStream.rangeClosed(0, CIRCLE)
                        .mapToObj(k -> new Complex(0, Math.PI * k / CIRCLE).exp())
                        .allMatch(z -> symbol(rate, z)
                                        .multiply(symbol(mean, z).conjugate())
                                        .getReal()
                                >= -slack);
    }

    private static Complex symbol(Scheme.Weights weights, Complex z) {
        return z.multiply(weights.previous()).add(weights.current()).multiply(z).add(weights.next());
    }

    void save(Archive archive) {
        archive.put("time", time.count(), time.step(), openingShare);
        archive.put("frequencies", frequencies);
        archive.putText("name", name);
        archive.put("load", numbers(scheme.load()));
        archive.putList(
                "relations",
                Stream.concat(Stream.of(scheme.step()), scheme.start().stream()).toList(),
                (relation, part) -> part.putMatrix(
                        "weights",
                        Stream.of(relation.acceleration(), relation.rate(), relation.value())
                                .map(Timing::numbers)
                                .toArray(double[][]::new)));
    }

    static Timing restore(Archive archive) {
        List<Scheme.Relation> relations = archive.list("relations", part -> {
            double[][] rows = part.matrix("weights");
            return new Scheme.Relation(weights(rows[0]), weights(rows[1]), weights(rows[2]));
        });
        double[] time = archive.array("time");
        return new Timing(
                new Sampling((int) time[0], time[1], 0),
                archive.array("frequencies"),
                new Scheme(
                        relations.get(0),
                        weights(archive.array("load")),
                        relations.stream().skip(1).findFirst()),
                time[2],
                archive.text("name"));
    }

    private static double[] numbers(Scheme.Weights weights) {
        return new double[] {weights.next(), weights.current(), weights.previous()};
    }

    private static Scheme.Weights weights(double[] numbers) {
        return new Scheme.Weights(numbers[0], numbers[1], numbers[2]);
    }
}
