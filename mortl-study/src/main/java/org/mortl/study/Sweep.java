package org.mortl.study;

import java.util.List;
import java.util.Map;
import org.mortl.api.Traces;
import org.mortl.internal.analysis.sweep.SobolIndex;
import org.mortl.internal.study.sweep.SweepJob;

/**
 * A {@link ParametricModel}'s traces over its whole box. Saving it writes {@code mean.npy}, {@code std.npy},
 * {@code quantiles.npy}, {@code sobol.csv} and {@code report.html}. Each statistic comes as one set of traces for each
 * shot. In a harmonic case the mean has a real and an imaginary sample for each frequency, and the others have one.
 */
public final class Sweep extends Result {
    private final SweepJob job;

    Sweep(SweepJob job) {
        super(job.output());
        this.job = job;
    }

    /** The mean. */
    public List<Traces> mean() {
        return job.shaped(job.statistics().mean());
    }

    /** The standard deviation. */
    public List<Traces> standardDeviation() {
        return job.shaped(job.statistics().deviation());
    }

    /** The quantiles for 5, 50 and 95 %; in a harmonic case, those of the magnitude. */
    public List<List<Traces>> quantiles() {
        return job.statistics().quantiles().stream().map(job::shaped).toList();
    }

    /** The share of the variance, summed over all samples of all traces, that each parameter causes alone. */
    public Map<String, Double> firstIndices() {
        return job.indices(SobolIndex::first);
    }

    /** The share in which each parameter has a part. */
    public Map<String, Double> totalIndices() {
        return job.indices(SobolIndex::total);
    }
}
