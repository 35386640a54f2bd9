package org.mortl.internal.core.greedy;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.galerkin.ErrorMeasure;
import org.mortl.internal.core.galerkin.GalerkinModel;
import org.mortl.internal.core.galerkin.NestedEstimate;
import org.mortl.internal.core.galerkin.Response;
import org.mortl.internal.core.galerkin.Response.Course;
import org.mortl.internal.core.galerkin.SmallSystem;
import org.mortl.internal.linalg.dense.Dense;

/**
 * Grows the basis where no bound can be proved. It goes in turn to the largest residual, which sees what the basis
 * knows nothing of, and to the largest change that the latest vectors made, which sees what matters to the traces. Each
 * visit measures the true error first; the basis is done when several in a row find it well within the tolerance.
 */
final class EstimatedRoute {
    /** Shares of the tolerance: for the basis before compression, for the model, and for its coarse twin. */
    private static final double GROWN = 0.2;

    private static final double FINE = 0.25;
    private static final double COARSE = 0.55;

    /** Visits in a row that must pass; the last two choose among many more points. */
    private static final int CALM = 4;

    /** The model has at least this many times its twin's vectors. */
    private static final double FINER = 1.15;

    /** Visits after those, at points that no indicator chose. */
    private static final int BLIND = 3;

    /** An error this small is rounding: the basis holds every solution. */
    private static final double EXACT = 1e-11;

    private static final int MOST_TRIES = 4;

    /** Dual solutions double the digits, which pays for up to so many of them for each shot. */
    private static final int MOST_DUALS_PER_SHOT = 3;

    private final Growing growing;
    private final Skeleton skeleton;
    private final List<Candidates> candidates;
    private final boolean withDuals;
    private final double fine;
    private final Set<List<Double>> settled = new HashSet<>();

    EstimatedRoute(Growing growing) {
        this.growing = growing;
        fine = GROWN * growing.goal().tolerance();
        skeleton = growing.system().skeleton();
        candidates = Stream.generate(
                        () -> new Candidates(growing.sampler(), growing.goal().workers()))
                .limit(2)
                .toList();
        withDuals = !skeleton.timing().isTransient()
                && growing.readers() <= MOST_DUALS_PER_SHOT * skeleton.shots().size();
    }

    /**
     * The model; empty if interpolated coefficients kept it from the tolerance.
     *
     * @param interpolation the relative error that those may add, or 0
     * @param why the reason that there is no proof
     */
    Optional<GalerkinModel> run(double interpolation, String why) {
        double tolerance = growing.goal().tolerance();
        if (growing.basis().size() == 0 || growing.tally().points() == 0) {
            growing.start(withDuals);
        }
        double checked = 0;
        double spare = 1;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double target = tolerance / (1 << tries);
            double floor = grow(GROWN * spare * target) + interpolation;
            Draft draft = growing.basis().draft();
            int count = confirming(draft);
            Compression compression = new Compression(
                    draft,
                    candidates.get(1).draw(count),
                    withDuals,
                    Optional.of(energy(draft)),
                    growing.goal().workers());
            Compression.Judge judge = (smaller, point, traces) -> {
                double miss = ErrorMeasure.between(
                        traces, smaller.system().roughlyAt(point, FINE * target).traces());
                return miss == 0 ? 0 : miss / growing.enrichment().size(traces);
            };
            Compression.Ordered coarse = compression.within(COARSE * target, judge);
            if (FINER * coarse.size() > draft.size() && floor - interpolation > EXACT && tries < MOST_TRIES - 2) {
                // With no vectors to spare, the twin would be the model itself.
                spare = spare / MOST_TRIES;
                continue;
            }
            int size =
                    compression.smallest(coarse.draft(), (int) Math.ceil(FINER * coarse.size()), FINE * target, judge);
            SmallSystem model = coarse.draft().system().leading(size);
            NestedEstimate estimate = new NestedEstimate(model.leading(coarse.size()), floor);
            Score worst = candidates.get(1).worst(point -> growing.score(model, estimate, point), count, count / 10);
            if (GalerkinModel.relative(worst.value(), 1) <= tolerance) {
                checked = Math.max(
                        growing.check(model, worst.point()),
                        growing.check(model, growing.sampler().draw(1).get(0)));
                if (checked <= tolerance / 2 || (checked <= tolerance && tries > 0)) {
                    List<double[]> basis = growing.basis().combine(Arrays.copyOf(coarse.weights(), size));
                    return Optional.of(
                            growing.finish(model, estimate, basis, checked, worst.value(), count, Optional.of(why)));
                }
                if (interpolation > 0) {
                    return Optional.empty();
                }
            }
            checked = Math.max(checked, worst.value());
        }
        throw growing.tally().outOfReach(checked, "with " + growing.basis().size() + " vectors");
    }

    /** Brings the true error within a target wherever it is looked for, and returns the largest that was left. */
    private double grow(double target) {
        settled.clear();
        int calm = 0;
        while (calm < CALM + BLIND) {
            Draft draft = growing.basis().draft();
            int turn = growing.tally().points() % 2;
            int usual = growing.effort()
                    .candidates(
                            growing.order(),
                            draft.system().operations(skeleton.shots().size()));
            Function<double[], Score> indicator = turn == 0 ? point -> residual(draft, point) : change(draft);
            Score worst = calm >= CALM
                    ? indicator.apply(growing.sampler()
                            .draw(BLIND)
                            .get(Math.min(
                                    calm - CALM, growing.goal().parameters().size())))
                    : candidates
                            .get(turn)
                            .worst(
                                    point -> !skeleton.timing().isHarmonic() && settled.contains(Doubles.asList(point))
                                            ? Score.of(point, 0)
                                            : indicator.apply(point),
                                    calm < CALM - 2 ? usual : confirming(draft),
                                    usual);
            double error = growing.visit(worst, skeleton.timing().isHarmonic() ? -1 : target / 2, withDuals);
            // A point that has just been put right shows the largest change, and would pass without saying anything.
            if (error * Enrichment.LEFT <= target) {
                settled.add(Doubles.asList(worst.point()));
            }
            calm = error <= target ? calm + 1 : 0;
        }
        return growing.tally().recent(CALM + BLIND);
    }

    private int confirming(Draft draft) {
        int courses = skeleton.shots().size() + (withDuals ? growing.readers() : 0);
        return growing.confirming(draft.system().operations(courses), courses);
    }

    /** The residual, relative to the one that no solution at all would leave. */
    private Score residual(Draft draft, double[] point) {
        Response response = draft.system().roughlyAt(point, fine);
        List<Course> shots = response.shots();
        Stream<Course> idle = shots.stream().map(shot -> {
            double[][] states = new double[shot.states().length][];
            Arrays.fill(states, skeleton.fromRest() ? new double[shot.states()[0].length] : shot.states()[0]);
            return new Course(shot.sources(), states);
        });
        double[][] norms = Draft.residuals(draft.primal())
                .norms(
                        skeleton,
                        response.factors(),
                        Stream.concat(shots.stream(), idle).toList(),
                        false);
        double[] squares = IntStream.range(0, norms[0].length)
                .mapToDouble(n -> Arrays.stream(norms, 0, shots.size())
                        .mapToDouble(shot -> shot[n] * shot[n])
                        .sum())
                .toArray();
        return Score.of(
                point,
                squares,
                ErrorMeasure.norm(List.<double[][]>of(Arrays.copyOfRange(norms, shots.size(), norms.length))),
                skeleton.timing());
    }

    private Function<double[], Score> change(Draft draft) {
        SmallSystem earlier = draft.system().leading(Math.max(1, (int) (draft.size() / FINER)));
        return point -> {
            List<double[][]> traces = draft.system().roughlyAt(point, fine).traces();
            return Score.of(
                    point,
                    ErrorMeasure.squaredMisses(
                            traces, earlier.roughlyAt(point, fine).traces()),
                    growing.enrichment().size(traces),
                    skeleton.timing());
        };
    }

    /** K + r D + r² M in the middle of the box, made symmetric. Projection is best in this norm, if it is one. */
    private double[][] energy(Draft draft) {
        double[][] sum = draft.system()
                .at(growing.sampler().centre())
                .sum(term -> term.factor().isImaginary() ? 0 : Norm.weight(skeleton.timing(), term.derivative()) / 2)
                .toArrays();
        Dense.addScaled(1, Dense.transpose(sum, sum.length), sum);
        return sum;
    }
}
