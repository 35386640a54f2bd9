package org.mortl.internal.study.calibrate;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.mortl.api.Numbers;
import org.mortl.api.Traces;
import org.mortl.internal.analysis.calibration.BestFit;
import org.mortl.internal.analysis.calibration.Estimate;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.ParameterBox.Parameter;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.inversion.FittedWavelet;
import org.mortl.internal.memory.Heap;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.parametric.BoxBuildJob;
import org.mortl.internal.study.review.FitReview;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * A case's named parameters, fitted to its observations.
 *
 * @param before the model's traces at the parameters' own values
 * @param review the misfits of those and of the answer
 * @param log what it said and took
 */
public record CalibrateJob(BoxModel model, BestFit fit, List<Traces> before, FitReview review, JobLog log) {
    /** The copies of all traces that a descent holds: so many for each parameter, and so many more. */
    private static final int COPIES_EACH = 4;

    private static final int COPIES = 10;

    /** Builds the case's model, and fits it. */
    public static CalibrateJob run(CaseSetup setup) {
        ParameterBox parameters = BoxBuildJob.requireParameters(setup, "calibrate");
        int starts = setup.settings().get(CalibrateTable.STARTS);
        setup.observed().check();
        Heap.require(
                (double) Double.BYTES
                        * setup.resolved().survey().traceCount()
                        * setup.resolved().problem().time().count()
                        * (COPIES_EACH * parameters.size() + COPIES)
                        * (1 + Math.min(setup.workers().threads(), Math.max(starts, parameters.size()))),
                "the traces' derivatives in " + Numbers.count(parameters.size(), "parameter"));
        ResolvedCase resolved = setup.observed().observing();
        CaseRecords records = new CaseRecords(
                resolved.misfit(),
                resolved.observed(),
                resolved.misfit() instanceof FittedWavelet
                        ? OptionalDouble.empty()
                        : setup.observed().knownNoise());
        BoxBuildJob built = BoxBuildJob.run(setup, false, "calibrate");
        BoxModel model = built.model().withoutBasis();
        JobLog log = built.log();
        String checking = "checking by full solves";
        Function<double[], List<Traces>> solve = point ->
                log.time(checking, () -> resolved.solve(resolved.thetaAt(point), checking, setup.workers(), log));
        BestFit fit = log.time("fitting", () -> BestFit.of(model, records, solve, starts, setup.workers(), log));
        List<Traces> before = model.traces(parameters.values());
        CalibrateJob job = new CalibrateJob(
                model,
                fit,
                before,
                new FitReview(setup, resolved.observed(), records.agreement(before), records.agreement(fit.traces())),
                log);
        job.warn(records);
        return job;
    }

    /** Something of each parameter's estimate, by its name. */
    public <T> Map<String, T> named(Function<Estimate, T> part) {
        Map<String, T> named = new LinkedHashMap<>();
        model.parameters()
                .names()
                .forEach(name -> named.put(name, part.apply(fit.estimates().get(named.size()))));
        return Collections.unmodifiableMap(named);
    }

    /** The names that the data cannot fix. */
    public List<String> undetermined() {
        return List.copyOf(
                Maps.filterValues(named(Estimate::determined), fixed -> !fixed).keySet());
    }

    /** Its summary and report. */
    public JobOutput output() {
        Map<String, Object> figures = new LinkedHashMap<>(JobOutput.at(model.parameters(), fit.point()));
        figures.put("intervals", named(estimate -> List.of(estimate.lower(), estimate.upper())));
        figures.put("undetermined", undetermined());
        figures.put("at_range_end", atRangeEnd());
        figures.put("misfit", review.after().misfit());
        figures.put("misfit_start", review.before().misfit());
        figures.put("noise", fit.noise().sigma());
        figures.put("basis_size", model.quality().basisSize());
        figures.put("checked_error", fit.checkedError());
        return new JobOutput(new JobOutput.Origin(review.setup(), log), "calibrate", figures)
                .choosing(model.quality().choices())
                .writing(review::writeWavelets)
                .reporting(page -> new CalibrateReport(this).addTo(page));
    }

    /** The determined parameters that would leave their ranges if they could. */
    List<String> atRangeEnd() {
        return Streams.zip(model.parameters().parameters().stream(), fit.estimates().stream(), CalibrateJob::nameAtEnd)
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> nameAtEnd(Parameter parameter, Estimate estimate) {
        return Optional.of(parameter.name())
                .filter(name -> estimate.determined()
                        && (estimate.value() == parameter.lower() || estimate.value() == parameter.upper()));
    }

    private void warn(CaseRecords records) {
        String left = Numbers.brief(100 * fit.unexplained(), 2) + " % of the data's norm";
        switch (fit.noise().verdict()) {
            case POOR ->
                log.warn((records.norm() == 0
                                ? "the fit is poor: every observed sample that counts is zero"
                                : "the fit is poor: it leaves " + left + " unexplained")
                        + (records.noise().isPresent() ? ", more than their noise can" : "")
                        + ". The answer and its intervals hold only if the rest is noise; check the data, their units"
                        + " and the ranges, or raise " + CalibrateTable.STARTS.name());
            case CORRELATED ->
                log.warn("the residual, " + left + ", runs on from sample to sample. The intervals allow for noise"
                        + " of that kind, but not for an equation that misses something");
            case UNTESTED ->
                log.warn("the parameters can fit any " + Numbers.count(Math.round(records.count()), "value")
                        + ", so nothing tells the data's noise, and the intervals take them as exact; add outputs");
            case GOOD -> {}
        }
        if (!undetermined().isEmpty()) {
            log.warn("the data do not determine " + String.join(", ", undetermined())
                    + ": other values fit as well, within the noise and the model's error");
        }
        if (!atRangeEnd().isEmpty()) {
            log.warn("the answer lies at the end of the range of " + String.join(", ", atRangeEnd())
                    + "; a better fit may lie beyond, and the interval stops there");
        }
        if (fit.checkedError() > model.quality().tolerance()) {
            log.warn("at the answer the model's error is " + Numbers.brief(fit.checkedError(), 2)
                    + ", beyond the tolerance of "
                    + Numbers.brief(model.quality().tolerance())
                    + "; lower reduction.tolerance");
        }
    }
}
