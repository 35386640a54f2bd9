package org.mortl.internal.core.model;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The full-order equation as a model, against which the others are checked.
 *
 * @param task what it solves
 */
public record Exact(Task task) implements Model {
    @Override
    public Box box() {
        return task.box();
    }

    @Override
    public Traces traces(double[] alpha) {
        return at(alpha).solve(task.shot(), task.workers());
    }

    /** The traces at several α, solved side by side as one stage of work. */
    public List<Traces> traces(List<double[]> alphas, String stageName) {
        Stage stage = new Stage(
                task.monitor(),
                stageName,
                (long) alphas.size() * task.dynamics().steps());
        Workers each = task.workers().sharedBy(alphas.size());
        return task.workers().map(alphas.size(), k -> at(alphas.get(k)).solve(task.shot(), each, stage));
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] alpha, int stride) {
        return Optional.of(at(alpha).fields(task.shot(), stride, task.workers()));
    }

    /** The equation at one α. */
    public FullModel at(double[] alpha) {
        return new FullModel(task.dynamics(), task.family().at(alpha));
    }
}
