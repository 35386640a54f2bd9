package org.mortl.internal.io.format;

import java.util.Arrays;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.data.TraceData;

/** Questions times that a file gives with no unit. They are taken as seconds, where that makes sense of the run. */
public final class BareTimes {
    /** What to do about it. */
    public static final String REMEDY = "put the times in the first column of a text table,"
            + " and head it t_s, t_ms or t_us, or sample if it only counts";

    /** Milliseconds read as seconds give a file whose step is this many of the solver's, and far more. */
    private static final double COARSE = 20;

    /** They also make it outlast the run this many times. */
    private static final double LONG = 5;

    private static final int LEAST_SAMPLES = 8;
    private static final double FAINT = 0.1;

    private BareTimes() {}

    /** The same traces, unless their times cannot be seconds. */
    public static TraceData review(Source source, TraceData traces) {
        Sampling own = traces.sampling(0, 1);
        Sampling run = source.run().orElse(own);
        if (run.count() == 1
                || own.count() < LEAST_SAMPLES
                || own.step() < COARSE * run.step()
                || own.last() < LONG * run.last()) {
            return traces;
        }
        String doubt = "its times have no unit, and as seconds they reach " + Numbers.brief(own.last())
                + " s in steps of " + Numbers.brief(own.step()) + " s, while the run ends at "
                + Numbers.brief(run.last()) + " s; " + REMEDY;
        if (own.step() > run.last() || peak(traces, own, run) < FAINT * peak(traces, own, own)) {
            throw source.refusal(doubt);
        }
        source.warn(doubt);
        return traces;
    }

    private static double peak(TraceData traces, Sampling own, Sampling within) {
        return Arrays.stream(traces.values())
                .mapToDouble(trace -> Axes.peak(trace, own, within.first(), within.last()))
                .max()
                .orElse(0);
    }
}
