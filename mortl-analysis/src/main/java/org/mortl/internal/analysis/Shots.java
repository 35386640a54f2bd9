package org.mortl.internal.analysis;

import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.mortl.api.Traces;
import org.mortl.internal.linalg.dense.Dense;

/** The traces of all shots as one vector. */
public final class Shots {
    private Shots() {}

    /** All samples, trace after trace. */
    public static double[] joined(List<Traces> shots) {
        return Doubles.concat(
                shots.stream().flatMap(shot -> Arrays.stream(shot.values())).toArray(double[][]::new));
    }

    /** first + factor · second. */
    public static List<Traces> sum(List<Traces> first, double factor, List<Traces> second) {
        return Streams.zip(first.stream(), second.stream(), (a, b) -> {
                    double[][] values =
                            Arrays.stream(a.values()).map(double[]::clone).toArray(double[][]::new);
                    Dense.addScaled(factor, b.values(), values);
                    return new Traces(a.time(), values);
                })
                .toList();
    }
}
