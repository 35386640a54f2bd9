package org.mortl.internal.core.model;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;

/** One shot's traces for any α in a box. It is immutable, so threads may share it. */
public interface Model {
    /** The α that may be asked for. */
    Box box();

    /** The traces at α. */
    Traces traces(double[] alpha);

    /**
     * The solution's unknowns at samples 0, stride, 2 stride, …, each computed when it is asked for; empty unless the
     * model was built, or saved, with its fields.
     */
    Optional<Iterator<double[]>> fields(double[] alpha, int stride);

    /** The size of the largest window's basis; 0 if the method has none. */
    default int basisSize() {
        return 0;
    }

    /** The comparison with full solves that was made while building, if the method promises a tolerance. */
    default Optional<Check> check() {
        return Optional.empty();
    }

    /** The α whose full solves the model was built from. */
    default List<double[]> seen() {
        return List.of();
    }

    /** What was chosen or used, by name, for the summary: numbers and words. */
    default Map<String, Object> choices() {
        return Map.of();
    }

    /**
     * A measured error.
     *
     * @param error the largest trace error against the full solves
     * @param alpha where it was found
     */
    record Check(double error, double[] alpha) {}
}
