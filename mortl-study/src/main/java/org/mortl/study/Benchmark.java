package org.mortl.study;

import java.util.OptionalDouble;
import org.mortl.internal.study.output.JobOutput;

/** The best times of a case's jobs, warm. Those of the line search are empty for a case that has none. */
public final class Benchmark extends Result {
    Benchmark(JobOutput output) {
        super(output);
    }

    /** One full solve of every shot, assembly included. */
    public double solveSeconds() {
        return figure("solve_seconds").orElseThrow();
    }

    /** The whole line search with its checks, but without making the observations or the direction. */
    public OptionalDouble lineSearchSeconds() {
        return figure("line_search_seconds");
    }

    /** Building the model over named parameters, with its checks. */
    public OptionalDouble buildSeconds() {
        return figure("build_seconds");
    }

    /** The built model's traces at one α, or at one point of many with its error bound. */
    public OptionalDouble evaluateSeconds() {
        return figure("evaluate_seconds");
    }

    /** The misfit's gradient over every shot, for a case with a model and observations. */
    public OptionalDouble gradientSeconds() {
        return figure("gradient_seconds");
    }

    private OptionalDouble figure(String name) {
        return figures().get(name) instanceof Double seconds ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }
}
