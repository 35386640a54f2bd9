package org.mortl.internal.core;

import java.util.List;
import org.mortl.api.ComputationException;
import org.mortl.api.Traces;
import org.mortl.internal.linalg.kernels.Vectors;

/** The measure of accuracy throughout: ‖û − u‖ / ‖u‖ over all traces. */
public final class TraceError {
    /** Why an error is infinite. */
    public static final String SILENCE = "the full solve's traces are zero throughout, so no error relative to them can"
            + " be measured; raise time.steps until a signal reaches the receivers, or move them";

    private TraceError() {}

    /** The error over several shots; 0 if both are silent, and infinite if only the truth is. */
    public static double of(List<Traces> approximate, List<Traces> truth) {
        double miss = 0;
        double size = 0;
        for (int shot = 0; shot < truth.size(); shot++) {
            double[][] traces = truth.get(shot).values();
            for (int receiver = 0; receiver < traces.length; receiver++) {
                miss += Vectors.squaredDistance(approximate.get(shot).values()[receiver], traces[receiver]);
                size += Vectors.dot(traces[receiver], traces[receiver]);
            }
        }
        return miss == 0 ? 0 : Math.sqrt(miss / size);
    }

    /** The error of one shot. */
    public static double of(Traces approximate, Traces truth) {
        return of(List.of(approximate), List.of(truth));
    }

    /** Fails a computation whose traces have left the range of floating point, or soon will when squared. */
    public static void requireFinite(double[][] traces) {
        for (double[] trace : traces) {
            if (!Double.isFinite(Vectors.dot(trace, trace))) {
                throw new ComputationException("the solution grew without bound; check the time step, the signs of the"
                        + " equation's coefficients and the size of its sources");
            }
        }
    }
}
