package org.mortl.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mortl.api.Coefficient;
import org.mortl.api.Inputs;
import org.mortl.api.MaterialProperty;
import org.mortl.api.Setting;
import org.mortl.api.SparseMatrix;
import org.mortl.api.TimeSeries;

/**
 * A test's own inputs, with what a case would add to them.
 *
 * @param values a usual value of each named parameter
 */
record TrialInputs(Inputs given, Map<String, Double> values, boolean isSteady, double[] frequencies) implements Inputs {
    @Override
    public Map<String, Coefficient> parameters() {
        Map<String, Coefficient> named = new TreeMap<>();
        values.keySet().forEach(name -> named.put(name, Coefficient.parameter(name)));
        return named;
    }

    @Override
    public Map<String, List<Double>> ranges() {
        Map<String, List<Double>> ranges = new TreeMap<>();
        values.forEach((name, value) ->
                ranges.put(name, List.of(value - 3 * Trial.spread(value), value + 3 * Trial.spread(value))));
        return ranges;
    }

    @Override
    public Optional<double[]> field(Setting<Path> file) {
        return given.field(file);
    }

    @Override
    public Optional<TimeSeries> series(Setting<Path> file) {
        return given.series(file);
    }

    @Override
    public Optional<Coefficient> property(MaterialProperty property) {
        return given.property(property);
    }

    @Override
    public SparseMatrix matrix(String key, Path file, Optional<String> variable) {
        return given.matrix(key, file, variable);
    }

    @Override
    public List<String> variables(String key, Path file) {
        return given.variables(key, file);
    }

    @Override
    public Optional<double[]> model() {
        return given.model();
    }

    @Override
    public void warn(String message) {
        given.warn(message);
    }
}
