package org.mortl.internal.core.full;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.threads.Workers;

/** The full-order equation at one θ, assembled and factored once for all its shots. */
public final class FullModel {
    private final Dynamics dynamics;
    private final double[] theta;
    private final Assembly assembly;
    private final Recurrence recurrence;

    /** Assembles and factors. Whether the time step is stable is for {@link Stability} to say first. */
    public FullModel(Dynamics dynamics, double[] theta) {
        this.dynamics = dynamics;
        this.theta = theta;
        assembly = Assembly.of(dynamics.equation(), theta);
        recurrence = Recurrence.of(assembly.parts(dynamics.scheme().step()));
    }

    /** The traces of one shot. The stage advances by one for each step. */
    public Traces solve(Shot shot, Workers workers, Stage stage) {
        Layer layer = start(shot, fewestLevels());
        Recorder recorder = recorder(shot, layer, stage);
        march(layer, workers).advanceTo(dynamics.lastLevel(), recorder);
        TraceError.requireFinite(recorder.traces());
        return new Traces(dynamics.time(), recorder.traces());
    }

    /** The traces of one shot, with nobody told of progress. */
    public Traces solve(Shot shot, Workers workers) {
        return solve(shot, workers, new Stage(Monitor.SILENT, "", 0));
    }

    /** The solution's unknowns at samples 0, stride, 2 stride, …, each computed when it is asked for. */
    public Iterator<double[]> fields(Shot shot, int stride, Workers workers) {
        March march = march(start(shot, fewestLevels()), workers);
        int unknowns = dynamics.equation().space().unknownCount();
        return IntStream.rangeClosed(0, dynamics.lastLevel() / stride)
                .mapToObj(frame -> {
                    march.advanceTo(frame * stride, March.Watcher.NONE);
                    return march.read(0, new double[unknowns]);
                })
                .iterator();
    }

    Dynamics dynamics() {
        return dynamics;
    }

    double[] theta() {
        return theta;
    }

    Assembly assembly() {
        return assembly;
    }

    Recurrence recurrence() {
        return recurrence;
    }

    /** A recurrence through which fields can be coupled by the terms' derivatives in θ. */
    Recurrence couplable() {
        return assembly.dependsOnThetaPointwise() || !recurrence.worksInPlace()
                ? recurrence
                : Recurrence.general(assembly.parts(dynamics.scheme().step()));
    }

    /** How many levels a run must keep if nothing reads its oldest after a step. */
    int fewestLevels() {
        return recurrence.worksInPlace() ? 2 : 3;
    }

    March march(Layer layer, Workers workers) {
        return new March(recurrence, List.of(layer), dynamics.firstLevel(), workers);
    }

    Recorder recorder(Shot shot, Layer layer, Stage stage) {
        return new Recorder(
                recurrence.layout(),
                shot.receivers(),
                dynamics.time().count(),
                dynamics.firstLevel(),
                layer.at(0),
                stage);
    }

    /** The solution at its first level, in a ring of {@code levels}. */
    Layer start(Shot shot, int levels) {
        return Expansion.none(this, shot).layers(recurrence, levels).get(0);
    }
}
