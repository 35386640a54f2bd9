package org.mortl.study;

import java.util.List;
import java.util.Map;
import org.mortl.internal.analysis.calibration.Estimate;
import org.mortl.internal.study.calibrate.CalibrateJob;

/** The named parameters that fit a case's observations best. Saving it writes {@code report.html}. */
public final class Calibration extends Result {
    private final CalibrateJob job;

    Calibration(CalibrateJob job) {
        super(job.output());
        this.job = job;
    }

    /** Each parameter's value, by its name. */
    public Map<String, Double> parameters() {
        return job.named(Estimate::value);
    }

    /** The two ends of each parameter's 95 % interval. */
    public Map<String, double[]> intervals() {
        return job.named(estimate -> new double[] {estimate.lower(), estimate.upper()});
    }

    /** The parameters that the observations cannot fix. Their values are one answer among many. */
    public List<String> undetermined() {
        return job.undetermined();
    }

    /** J of a full solve at the answer. */
    public double misfit() {
        return job.review().after().misfit();
    }

    /** The reduced model's trace error against that solve. */
    public double checkedError() {
        return job.fit().checkedError();
    }
}
