package org.mortl.internal.core.interpolation;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mortl.api.Equation;
import org.mortl.api.Sampling;
import org.mortl.api.TimeSeries;
import org.mortl.api.Traces;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The traces of the case's own time step, from solves at a longer one. The signals are warped to the frequencies at
 * which the long step has the same {@link Dispersion}, and the traces are warped back.
 */
final class LongSolver {
    private final Task task;
    private final Dynamics dynamics;
    private final Shot shot;
    private final UnaryOperator<double[][]> back;

    LongSolver(Task task, double step, double timeScale) {
        this.task = task;
        Warp toOwn = backFrom(task, step, timeScale);
        back = toOwn.fit();
        Sampling time = new Sampling(toOwn.inputCount(), step, 0);
        dynamics = task.dynamics().at(time);
        Dispersion own = Dispersion.of(dynamics, task.dynamics().time().step());
        Dispersion longer = Dispersion.of(dynamics, step);
        Warp toLong = new Warp(own.step(), time, frequency -> own.frequencyIn(longer, frequency), timeScale);
        Sampling read = new Sampling(toLong.inputCount(), own.step(), 0);
        List<Equation.Load> loads = task.shot().loads();
        double[][] signals = toLong.fit()
                .apply(loads.stream()
                        .map(load -> TimeSeries.of(load.signal(), read).values())
                        .toArray(double[][]::new));
        shot = task.shot()
                .with(IntStream.range(0, loads.size())
                        .mapToObj(k -> new Equation.Load(
                                loads.get(k).form(), loads.get(k).coefficient(), new TimeSeries(time, signals[k])))
                        .toList());
    }

    /** The warp from traces at a long step to the task's times. */
    static Warp backFrom(Task task, double step, double timeScale) {
        Sampling time = task.dynamics().time();
        Dispersion own = Dispersion.of(task.dynamics(), time.step());
        Dispersion longer = Dispersion.of(task.dynamics(), step);
        return new Warp(step, time, frequency -> longer.frequencyIn(own, frequency), timeScale);
    }

    /** The traces at several α, solved side by side as one stage of work. */
    List<Traces> traces(List<double[]> alphas, String stageName) {
        Stage stage = new Stage(task.monitor(), stageName, (long) alphas.size() * dynamics.steps());
        Workers each = task.workers().sharedBy(alphas.size());
        return task.workers()
                .map(
                        alphas.size(),
                        k -> new Traces(
                                task.dynamics().time(),
                                back.apply(new FullModel(dynamics, task.family().at(alphas.get(k)))
                                        .solve(shot, each, stage)
                                        .values())));
    }
}
