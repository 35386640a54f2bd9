package org.mortl.internal.inversion;

import java.util.List;
import org.mortl.api.Traces;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.linalg.threads.Workers;

/** Full solves of every shot at one α, wherever they run. */
public interface FullSolves {
    /** Each shot's traces. */
    List<Traces> traces(double[] alpha, Workers workers);

    /** Each shot's {@link Misfit#sums}, unfiltered. */
    List<double[]> sums(double[] alpha, Workers workers);

    /** Those that run in this process, with a task and an observation for each shot. */
    static FullSolves here(List<Task> tasks, List<Observation> observed, Misfit misfit) {
        return new FullSolves() {
            @Override
            public List<Traces> traces(double[] alpha, Workers workers) {
                return workers.map(tasks.size(), shot -> solve(shot, alpha, workers));
            }

            @Override
            public List<double[]> sums(double[] alpha, Workers workers) {
                return workers.map(
                        tasks.size(),
                        shot -> misfit.sums(solve(shot, alpha, workers), observed.get(shot), LowPass.NONE));
            }

            private Traces solve(int shot, double[] alpha, Workers workers) {
                Task task = tasks.get(shot);
                return new Exact(task).at(alpha).solve(task.shot(), workers.sharedBy(tasks.size()));
            }
        };
    }
}
