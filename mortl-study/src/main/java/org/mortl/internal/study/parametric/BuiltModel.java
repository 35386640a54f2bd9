package org.mortl.internal.study.parametric;

import com.google.common.collect.ImmutableMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.build.ModelFile;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * A model over named parameters, just built or read from its file: what every online job starts from.
 *
 * @param origin its case, and the log from which each job forks its own
 * @param resolved the whole case, which only fields need
 * @param plugins those of this process
 */
public record BuiltModel(
        JobOutput.Origin origin, ModelFile file, Supplier<ResolvedCase> resolved, Supplier<Plugins> plugins) {
    /** The refusal of a model along directions. */
    public static InputException noParameters() {
        return new InputException(
                "the model was built along directions, and has no named parameters; expected a model of a case with"
                        + " parameters. This one can only be evaluated, with --alpha");
    }

    /** The model. */
    public BoxModel model() {
        return file.overBox().orElseThrow();
    }

    /** The origin of one more job, with a log of its own. */
    public JobOutput.Origin fork() {
        return new JobOutput.Origin(
                origin.caseName(),
                origin.settings(),
                origin.threads(),
                origin.log().fork());
    }

    /** The threads. */
    public Workers workers() {
        return new Workers(origin.threads());
    }

    /** Refuses a step along a direction, which a model over parameters does not have. */
    public BuiltModel withoutStep(double[] alpha) {
        if (Vectors.largest(alpha) != 0) {
            throw new InputException("--alpha is " + Numbers.brief(alpha)
                    + ", but the model has named parameters and no direction; give their values by name, as with --at");
        }
        return this;
    }

    /** The traces where some parameters have these values, and the others their own. */
    public TraceOutput evaluate(Map<String, Double> given) {
        BoxModel model = model();
        ParameterBox parameters = model.parameters();
        double[] point = parameters.requireInside(parameters.point(given, "--at"), "--at");
        JobOutput.Origin own = fork();
        BoxModel.Bounded found = own.log().time("evaluating the model", () -> model.evaluate(point));
        doubt(found.bound(), point).ifPresent(own.log()::warn);
        Map<String, Object> figures =
                TraceOutput.figures(JobOutput.at(parameters, point), found.traces(), file.survey());
        figures.putAll(figures(found.bound(), found.certified()));
        return new TraceOutput(
                new JobOutput(own, "evaluate", figures),
                found.traces(),
                file.survey(),
                resolved,
                (shot, stride) -> model.fields(point, shot, stride).or(() -> solvedFields(point, shot, stride)));
    }

    /** A saved interpolant has no basis, so its fields take a full solve. */
    private Optional<Iterator<double[]>> solvedFields(double[] point, int shot, int stride) {
        return Optional.of(resolved)
                .filter(unused -> !file.arrays().isEmpty())
                .map(Supplier::get)
                .map(saved -> new FullModel(saved.dynamics(), saved.thetaAt(point))
                        .fields(saved.shots().get(shot), stride, workers()));
    }

    /** The figures that say what an evaluation is worth. */
    Map<String, Object> figures(double bound, boolean certified) {
        return ImmutableMap.of(
                "basis_size",
                model().quality().basisSize(),
                "checked_error",
                model().quality().checkedError(),
                "error_bound",
                bound,
                "certified",
                certified);
    }

    /** The warning that a point needs, if its bound is beyond the tolerance. */
    public Optional<String> doubt(double bound, double[] point) {
        double tolerance = model().quality().tolerance();
        return bound <= tolerance
                ? Optional.empty()
                : Optional.of("at " + model().parameters().describe(point) + " the error "
                        + (Double.isFinite(bound) ? "may be " + Numbers.brief(bound, 2) : "has no bound")
                        + ", beyond the tolerance of " + Numbers.brief(tolerance) + "; check that point with solve");
    }
}
