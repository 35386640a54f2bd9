package org.mortl.internal.core.greedy;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Numbers;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Decomposition;
import org.mortl.internal.core.affine.Sampler;
import org.mortl.internal.core.galerkin.GalerkinModel;
import org.mortl.internal.core.galerkin.Growth;
import org.mortl.internal.core.galerkin.SmallSystem;

/** Builds one small system for a box of parameters: with a proof of its error if there is one at a fair price. */
public final class Greedy {
    /** An interpolated coefficient is first held to this share of the tolerance, and then to this share of that. */
    private static final double INTERPOLATION = 1e-2;

    /** An interpolated coefficient's error counts so many times in that of the traces. */
    private static final double AMPLIFICATION = 10;

    private static final double FINEST_INTERPOLATION = 1e-13;
    private static final int POINTS_FOR_GROWTH = 12;

    private Greedy() {}

    /** The model, with its basis. */
    public static GalerkinModel build(Goal goal) {
        Tally tally = new Tally(goal);
        for (double accuracy = INTERPOLATION * goal.tolerance(); ; accuracy *= INTERPOLATION) {
            Decomposition parts = new Decomposition(
                    goal.dynamics(),
                    goal.shots(),
                    goal.parameters(),
                    goal.fields(),
                    Math.max(accuracy, FINEST_INTERPOLATION));
            Optional<GalerkinModel> model = build(parts, goal, tally);
            if (model.isPresent()) {
                goal.monitor().progress("building the model", 1);
                warnOfGrowth(model.get().system(), goal);
                return model.get();
            }
            if (accuracy < FINEST_INTERPOLATION) {
                throw tally.outOfReach(
                        tally.recent(1),
                        "and a formula that mixes position and parameters cannot be interpolated more finely");
            }
        }
    }

    private static Optional<GalerkinModel> build(Decomposition parts, Goal goal, Tally tally) {
        AffineSystem system = parts.system();
        List<String> reasons =
                new ArrayList<>(List.of("a proof would take many times the vectors, or more digits than there are"));
        double interpolation = AMPLIFICATION * parts.error();
        Optional<Proof> proof = Proof.find(system, tally, goal.workers(), reasons::add);
        if (interpolation > 0) {
            reasons.add(CertifiedRoute.INTERPOLATED);
        }
        Norm norm = proof.map(Proof::norm)
                .orElseGet(() -> Norm.diagonal(system, new Sampler(goal.parameters(), 0).centre(), goal.workers()));
        Growing growing = Growing.of(system, norm, goal, tally);
        return proof.flatMap(found -> new CertifiedRoute(growing, found, interpolation).run())
                .or(() -> new EstimatedRoute(growing).run(interpolation, reasons.get(reasons.size() - 1)));
    }

    private static void warnOfGrowth(SmallSystem model, Goal goal) {
        List<double[]> points = new Sampler(goal.parameters(), 3).draw(POINTS_FOR_GROWTH);
        double[] rates = Doubles.toArray(goal.workers()
                .map(points.size(), k -> Growth.rate(model, points.get(k)).orElse(0)));
        double fastest = Doubles.max(rates);
        if (fastest > 0) {
            double[] point = points.get(Doubles.indexOf(rates, fastest));
            goal.monitor()
                    .warn("the reduced model is unstable"
                            + (point.length == 0
                                    ? ""
                                    : " at " + goal.parameters().describe(point)) + ": a mode grows at "
                            + Numbers.brief(fastest, 2) + " per second. The tolerance holds on this case's own "
                            + (goal.dynamics().isHarmonic() ? "frequencies" : "record")
                            + ", but an exported model must not be run over a longer time");
        }
    }
}
