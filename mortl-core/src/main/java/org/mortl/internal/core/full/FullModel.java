package org.mortl.internal.core.full;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Coefficients;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.assembly.Engine;
import org.mortl.internal.core.assembly.Peek;
import org.mortl.internal.core.harmonic.FrequencySweep;
import org.mortl.internal.core.stepping.Stepper;
import org.mortl.internal.linalg.threads.Workers;

/** The full-order equation at one θ, assembled once for all its shots. */
public final class FullModel {
    private final Dynamics dynamics;
    private final double[] theta;
    private final Engine engine;

    /** Assembles and factors. Whether the time step is stable is for {@link Stability} to say first. */
    public FullModel(Dynamics dynamics, double[] theta) {
        this.dynamics = dynamics;
        this.theta = theta;
        engine = dynamics.isHarmonic() ? new FrequencySweep(dynamics, theta) : new Stepper(dynamics, theta);
    }

    /**
     * The traces of several shots. The stage advances by one for each step of each.
     *
     * @param team how many shots may be in memory at once
     */
    public List<Traces> solve(List<Shot> shots, Workers team, Workers workers, Stage stage) {
        return solve(shots, team, workers, stage, Peek.NONE);
    }

    /** The same, showing some fields on the way. */
    public List<Traces> solve(List<Shot> shots, Workers team, Workers workers, Stage stage, Peek peek) {
        List<double[][]> readings = engine.readings(shots, team, workers, stage, peek);
        return IntStream.range(0, shots.size())
                .mapToObj(k -> traces(shots.get(k), readings.get(k)))
                .toList();
    }

    /** The traces of one shot. */
    public Traces solve(Shot shot, Workers workers, Stage stage) {
        return solve(List.of(shot), Workers.SERIAL, workers, stage).get(0);
    }

    /** The traces of one shot, with nobody told of progress. */
    public Traces solve(Shot shot, Workers workers) {
        return solve(shot, workers, new Stage(Monitor.SILENT, "", 0));
    }

    /** The solution's unknowns at samples 0, stride, 2 stride, …, each computed when it is asked for. */
    public Iterator<double[]> fields(Shot shot, int stride, Workers workers) {
        Chain chain = new Chain(this, shot, List.of(), 0, workers);
        int unknowns = dynamics.equation().space().unknownCount();
        return IntStream.rangeClosed(0, dynamics.lastLevel() / stride)
                .mapToObj(frame -> {
                    chain.advanceTo(frame * stride);
                    return chain.read(0, new double[unknowns]);
                })
                .iterator();
    }

    Traces traces(Shot shot, double[][] readings) {
        double[][] traces = shot.readout()
                .map(readout -> readout.apply(readout.sources(readings, dynamics), coefficients()::value))
                .orElse(readings);
        TraceError.requireFinite(traces);
        return new Traces(dynamics.time(), traces);
    }

    Coefficients coefficients() {
        return Coefficients.at(dynamics.equation(), theta);
    }

    Dynamics dynamics() {
        return dynamics;
    }

    double[] theta() {
        return theta;
    }

    Engine engine() {
        return engine;
    }
}
