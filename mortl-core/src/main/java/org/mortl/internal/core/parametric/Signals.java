package org.mortl.internal.core.parametric;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;

/** Orthonormal signals, added as they are needed to hold sets of traces. */
final class Signals {
    private final int length;
    private final List<double[]> signals = new ArrayList<>();

    /** The transpose of the first signals. It is made again only when it lacks many, as that takes a pass over all. */
    private double[][] columns;

    private static final int MOST_BEHIND = 16;

    Signals(int length) {
        this.length = length;
        columns = new double[length][0];
    }

    /** Adds signals until they hold the traces to a relative accuracy; false if they would be too many. */
    boolean extend(double[][] traces, double accuracy, int most) {
        double allowed = accuracy * accuracy * Arrays.stream(squares(traces)).sum();
        double[][] rest = Arrays.stream(traces).map(double[]::clone).toArray(double[][]::new);
        if (signals.size() > columns[0].length + MOST_BEHIND) {
            columns = Dense.transpose(rows(), length);
        }
        int covered = columns[0].length;
        if (covered > 0) {
            Dense.addScaled(-1, Dense.times(Dense.times(traces, columns), Arrays.copyOf(rows(), covered)), rest);
        }
        signals.subList(covered, signals.size()).forEach(signal -> remove(signal, rest));
        for (double[] squares = squares(rest); Arrays.stream(squares).sum() > allowed; squares = squares(rest)) {
            if (signals.size() >= most) {
                return false;
            }
            double[] fresh = rest[Doubles.indexOf(squares, Doubles.max(squares))].clone();
            signals.forEach(signal -> remove(signal, fresh));
            Vectors.scale(1 / Vectors.norm(fresh), fresh);
            signals.add(fresh);
            remove(fresh, rest);
        }
        return true;
    }

    double[][] rows() {
        return signals.toArray(double[][]::new);
    }

    private static void remove(double[] signal, double[]... traces) {
        for (double[] trace : traces) {
            Vectors.addScaled(-Vectors.dot(trace, signal), signal, trace);
        }
    }

    private static double[] squares(double[][] traces) {
        return Arrays.stream(traces)
                .mapToDouble(trace -> Vectors.dot(trace, trace))
                .toArray();
    }
}
