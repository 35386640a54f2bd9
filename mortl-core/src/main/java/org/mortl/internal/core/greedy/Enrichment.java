package org.mortl.internal.core.greedy;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mortl.api.Numbers;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.galerkin.ErrorMeasure;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Factors the full system at a point, and gives the basis what it misses there: of the solution, of its Taylor
 * coefficients in every parameter, and of the dual solutions. Each costs only substitutions.
 */
final class Enrichment {
    /** Of what the basis misses at a point, this share is left for later points, which may need other vectors more. */
    static final double LEFT = 0.03;

    /** Taylor coefficients are those for a step of this share of each range, or of the frequency. */
    private static final double REACH = 0.25;

    /** Snapshots in time begin at every step and grow apart by this factor, as diffusion slows down. */
    private static final double GROWTH = 1.25;

    private static final int SNAPSHOTS = 20;
    private static final int SNAPSHOTS_OF_WAVES = 150;

    /** Traces this small beside their own terms are zero but for rounding. */
    private static final double CANCELLED = 1e-9;

    /** There the tolerance is held against this share of those terms. */
    private static final double FLOOR = 1e-3;

    private final AffineSystem system;
    private final AffineSystem solved;
    private final Dynamics dynamics;
    private final Supplier<Dynamics> dualDynamics;
    private final Projection basis;
    private final Norm norm;
    private final Goal goal;
    private final Tally tally;
    private final int order;
    private final int[] samples;
    private double leastSize;
    private double rounding;

    Enrichment(AffineSystem system, Projection basis, Norm norm, int order, Goal goal, Tally tally) {
        this.system = system;
        this.basis = basis;
        this.norm = norm;
        this.order = order;
        this.goal = goal;
        this.tally = tally;
        Skeleton skeleton = system.skeleton();
        solved = skeleton.timing().isHarmonic() ? system.in(skeleton.withFrequencyAsParameter()) : system;
        dynamics = solved.dynamics();
        dualDynamics = Suppliers.memoize(() -> solved.transposed().dynamics());
        samples = samples(solved.skeleton().timing(), skeleton.hasInertia());
    }

    /** The samples at which snapshots are taken, at one frequency or through the record. */
    static int[] samples(Timing timing, boolean oscillates) {
        if (!timing.isTransient()) {
            return IntStream.range(0, timing.isHarmonic() ? 2 : 1).toArray();
        }
        int last = timing.equations();
        int widest = 1 + (last - 1) / (oscillates ? SNAPSHOTS_OF_WAVES : SNAPSHOTS);
        return IntStream.concat(
                        IntStream.iterate(
                                1, n -> n < last, n -> n + (int) Math.max(1, Math.min(widest, (GROWTH - 1) * n))),
                        IntStream.of(last))
                .toArray();
    }

    /** The size against which an error of these traces is held. */
    double size(List<double[][]> traces) {
        return Math.max(leastSize, ErrorMeasure.norm(traces));
    }

    /** What rounding in the matrix can do to uᵀXu, relative to that, for the solutions so far. */
    double rounding() {
        return rounding;
    }

    /**
     * Returns the error that the model had at the point. The basis grows only if that is more than {@code enough}.
     *
     * @param withDuals whether the dual solutions join the basis
     */
    double at(Score score, double enough, boolean withDuals) {
        Timing timing = system.skeleton().timing();
        double[] point = timing.isHarmonic()
                ? Doubles.concat(score.point(), new double[] {2 * Math.PI * timing.frequencies()[score.frequency()]})
                : score.point();
        Family family = solved.skeleton().parameters().family(dynamics.equation(), new double[0]);
        Optional<List<double[][]>> before = basis.size() == 0
                ? Optional.empty()
                : Optional.of(basis.draft().system().at(score.point()).traces());
        tally.addFactorizations(1);
        FullModel model = new FullModel(dynamics, family.at(point));
        List<double[][]> truth = new ArrayList<>();
        List<Trajectory> shots = new ArrayList<>();
        for (int shot = 0; shot < system.skeleton().shots().size(); shot++) {
            shots.add(follow(model, solved.shot(shot)));
            truth.add(solved.skeleton().traces(shot, shots.get(shot).readings(), point));
            TraceError.requireFinite(truth.get(shot));
            if (shots.size() < system.skeleton().shots().size()) {
                // Many shots' snapshots would not fit the heap together, so each is taken in at once.
                shots.set(shot, learn(model, shot, shots.get(shot), directions(family, point)));
            }
        }
        double error = error(
                score,
                before,
                truth,
                Math.sqrt(shots.stream().mapToDouble(Trajectory::squaredTerms).sum()));
        if (error > enough) {
            learn(model, shots.size() - 1, shots.get(shots.size() - 1), directions(family, point));
            if (withDuals) {
                learnDuals(model, family.at(point));
            }
        }
        return error;
    }

    /**
     * One right-hand side's solution.
     *
     * @param squaredTerms the readings' squared norm if nothing cancelled in them
     */
    private record Trajectory(List<double[]> snapshots, double[][] readings, double squaredTerms) {}

    private Trajectory follow(FullModel model, Shot shot) {
        Chain chain = new Chain(model, shot, List.of(), 0, goal.workers());
        double[][] readings =
                new double[shot.receivers().size()][dynamics.time().count()];
        List<double[]> snapshots = new ArrayList<>();
        double[] field = new double[system.size()];
        double squaredTerms = 0;
        for (int sample = 0; sample < dynamics.time().count(); sample++) {
            chain.advanceTo(sample);
            chain.read(0, field);
            for (int k = 0; k < readings.length; k++) {
                SparseVector reader = shot.receivers().get(k);
                readings[k][sample] = reader.dot(field);
                double terms = IntStream.range(0, reader.indices().length)
                        .mapToDouble(i -> Math.abs(reader.values()[i] * field[reader.indices()[i]]))
                        .sum();
                squaredTerms += terms * terms;
            }
            if (Arrays.binarySearch(samples, sample) >= 0) {
                snapshots.add(field.clone());
            }
        }
        return new Trajectory(snapshots, readings, squaredTerms);
    }

    private double error(Score score, Optional<List<double[][]>> before, List<double[][]> truth, double terms) {
        boolean harmonic = system.skeleton().timing().isHarmonic();
        double size = ErrorMeasure.norm(harmonic ? before.orElse(truth) : truth);
        if (ErrorMeasure.norm(truth) < CANCELLED * terms && size < FLOOR * terms) {
            goal.monitor()
                    .warn("the traces vanish somewhere in the box, where no error relative to them can be small;"
                            + " there the tolerance is held against "
                            + Numbers.brief(FLOOR) + " of the terms that cancel in them");
            leastSize = Math.max(leastSize, FLOOR * terms);
        }
        int from = 2 * score.frequency();
        return before.map(traces -> {
                    double miss = ErrorMeasure.between(
                            truth,
                            !harmonic
                                    ? traces
                                    : traces.stream()
                                            .map(shot -> Arrays.stream(shot)
                                                    .map(trace -> Arrays.copyOfRange(trace, from, from + 2))
                                                    .toArray(double[][]::new))
                                            .toList());
                    double relative = miss == 0 ? 0 : miss * score.spread() / Math.max(leastSize, size);
                    return Double.isNaN(relative) ? Double.POSITIVE_INFINITY : relative;
                })
                .orElse(1.0);
    }

    /** Takes in a shot's snapshots and its Taylor coefficients, and returns the trajectory without them. */
    private Trajectory learn(FullModel model, int shot, Trajectory solution, List<double[]> directions) {
        double size = largest(solution.snapshots());
        if (size > 0) {
            double[] last = solution.snapshots().get(solution.snapshots().size() - 1);
            rounding = Math.max(
                    rounding, Math.ulp(1.0) * Vectors.dot(last, norm.matrix().absoluteRowSums(), last) / (size * size));
        }
        double least = Math.max(
                Projection.NOISE * size, LEFT * basis.take(solution.snapshots(), LEFT, Projection.NOISE * size));
        if (order > 0) {
            Chain chain = new Chain(model, solved.shot(shot), directions, order, goal.workers());
            List<double[]> batch = new ArrayList<>();
            for (int sample : samples) {
                chain.advanceTo(sample);
                for (int field = 1; field < chain.indices().size(); field++) {
                    batch.add(chain.read(field, new double[system.size()]));
                }
                if (batch.size() >= SNAPSHOTS_OF_WAVES || sample == samples[samples.length - 1]) {
                    basis.take(batch, Math.sqrt(Projection.NOISE), least);
                    batch.clear();
                }
            }
        }
        return new Trajectory(List.of(), solution.readings(), solution.squaredTerms());
    }

    private void learnDuals(FullModel primal, double[] theta) {
        boolean symmetric = system.skeleton().isSymmetric() && system.skeleton().fromRest();
        tally.addFactorizations(symmetric ? 0 : 1);
        FullModel model = symmetric ? primal : new FullModel(dualDynamics.get(), theta);
        List<double[]> batch = new ArrayList<>();
        for (int reader = system.skeleton().firstReader();
                reader < system.vectors().size();
                reader++) {
            List<double[]> snapshots = follow(model, solved.impulse(reader)).snapshots();
            double size = largest(snapshots);
            snapshots.forEach(snapshot -> Vectors.scale(size > 0 ? 1 / size : 0, snapshot));
            batch.addAll(snapshots);
            if (batch.size() >= SNAPSHOTS_OF_WAVES || reader == system.vectors().size() - 1) {
                basis.take(batch, LEFT, Projection.NOISE);
                batch.clear();
            }
        }
    }

    private double largest(List<double[]> snapshots) {
        return snapshots.stream().mapToDouble(norm::of).max().orElse(0);
    }

    private List<double[]> directions(Family family, double[] point) {
        List<ParameterBox.Parameter> parameters = system.skeleton().parameters().parameters();
        return IntStream.range(0, point.length)
                .mapToObj(k -> {
                    double[] direction = family.directions().get(k).clone();
                    Vectors.scale(
                            k == parameters.size() ? REACH * point[k] : reach(parameters.get(k), point[k]), direction);
                    return direction;
                })
                .toList();
    }

    private static double reach(ParameterBox.Parameter parameter, double value) {
        return parameter.logarithmic()
                ? value * Math.min(1, REACH * Math.log(parameter.upper() / parameter.lower()))
                : REACH * (parameter.upper() - parameter.lower());
    }
}
