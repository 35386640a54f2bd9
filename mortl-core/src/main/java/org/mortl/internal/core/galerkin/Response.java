package org.mortl.internal.core.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Scheme;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Skeleton.Source;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.harmonic.Phasor;
import org.mortl.internal.linalg.dense.DenseLu;
import org.mortl.internal.linalg.dense.Rows;

/** A {@link SmallSystem} at one point, factored once for its shots and its dual problems. It serves one thread. */
public final class Response {
    private final SmallSystem system;
    private final Skeleton skeleton;
    private final Timing timing;
    private final double[] point;
    private final double[] factors;
    private final int size;
    private final double accuracy;
    private @Nullable DenseStep step;
    private @Nullable Krylov krylov;
    private @Nullable List<List<Source>> loads;
    private @Nullable List<Course> shots;

    /**
     * A right-hand side and its solution.
     *
     * @param states the coordinates at each sample, padded
     */
    public record Course(List<Source> sources, double[][] states) {}

    Response(SmallSystem system, double[] point, double accuracy) {
        this.accuracy = accuracy;
        this.system = system;
        this.point = point;
        skeleton = system.skeleton();
        timing = skeleton.timing();
        factors = skeleton.factors(point);
        size = system.size();
    }

    /** Where it is. */
    public double[] point() {
        return point;
    }

    /** Each term's factor there. */
    public double[] factors() {
        return factors;
    }

    /** Each shot's solution. */
    public List<Course> shots() {
        if (shots == null) {
            shots = solve(sources(), !skeleton.fromRest());
        }
        return shots;
    }

    /** The solution of each reader's dual problem. */
    public List<Course> duals() {
        Response dual = skeleton.isSymmetric() ? this : system.transposed().at(point, accuracy);
        return dual.solve(
                IntStream.range(skeleton.firstReader(), system.vectors().count())
                        .mapToObj(skeleton::impulse)
                        .toList(),
                false);
    }

    /** Each shot's traces. They are not finite if the system is singular or unstable. */
    public List<double[][]> traces() {
        Rows readers = system.readings();
        // Unless the states are known already, only what the readers see of them is worked out.
        List<List<Source>> sources = shots == null && skeleton.fromRest() ? sources() : List.of();
        List<double[][]> seen = !sources.isEmpty() && suitsKrylov(sources)
                ? sources.stream()
                        .map(own -> krylov().solve(own, readers::combination, readers.length()))
                        .toList()
                : shots().stream()
                        .map(shot -> Arrays.stream(shot.states())
                                .map(readers::combination)
                                .toArray(double[][]::new))
                        .toList();
        List<double[][]> traces = new ArrayList<>();
        for (double[][] samples : seen) {
            int[] own = skeleton.shots().get(traces.size()).readers();
            double[][] readings = new double[own.length][samples.length];
            for (int sample = 0; sample < samples.length; sample++) {
                for (int k = 0; k < own.length; k++) {
                    readings[k][sample] = samples[sample][own[k] - skeleton.firstReader()];
                }
            }
            traces.add(skeleton.traces(traces.size(), readings, point));
        }
        return traces;
    }

    /** The sum of the terms, each with its factor times a weight. */
    public Rows sum(ToDoubleFunction<Skeleton.Term> weight) {
        Rows sum = new Rows(size, size);
        for (int q = 0; q < factors.length; q++) {
            sum.add(
                    factors[q] * weight.applyAsDouble(skeleton.terms().get(q)),
                    system.matrices().get(q));
        }
        return sum;
    }

    /** What one step of a scheme makes of the present level and, if it matters, of the one before. */
    List<Rows> history(Scheme.Relation relation) {
        return step(relation).history();
    }

    private List<List<Source>> sources() {
        if (loads == null) {
            loads = IntStream.range(0, skeleton.shots().size())
                    .mapToObj(shot -> skeleton.sources(shot, point))
                    .toList();
        }
        return loads;
    }

    private boolean suitsKrylov(List<List<Source>> cases) {
        return Krylov.suits(skeleton, cases.stream().mapToInt(List::size).sum());
    }

    private Krylov krylov() {
        if (krylov == null) {
            krylov = new Krylov(this, system, accuracy);
        }
        return krylov;
    }

    private List<Course> solve(List<List<Source>> cases, boolean fromInitial) {
        if (!fromInitial && suitsKrylov(cases)) {
            return cases.stream()
                    .map(sources -> new Course(sources, krylov().solve(sources, state -> state, size)))
                    .toList();
        }
        List<Course> courses = cases.stream()
                .map(sources -> new Course(sources, new double[timing.time().count()][Rows.padded(size)]))
                .toList();

        for (int j = 0; j < timing.frequencies().length; j++) {
            solveAtFrequency(j, courses);
        }
        if (!timing.isHarmonic()) {
            if (step == null) {
                step = step(timing.scheme().step());
            }
            for (Course course : courses) {
                march(step, course, fromInitial);
            }
        }
        return courses;
    }

    private DenseStep step(Scheme.Relation relation) {
        return DenseStep.of(
                weight -> sum(term -> weight.applyAsDouble(term.derivative())),
                skeleton.terms().stream().map(Skeleton.Term::derivative).toList(),
                relation,
                skeleton.isSymmetric());
    }

    private void march(DenseStep used, Course course, boolean fromInitial) {
        double[][] states = course.states();
        for (Source source : course.sources()) {
            double[] load = new double[size];
            system.vectors().addCombination(1, source.weights(), load);
            used.addLoad(load, source.amplitudes(), states);
        }
        double[] before = new double[size];
        if (fromInitial) {
            states[0] = system.initial().row(0);
            before = timing.scheme().start().map(this::levelBeforeStart).orElse(states[0]);
        }
        used.march(states, before);
    }

    private double[] levelBeforeStart(Scheme.Relation start) {
        List<Rows> history = history(start);
        double[] before = new double[Rows.padded(size)];
        for (int k = 0; k < history.size(); k++) {
            history.get(k).addCombination(system.initial().row(k), 0, before);
        }
        return before;
    }

    /** (R + iI)(x + iy) = f is a real system of twice the size. */
    private void solveAtFrequency(int j, List<Course> courses) {
        Function<Skeleton.Term, Complex> phasor =
                term -> Phasor.factor(term.derivative(), term.factor().isImaginary(), timing.frequencies()[j]);
        DenseLu solver = DenseLu.of(
                Rows.ofComplex(
                        sum(term -> phasor.apply(term).getReal()),
                        sum(term -> phasor.apply(term).getImaginary())),
                false);
        for (Course course : courses) {
            double[][] parts = {course.states()[2 * j], course.states()[2 * j + 1]};
            double[] both = new double[2 * size];
            for (int part = 0; part < 2; part++) {
                for (Source source : course.sources()) {
                    system.vectors().addCombination(source.amplitudes()[2 * j + part], source.weights(), parts[part]);
                }
                System.arraycopy(parts[part], 0, both, part * size, size);
            }
            solver.solve(both);
            System.arraycopy(both, 0, parts[0], 0, size);
            System.arraycopy(both, size, parts[1], 0, size);
        }
    }
}
