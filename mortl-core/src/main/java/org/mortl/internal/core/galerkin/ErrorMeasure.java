package org.mortl.internal.core.galerkin;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.linalg.kernels.Vectors;

/** Says how far a reduced model's traces are from the full system's. */
public sealed interface ErrorMeasure permits Certificate, NestedEstimate {
    /** The distance, over all samples of all shots; it is not finite where nothing is known. */
    double distance(Response response, List<double[][]> traces);

    /** The traces of a response that this is to measure. */
    default List<double[][]> traces(Response response) {
        return response.traces();
    }

    /** Writes it. */
    void save(Archive archive);

    /** The norm of all samples of all shots. */
    static double norm(List<double[][]> traces) {
        double sum = 0;
        for (double[][] shot : traces) {
            for (double[] trace : shot) {
                sum += Vectors.dot(trace, trace);
            }
        }
        return Math.sqrt(sum);
    }

    /** For each sample, the squared distance of two sets of traces. */
    static double[] squaredMisses(List<double[][]> traces, List<double[][]> others) {
        double[] squares = new double[traces.get(0)[0].length];
        for (int shot = 0; shot < traces.size(); shot++) {
            for (int row = 0; row < traces.get(shot).length; row++) {
                for (int sample = 0; sample < squares.length; sample++) {
                    double miss = traces.get(shot)[row][sample] - others.get(shot)[row][sample];
                    squares[sample] += miss * miss;
                }
            }
        }
        return squares;
    }

    /** The distance of two sets of traces. */
    static double between(List<double[][]> traces, List<double[][]> others) {
        return Math.sqrt(Arrays.stream(squaredMisses(traces, others)).sum());
    }
}
