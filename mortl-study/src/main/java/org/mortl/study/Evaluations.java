package org.mortl.study;

import java.util.List;
import org.mortl.api.Traces;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.study.parametric.PointsJob;

/** A {@link ParametricModel} at many points. Saving it writes {@code traces.npy} and {@code errors.npy}. */
public final class Evaluations extends Result {
    private final List<BoxModel.Bounded> found;

    Evaluations(PointsJob job) {
        super(job.output());
        found = job.found();
    }

    /** For each point, the traces of each shot. */
    public List<List<Traces>> traces() {
        return found.stream().map(BoxModel.Bounded::traces).toList();
    }

    /** For each point, the bound or the estimate of its relative trace error. */
    public double[] errorBounds() {
        return found.stream().mapToDouble(BoxModel.Bounded::bound).toArray();
    }
}
