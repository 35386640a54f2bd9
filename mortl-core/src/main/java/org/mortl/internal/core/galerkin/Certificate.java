package org.mortl.internal.core.galerkin;

import com.google.common.collect.ObjectArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mortl.internal.core.Readout;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.galerkin.Response.Course;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A proof, for a coercive equation, steady or parabolic. With the residual r in the norm dual to X, the field's error
 * is at most ‖r‖ / α. A reading's error is the dual solution times r; Galerkin's condition takes the reduced dual
 * solution out of that, and leaves at most ‖dual residual‖ ‖r‖ / α. In time the product is a convolution, so by Young's
 * inequality it holds with the dual residuals summed over the steps, and the others taken in the 2-norm.
 *
 * @param primal the residuals of the shots
 * @param dual those of the dual problems: the same object if the system is symmetric
 * @param readerNorms if the dual problems are not solved, each reader's norm, which is its residual; otherwise none
 * @param rounding what rounding in the full system's matrix can do to zᵀKu, for z and u of norm 1
 * @param interpolation an estimate of the relative error from interpolated coefficients; unless it is 0, nothing is
 * proved
 */
public record Certificate(
        Skeleton skeleton,
        Coercivity coercivity,
        Residuals primal,
        Residuals dual,
        double[] readerNorms,
        double rounding,
        double interpolation)
        implements ErrorMeasure {
    /** The states come first, since the residual needs them too. */
    @Override
    public List<double[][]> traces(Response response) {
        Objects.requireNonNull(response.shots());
        return response.traces();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public double distance(Response response, List<double[][]> traces) {
        double[] factors = response.factors();
        double alpha = coercivity.at(factors);
        if (!(alpha > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        List<Course> shots = response.shots();
        List<Course> duals = readerNorms.length == 0 ? response.duals() : List.of();
        double[][] norms = primal == dual
                ? primal.norms(
                        skeleton,
                        factors,
                        Stream.concat(shots.stream(), duals.stream()).toList(),
                        true)
                : ObjectArrays.concat(
                        primal.norms(skeleton, factors, shots, true),
                        dual.norms(skeleton, factors, duals, true),
                        double[].class);
        double[] dualResiduals = Arrays.copyOf(readerNorms, readerNorms.length + duals.size());
        double[] dualSizes =
                Arrays.stream(dualResiduals).map(norm -> norm / alpha).toArray();
        for (int k = 0; k < duals.size(); k++) {
            for (int n = 0; n < norms[0].length; n++) {
                dualResiduals[k] += norms[shots.size() + k][n];
            }
            for (double[] state : duals.get(k).states()) {
                dualSizes[k] += Vectors.norm(state);
            }
        }
        double squared = 0;
        for (int shot = 0; shot < shots.size(); shot++) {
            double fieldError = Vectors.norm(norms[shot]) / alpha;
            double noise = rounding
                    * coercivity.stiffest(factors)
                    * ErrorMeasure.norm(List.<double[][]>of(shots.get(shot).states()));
            Skeleton.Experiment experiment = skeleton.shots().get(shot);
            double[] byRow = new double[experiment.readout().rows()];
            for (Readout.Link link : experiment.readout().links()) {
                if (link.source() < experiment.readers().length) {
                    int reader = experiment.readers()[link.source()] - skeleton.firstReader();
                    byRow[link.row()] += Math.abs(skeleton.value(link.factor(), response.point()))
                            * (dualResiduals[reader] * fieldError + dualSizes[reader] * noise);
                }
            }
            squared += Vectors.dot(byRow, byRow);
        }
        return Math.sqrt(squared) + interpolation * ErrorMeasure.norm(traces);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void save(Archive archive) {
        archive.putMatrix("coercivity", new double[][] {coercivity.centre(), coercivity.least(), coercivity.most()});
        primal.save(archive.in("primal"));
        if (dual != primal) {
            dual.save(archive.in("dual"));
        }
        archive.put("reader_norms", readerNorms);
        archive.put("rounding", rounding, interpolation);
    }

    static Certificate restore(Skeleton skeleton, Archive archive) {
        double[][] bounds = archive.matrix("coercivity");
        Residuals primal = Residuals.restore(archive.in("primal"));
        return new Certificate(
                skeleton,
                new Coercivity(bounds[0], bounds[1], bounds[2]),
                primal,
                archive.in("dual").has("bands") ? Residuals.restore(archive.in("dual")) : primal,
                archive.array("reader_norms"),
                archive.array("rounding")[0],
                archive.array("rounding")[1]);
    }
}
