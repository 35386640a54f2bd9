package org.mortl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.TraceOutput;

/** Every shot's traces at one α, from the full equation or from a model of it. */
public final class Solution extends Result {
    private final TraceOutput found;
    private final Monitor monitor;

    Solution(TraceOutput found) {
        super(found.output());
        this.found = found;
        monitor = found.output().monitor();
    }

    /** The traces of each shot. */
    public List<Traces> traces() {
        return found.traces();
    }

    /**
     * The frequencies of a harmonic case, in hertz; otherwise none. Sample 2k of a trace is then the real part at
     * frequency k, and sample 2k + 1 the imaginary part.
     */
    public double[] frequencies() {
        return found.survey().layout().frequencies().clone();
    }

    /** Of a model over named parameters, the bound or the estimate of these traces' relative error; otherwise empty. */
    public OptionalDouble errorBound() {
        return figures().get("error_bound") instanceof Double bound ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }

    /** Writes the traces as .npy, .csv, .sgy or .su, by the extension. SEG-Y and SU take the positions too. */
    public void saveTraces(Path file) {
        Exports.traces(file, found.traces(), found.survey(), monitor);
    }

    /**
     * Writes the field at every so many steps as a series for ParaView. The fields are computed again, one at a time.
     *
     * @param pvd the file to open; with several shots, each gets its own, with its number at the end of the name
     */
    public void saveFields(Path pvd, int every) {
        found.saveFields(pvd, every, monitor);
    }
}
