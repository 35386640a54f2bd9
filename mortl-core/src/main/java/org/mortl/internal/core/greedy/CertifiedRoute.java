package org.mortl.internal.core.greedy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.galerkin.Certificate;
import org.mortl.internal.core.galerkin.GalerkinModel;
import org.mortl.internal.core.galerkin.Residuals;
import org.mortl.internal.core.galerkin.SmallSystem;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Grows the basis where the bound is largest, until it meets the tolerance on fresh points. The probes stand in for the
 * residual's norm until the basis is compressed; only then is the exact norm set up, and tried on fresh points again.
 */
final class CertifiedRoute {
    /** Shares of the tolerance: for the bound before compression, and after it as the probes see it. */
    private static final double GROWN = 0.3;

    private static final double COMPRESSED = 0.5;

    /** A proof may take this many times the vectors that met the tolerance, and a few more. */
    private static final int MOST_MULTIPLE = 3;

    static final String INTERPOLATED = "a formula that mixes position and parameters is interpolated";

    private static final int SPARE_VECTORS = 60;
    private static final int MOST_TRIES = 4;

    /** With more readers or more of their steps, the dual problems cost more than they save. */
    private static final int MOST_DUALS = 40;

    private static final int MOST_DUAL_STEPS = 20_000;

    private final Growing growing;
    private final Proof proof;
    private final double interpolation;
    private final Skeleton skeleton;
    private final Candidates candidates;
    private final boolean withDuals;
    private final int courses;
    private final double[] readerNorms;
    private double affordable = Double.POSITIVE_INFINITY;

    /** The relative error that interpolated coefficients may add is part of the bound, which is then no proof. */
    CertifiedRoute(Growing growing, Proof proof, double interpolation) {
        this.interpolation = interpolation;
        this.growing = growing;
        this.proof = proof;
        skeleton = growing.system().skeleton();
        candidates = new Candidates(growing.sampler(), growing.goal().workers());
        withDuals = growing.readers() <= MOST_DUALS
                && (long) growing.readers() * skeleton.timing().equations() <= MOST_DUAL_STEPS;
        courses = skeleton.shots().size() + (withDuals ? growing.readers() : 0);
        readerNorms = growing.system().vectors().stream()
                .skip(skeleton.firstReader())
                .limit(withDuals ? 0 : growing.readers())
                .mapToDouble(reader -> {
                    double[] dense = reader.dense(growing.system().size());
                    proof.norm().solver().solve(dense);
                    return Math.sqrt(reader.dot(dense));
                })
                .toArray();
    }

    /** The model, unless a proof would take too many vectors. */
    Optional<GalerkinModel> run() {
        double tolerance = growing.goal().tolerance();
        growing.start(withDuals);
        double margin = 1;
        for (int tries = 0; tries < MOST_TRIES && grow(GROWN * margin * tolerance); tries++) {
            Draft draft = growing.basis().draft();
            int count = growing.confirming(draft.system().operations(courses), courses);
            Compression.Ordered ordered = new Compression(
                            draft,
                            candidates.draw(count),
                            withDuals,
                            Optional.empty(),
                            growing.goal().workers())
                    .within(
                            COMPRESSED * margin * tolerance,
                            (smaller, point, traces) -> probed(smaller, point).value());
            SmallSystem model = ordered.draft().system().leading(ordered.size());
            List<double[]> basis = growing.basis().combine(Arrays.copyOf(ordered.weights(), ordered.size()));
            Certificate certificate = certify(basis, ordered, margin * tolerance);
            Score worst = candidates.worst(point -> growing.score(model, certificate, point), count, count / 10);
            if (GalerkinModel.relative(worst.value(), 1) <= tolerance) {
                double checked = growing.check(model, worst.point());
                return checked <= GalerkinModel.relative(worst.value(), 1)
                        ? Optional.of(growing.finish(
                                model,
                                certificate,
                                basis,
                                checked,
                                worst.value(),
                                count,
                                interpolation > 0 ? Optional.of(INTERPOLATED) : Optional.empty()))
                        : Optional.empty();
            }
            margin *= Math.max(0.1, 0.8 * tolerance / worst.value());
        }
        return Optional.empty();
    }

    /** Whether the bound could be brought within a target. */
    private boolean grow(double target) {
        while (true) {
            Draft draft = growing.basis().draft();
            double operations = draft.system().operations(courses);
            int count = growing.effort().candidates(growing.order(), operations);
            Score worst = candidates.worst(point -> probed(draft, point), count, count);
            if (worst.value() <= target) {
                worst = candidates.worst(point -> probed(draft, point), growing.confirming(operations, courses), count);
                if (worst.value() <= target) {
                    return true;
                }
            }
            if (draft.size() > Math.min(affordable, 0.8 * growing.mostVectors())
                    && growing.tally().recent(2) <= growing.goal().tolerance()) {
                return false;
            }
            growing.visit(worst, -1, withDuals);
            if (growing.basis().size() == draft.size()) {
                return false;
            }
            if (growing.tally().recent(2) <= growing.goal().tolerance()) {
                affordable = Math.min(affordable, MOST_MULTIPLE * draft.size() + SPARE_VECTORS);
            }
        }
    }

    private Score probed(Draft draft, double[] point) {
        Residuals primal = Draft.residuals(draft.primal());
        return growing.score(
                draft.system(),
                certificate(primal, skeleton.isSymmetric() ? primal : Draft.residuals(draft.dual())),
                point);
    }

    private Certificate certify(List<double[]> basis, Compression.Ordered ordered, double tolerance) {
        // What the basis leaves out of a solution is about the residual; the tolerance allows some, whatever that is.
        double[] magnitudes = ordered.magnitudes();
        double residual = Math.max(
                Vectors.norm(Arrays.copyOfRange(magnitudes, basis.size(), magnitudes.length)),
                0.01 * (withDuals ? Math.sqrt(tolerance) : tolerance));
        double allowed = Math.min(residual, withDuals ? Math.sqrt(tolerance) : tolerance);
        double[] needed =
                Arrays.stream(magnitudes).map(magnitude -> allowed / magnitude).toArray();
        List<SparseVector> vectors = growing.system()
                .vectors()
                .subList(0, withDuals ? growing.system().vectors().size() : skeleton.firstReader());
        Function<Boolean, Residuals> residuals = transposed -> ResidualSpace.of(
                growing.basis().supports(transposed),
                vectors,
                basis,
                needed,
                proof.norm(),
                growing.goal().workers());
        Residuals primal = residuals.apply(false);
        return certificate(primal, skeleton.isSymmetric() || !withDuals ? primal : residuals.apply(true));
    }

    private Certificate certificate(Residuals primal, Residuals dual) {
        return new Certificate(
                skeleton,
                proof.coercivity(),
                primal,
                dual,
                readerNorms,
                growing.enrichment().rounding(),
                interpolation);
    }
}
