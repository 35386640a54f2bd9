package org.mortl.study;

import org.mortl.api.TimeSeries;
import org.mortl.internal.study.compare.CompareJob;
import org.mortl.internal.study.compare.ModelErrors;

/** A model beside the full equation, at one α. All errors are relative, in the 2-norm, over all shots. */
public final class Comparison extends Result {
    private final ModelErrors errors;
    private final double offlineSeconds;
    private final Solution reduced;
    private final Solution full;

    Comparison(CompareJob job) {
        super(job.output());
        errors = job.errors();
        offlineSeconds = job.offlineSeconds();
        reduced = new Solution(job.reduced());
        full = new Solution(job.full());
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
