package org.mortl.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.mortl.api.TimeSeries;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.study.Errors;
import org.mortl.internal.study.Journal;
import org.mortl.internal.study.Offline;
import org.mortl.internal.study.Resolver;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.Outcome;
import org.mortl.internal.study.output.Reports;

/** A model beside the full equation, at one α. All errors are relative, in the 2-norm, over all shots. */
public final class Comparison extends Result {
    private final Errors errors;
    private final double offlineSeconds;
    private final Solution reduced;
    private final Solution full;

    private Comparison(Outcome outcome, Errors errors, double offlineSeconds, Solution reduced, Solution full) {
        super(outcome);
        this.errors = errors;
        this.offlineSeconds = offlineSeconds;
        this.reduced = reduced;
        this.full = full;
    }

    static Comparison of(Offline offline, IntFunction<Model> models, double[] alpha, Journal journal) {
        Resolver resolver = offline.resolver();
        Errors errors = Errors.measure(offline, models, alpha, journal);
        if (Double.isInfinite(errors.traceError())) {
            journal.warn(TraceError.SILENCE);
        }
        double offlineSeconds = journal.stages().getOrDefault(Offline.STAGE, 0.0);
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("alpha", Outcome.alpha(alpha));
        figures.put("basis_size", errors.basisSize());
        figures.put("trace_error", errors.traceError());
        figures.put("field_error_mean", errors.fields().mean());
        figures.put("field_error_global", errors.fields().global());
        figures.put("offline_seconds", offlineSeconds);
        figures.put("online_seconds", errors.onlineSeconds());
        figures.put("full_seconds", errors.fullSeconds());
        Outcome.Origin origin = offline.origin(journal.fork());
        Outcome outcome = new Outcome(origin, "compare", figures)
                .choosing(errors.choices())
                .writing(folder -> Exports.array(folder.resolve("traces.npy"), errors.reduced()))
                .writing(folder -> Exports.array(folder.resolve("traces_full.npy"), errors.full()))
                .reporting(page -> Reports.compare(page, resolver.resolved(), resolver.family(), alpha, errors));
        return new Comparison(
                outcome,
                errors,
                offlineSeconds,
                Solution.evaluated(origin, resolver, models, alpha, errors.reduced()),
                Solution.full(origin, resolver, alpha, resolver.family().at(alpha), errors.full()));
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
