package org.mortl.internal.core.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.mortl.api.Derivative;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.galerkin.Response.Course;
import org.mortl.internal.core.harmonic.Phasor;
import org.mortl.internal.linalg.dense.Arnoldi;
import org.mortl.internal.linalg.dense.DenseLu;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Solves a small system through its whole record with one factorisation and no dense step. With S = K + s D + s² M at
 * one real s, every level of a scheme and every frequency is a polynomial in one matrix T, which is s S⁻¹D if there is
 * no M. So a load's response lies in a Krylov space of T, which a few dozen vectors span to rounding.
 */
final class Krylov {
    /** The residual, relative to the response, at which the space is large enough. */
    private static final double ACCURACY = 1e-11;

    private static final int FIRST_SIZE = 24;
    private static final int MORE = 8;

    /** One load's space costs about what so many frequencies do, solved one by one. */
    private static final int FREQUENCIES_PER_LOAD = 6;

    private final Timing timing;
    private final Rows vectors;
    private final int size;
    private final double shift;
    private final DenseLu solver;
    private final Rows first;
    private final Optional<Rows> second;

    Krylov(Response response, SmallSystem system) {
        timing = system.skeleton().timing();
        vectors = system.vectors();
        size = system.size();
        shift = timing.middleRate();
        solver = DenseLu.of(
                response.sum(term -> weight(term, 1, shift, shift * shift)),
                system.skeleton().isSymmetric());
        first = response.sum(term -> weight(term, 0, shift, 2 * shift * shift));
        second = system.skeleton().hasInertia()
                ? Optional.of(response.sum(term -> weight(term, 0, 0, shift * shift)))
                : Optional.empty();
    }

    /** Whether it can solve so many loads from rest, and sooner than the plain way. */
    static boolean suits(Skeleton skeleton, int loads) {
        Timing timing = skeleton.timing();
        return timing.isHarmonic()
                ? timing.frequencies().length > FREQUENCIES_PER_LOAD * loads
                        && skeleton.terms().stream()
                                .noneMatch(term -> term.factor().isImaginary())
                : timing.isTransient() && !skeleton.hasInertia();
    }

    /** Adds the solution to a course's states. */
    void solve(Course course) {
        int length = second.isPresent() ? 2 * size : size;
        for (Skeleton.Source source : course.sources()) {
            double[] start = new double[Rows.padded(length)];
            vectors.addCombination(1, source.weights(), start);
            solver.solve(start);
            if (Vectors.norm(start) != 0) {
                Arnoldi space = new Arnoldi(this::apply, start, length);
                double[][] coordinates;
                do {
                    space.growTo(Math.max(
                            FIRST_SIZE,
                            space.size()
                                    + (timing.isHarmonic() ? space.size() : Math.max(MORE, space.size() / 2 - MORE))));
                    coordinates =
                            timing.isHarmonic() ? sweep(space, source.amplitudes()) : march(space, source.amplitudes());
                } while (!isAccurate(space, coordinates));
                for (int sample = 0; sample < coordinates.length; sample++) {
                    space.addCombination(coordinates[sample], course.states()[sample]);
                    Arrays.fill(course.states()[sample], size, Rows.padded(size), 0);
                }
            }
        }
    }

    /** With inertia T acts on (x, δ x), where δ = iω / s − 1. */
    private double[] apply(double[] vector) {
        double[] product = new double[vector.length];
        first.addCombination(vector, 0, product);
        second.ifPresent(inertia -> inertia.addCombination(vector, size, product));
        solver.solve(product);
        second.ifPresent(inertia -> Vectors.addScaled(-1, vector, 0, product, size, size));
        return product;
    }

    private double[][] sweep(Arnoldi space, double[] amplitudes) {
        double[][] coordinates = new double[amplitudes.length][space.size()];
        for (int j = 0; j < timing.frequencies().length; j++) {
            double[][] unit = space.solveShifted(new Complex(-1, 2 * Math.PI * timing.frequencies()[j] / shift));
            new Phasor(coordinates[2 * j], coordinates[2 * j + 1])
                    .add(new Complex(amplitudes[2 * j], amplitudes[2 * j + 1]), new Phasor(unit[0], unit[1]));
        }
        return coordinates;
    }

    /** Under S⁻¹ the system is H u̇ / s + (I − H) u = ‖b‖ e₁ times the signal. */
    private double[][] march(Arnoldi space, double[] amplitudes) {
        Rows hessenberg = space.columns();
        DenseStep step = DenseStep.of(
                weight -> {
                    Rows sum = Rows.identity(space.size(), weight.applyAsDouble(Derivative.VALUE));
                    sum.add(
                            weight.applyAsDouble(Derivative.RATE) / shift - weight.applyAsDouble(Derivative.VALUE),
                            hessenberg);
                    return sum;
                },
                List.of(Derivative.VALUE, Derivative.RATE),
                timing.scheme().step(),
                false);
        double[][] coordinates = new double[amplitudes.length + 1][Rows.padded(space.size())];
        double[] load = new double[space.size()];
        load[0] = space.norm();
        step.addLoad(load, amplitudes, coordinates);
        step.march(coordinates, coordinates[0]);
        return coordinates;
    }

    private boolean isAccurate(Arnoldi space, double[][] coordinates) {
        double residual = 0;
        double largest = 0;
        for (int sample = 0; sample < coordinates.length; sample++) {
            double factor = timing.isHarmonic() ? 1 + 2 * Math.PI * timing.frequencies()[sample / 2] / shift : 1;
            residual += factor * Math.abs(coordinates[sample][space.size() - 1]);
            largest = Math.max(largest, Math.abs(coordinates[sample][0]));
        }
        return space.rest() == 0 || (Double.isFinite(largest) && space.rest() * residual <= ACCURACY * largest);
    }

    private static double weight(Skeleton.Term term, double value, double rate, double acceleration) {
        return switch (term.derivative()) {
            case VALUE -> value;
            case RATE -> rate;
            case ACCELERATION -> acceleration;
        };
    }
}
