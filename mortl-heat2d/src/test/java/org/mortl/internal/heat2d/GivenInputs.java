package org.mortl.internal.heat2d;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Inputs;
import org.mortl.api.Setting;
import org.mortl.api.TimeSeries;

/** Arrays in place of files: fields by their keys, and the one signal. */
record GivenInputs(Map<String, double[]> fields, Optional<TimeSeries> signal) implements Inputs {
    @Override
    public Optional<double[]> field(Setting<Path> file) {
        return Optional.ofNullable(fields.get(file.name()));
    }

    @Override
    public Optional<TimeSeries> series(Setting<Path> file) {
        return signal;
    }
}
