package org.mortl.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the files that a problem's settings name, in any supported format, and takes its warnings. */
public interface Inputs {
    /** The grid in the file that {@code file} names, spanning the domain, at the nodes; empty if the key is unset. */
    Optional<double[]> field(Setting<Path> file);

    /**
     * The time series in the file that {@code file} names; empty if the key is unset. A file with no times of its own
     * is taken to be sampled at the solver's step, and any other is brought to that step by a band-limited filter.
     */
    Optional<TimeSeries> series(Setting<Path> file);

    /** The case's named parameters, in the order given. */
    default Map<String, Coefficient> parameters() {
        return Map.of();
    }

    /** The least and the greatest value of each named parameter. */
    default Map<String, List<Double>> ranges() {
        return Map.of();
    }

    /** Whether the case asks for a state of rest, in which the terms on time derivatives play no part. */
    default boolean isSteady() {
        return false;
    }

    /** The frequencies in hertz, if the case is solved at those and not in time. */
    default double[] frequencies() {
        return new double[0];
    }

    /** θ₀: the fields of the case's starting model, one after another; empty if they are not known. */
    default Optional<double[]> model() {
        return Optional.empty();
    }

    /**
     * One of the problem's properties, as what its quantity is {@link Quantity#mapped} to; empty if the case does not
     * give it. It may follow the named parameters.
     */
    default Optional<Coefficient> property(MaterialProperty property) {
        return Optional.empty();
    }

    /**
     * The matrix in a file, whose path is as the settings give it.
     *
     * @param key the key that names the file, for messages
     * @param variable which matrix, of a file that names them
     */
    default SparseMatrix matrix(String key, Path file, Optional<String> variable) {
        throw new InputException(key + " names " + file + ", but these inputs read no matrices");
    }

    /** The names of the matrices in a file; none if its format names none. */
    default List<String> variables(String key, Path file) {
        return List.of();
    }

    /** Tells the user of something doubtful in the settings. */
    default void warn(String message) {}

    /** Inputs for a case that names no file. */
    static Inputs none() {
        return new Inputs() {
            @Override
            public Optional<double[]> field(Setting<Path> file) {
                return Optional.empty();
            }

            @Override
            public Optional<TimeSeries> series(Setting<Path> file) {
                return Optional.empty();
            }
        };
    }
}
