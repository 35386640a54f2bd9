package org.mortl.internal.study.gradient;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mortl.api.Grid;
import org.mortl.api.Sampling;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.review.FitReview;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * The misfit and its gradient at θ₀, by the adjoint method.
 *
 * @param output its summary and files
 * @param misfit J
 * @param fields dJ/dθ at each node, for each field; for a problem with no model, one row with the derivative in each
 * named parameter
 */
public record GradientJob(JobOutput output, double misfit, List<Grid> fields) {
    /** Checks the case, and then computes both. */
    public static GradientJob run(CaseSetup setup) {
        setup.observed().checkGradient();
        ResolvedCase observed = setup.observed().observing();
        JobLog log = setup.log().fork();
        var found = log.time("gradient", () -> observed.gradient(observed.theta(), setup.workers(), log));
        FitReview review = new FitReview(setup, observed.observed(), found.agreement(), found.agreement());
        review.warn(log);
        Nodes nodes = observed.problem().nodes();
        int length = observed.problem().fieldLength(found.slope());
        double[] fields = Arrays.copyOf(found.slope(), length);
        double[] named = setup.parameters().family(observed.dynamics().equation(), fields).directions().stream()
                .mapToDouble(unit -> Vectors.dot(unit, found.slope()))
                .toArray();
        Map<String, Object> figures = new LinkedHashMap<>(Map.of("misfit", found.misfit()));
        if (named.length > 0) {
            figures.put("gradient", setup.parameters().named(named));
        }
        List<Grid> grids = nodes.split(fields, observed.problem().medium().size()).stream()
                .map(nodes::totals)
                .toList();
        GradientPictures pictures = new GradientPictures(observed, fields);
        JobOutput output = new JobOutput(new JobOutput.Origin(setup, log), "gradient", figures)
                .writing(folder -> {
                    if (length > 0) {
                        Exports.grids(folder.resolve("gradient.npy"), grids, nodes);
                        Exports.onMesh(folder.resolve("gradient.vtu"), pictures.named(), nodes);
                    } else {
                        Npy.write(folder.resolve("gradient.npy"), named);
                    }
                })
                .writing(review::writeWavelets);
        return new GradientJob(
                length > 0 && nodes.axes().isEmpty()
                        ? output.reporting(page -> pictures.addTo(page, found.misfit()))
                        : output,
                found.misfit(),
                length > 0
                        ? grids
                        : List.of(new Grid(
                                new Sampling(Math.max(1, named.length), 1, 0).values(),
                                new double[1],
                                Arrays.copyOf(named, Math.max(1, named.length)))));
    }
}
