package org.mortl.internal.core.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.mortl.api.Derivative;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.harmonic.Phasor;
import org.mortl.internal.linalg.dense.Arnoldi;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.DenseLu;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Solves a small system through its whole record with one factorisation and no dense step. With S = K + s D + s² M at
 * one real s, every level of a scheme and every frequency is a polynomial in one matrix T, which is s S⁻¹D if there is
 * no M. So a load's response lies in a Krylov space of T, which a few dozen vectors span to rounding.
 */
final class Krylov {

    private static final int VECTORS_PER_DIGIT = 3;
    private static final int MORE = 8;

    /** One load's space costs about what so many frequencies do, solved one by one. */
    private static final int FREQUENCIES_PER_LOAD = 6;

    private final Timing timing;
    private final Rows vectors;
    private final int size;
    private final double shift;
    private final double accuracy;
    private final DenseLu solver;
    private final Rows first;
    private final Optional<Rows> second;

    /** The space is large enough once its residual is {@code accuracy} times the response. */
    Krylov(Response response, SmallSystem system, double accuracy) {
        this.accuracy = accuracy;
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

    /** The solution at each sample as a linear map sees it, which gives {@code width} values; rows are padded. */
    double[][] solve(List<Skeleton.Source> sources, UnaryOperator<double[]> map, int width) {
        double[][] seen = new double[timing.time().count()][Rows.padded(width)];
        int length = second.isPresent() ? 2 * size : size;
        for (Skeleton.Source source : sources) {
            double[] start = new double[Rows.padded(length)];
            vectors.addCombination(1, source.weights(), start);
            solver.solve(start);
            if (Vectors.norm(start) != 0) {
                Dense.addScaled(
                        1, respond(new Arnoldi(this::apply, start, length), source.amplitudes(), map, width), seen);
            }
        }
        return seen;
    }

    private double[][] respond(Arnoldi space, double[] amplitudes, UnaryOperator<double[]> map, int width) {
        int least = MORE * (int) Math.max(1, Math.round(-Math.log10(accuracy) * VECTORS_PER_DIGIT / MORE));
        while (true) {
            space.growTo(Math.max(
                    least,
                    space.size() + (timing.isHarmonic() ? space.size() : Math.max(MORE, space.size() / 2 - MORE))));
            double[][] coordinates = timing.isHarmonic() ? sweep(space, amplitudes) : march(space, amplitudes);
            double residual = residual(space, coordinates);
            if (space.rest() == 0
                    || residual
                            <= accuracy
                                    * Arrays.stream(coordinates)
                                            .mapToDouble(sample -> Math.abs(sample[0]))
                                            .max()
                                            .orElseThrow()) {
                List<double[]> vectors = space.vectors().stream().map(map).toList();
                double[][] seen = Arrays.stream(coordinates)
                        .map(Rows.of(vectors, width)::combination)
                        .toArray(double[][]::new);
                // What the map sees may be far smaller than the solution, and must keep its own digits.
                double gain = vectors.stream().mapToDouble(Vectors::norm).max().orElseThrow();
                if (space.rest() == 0 || residual * gain <= accuracy * ErrorMeasure.norm(List.<double[][]>of(seen))) {
                    return seen;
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

    private double residual(Arnoldi space, double[][] coordinates) {
        double residual = 0;

        for (int sample = 0; sample < coordinates.length; sample++) {
            double factor = timing.isHarmonic() ? 1 + 2 * Math.PI * timing.frequencies()[sample / 2] / shift : 1;
            residual += factor * Math.abs(coordinates[sample][space.size() - 1]);
        }
        return Double.isFinite(residual) ? space.rest() * residual : Double.NaN;
    }

    private static double weight(Skeleton.Term term, double value, double rate, double acceleration) {
        return switch (term.derivative()) {
            case VALUE -> value;
            case RATE -> rate;
            case ACCELERATION -> acceleration;
        };
    }
}
