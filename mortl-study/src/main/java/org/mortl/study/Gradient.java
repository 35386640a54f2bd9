package org.mortl.study;

import java.util.List;
import org.mortl.api.Grid;
import org.mortl.internal.study.gradient.GradientJob;

/** The misfit J and its derivative in θ at each node. */
public final class Gradient extends Result {
    private final GradientJob job;

    Gradient(GradientJob job) {
        super(job.output());
        this.job = job;
    }

    /** J at θ₀. */
    public double misfit() {
        return job.misfit();
    }

    /** dJ/dθ at each node. Divided by {@link Study#nodeWeights}, it no longer depends on the mesh. */
    public Grid values() {
        return fields().get(0);
    }

    /** The same for each of the problem's fields, of which {@link #values} is the first. */
    public List<Grid> fields() {
        return job.fields();
    }
}
