package org.mortl.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.study.compare.ModelErrors;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.Reports;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;

/** A model beside the full equation, at one α. All errors are relative, in the 2-norm, over all shots. */
public final class Comparison extends Result {
    private final ModelErrors errors;
    private final double offlineSeconds;
    private final Solution reduced;
    private final Solution full;

    private Comparison(JobOutput output, ModelErrors errors, double offlineSeconds, Solution reduced, Solution full) {
        super(output);
        this.errors = errors;
        this.offlineSeconds = offlineSeconds;
        this.reduced = reduced;
        this.full = full;
    }

    static Comparison of(OfflineStage offline, IntFunction<Model> models, double[] alpha, JobLog log) {
        CaseSetup setup = offline.setup();
        ModelErrors errors = ModelErrors.measure(offline, models, alpha, log);
        if (Double.isInfinite(errors.traceError())) {
            log.warn(TraceError.SILENCE);
        }
        double offlineSeconds = log.stages().getOrDefault(OfflineStage.STAGE, 0.0);
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("alpha", JobOutput.alpha(alpha));
        figures.put("basis_size", errors.basisSize());
        figures.put("trace_error", errors.traceError());
        figures.put("field_error_mean", errors.fields().mean());
        figures.put("field_error_global", errors.fields().global());
        figures.put("offline_seconds", offlineSeconds);
        figures.put("online_seconds", errors.onlineSeconds());
        figures.put("full_seconds", errors.fullSeconds());
        JobOutput.Origin origin = offline.origin(log.fork());
        JobOutput output = new JobOutput(origin, "compare", figures)
                .choosing(errors.choices())
                .writing(folder -> Exports.array(folder.resolve("traces.npy"), errors.reduced()))
                .writing(folder -> Exports.array(folder.resolve("traces_full.npy"), errors.full()))
                .reporting(page -> Reports.compare(page, setup.resolved(), setup.family(), alpha, errors));
        return new Comparison(
                output,
                errors,
                offlineSeconds,
                Solution.evaluated(origin, setup, models, alpha, errors.reduced()),
                Solution.full(origin, setup, alpha, setup.family().at(alpha), errors.full()));
    }

    /** The model's solution. */
    public Solution reduced() {
        return reduced;
    }

    /** The full equation's solution. */
    public Solution full() {
        return full;
    }

    /** The size of the largest basis of any window; 0 for a method that has none. */
    public int basisSize() {
        return errors.basisSize();
    }

    /** The error over all traces. */
    public double traceError() {
        return errors.traceError();
    }

    /** The error of the nodal field at steps 10, 20, …; 0 while the field is zero. */
    public TimeSeries fieldErrors() {
        return errors.fields().relative();
    }

    /** The mean of those errors where the field is not zero: the paper's measure, ruled by the faint first steps. */
    public double fieldErrorMean() {
        return errors.fields().mean();
    }

    /** The error of those fields taken together. */
    public double fieldErrorGlobal() {
        return errors.fields().global();
    }

    /** The time that building the model took. */
    public double offlineSeconds() {
        return offlineSeconds;
    }

    /** The time that the model's traces took. */
    public double onlineSeconds() {
        return errors.onlineSeconds();
    }

    /** The time that the full equation's traces took. */
    public double fullSeconds() {
        return errors.fullSeconds();
    }
}
