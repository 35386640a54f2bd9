package org.mortl.internal.study.gradient;

import java.util.Map;
import org.mortl.api.Grid;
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
 * @param values dJ/dθ at each node
 */
public record GradientJob(JobOutput output, double misfit, Grid values) {
    /** Checks the case, and then computes both. */
    public static GradientJob run(CaseSetup setup) {
        setup.observed().checkGradient();
        ResolvedCase observed = setup.observed().observing();
        JobLog log = setup.log().fork();
        var found = log.time("gradient", () -> observed.gradient(observed.theta(), setup.workers(), log));
        FitReview review = new FitReview(setup, observed.observed(), found.agreement(), found.agreement());
        review.warn(log);
        Nodes nodes = observed.problem().nodes();
        JobOutput output = new JobOutput(new JobOutput.Origin(setup, log), "gradient", Map.of("misfit", found.misfit()))
                .writing(folder -> Exports.grid(folder.resolve("gradient.npy"), found.slope(), nodes))
                .writing(review::writeWavelets);
        return new GradientJob(output, found.misfit(), nodes.grid(found.slope()));
    }
}
