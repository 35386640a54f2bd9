package org.mortl.study;

import java.util.Map;
import org.mortl.api.Grid;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;

/** The misfit J and its derivative in θ at each node. */
public final class Gradient extends Result {
    private final double misfit;
    private final Grid values;

    Gradient(JobOutput.Origin origin, double misfit, double[] slope, Nodes nodes) {
        super(new JobOutput(origin, "gradient", Map.of("misfit", misfit))
                .writing(folder -> Exports.grid(folder.resolve("gradient.npy"), slope, nodes)));
        this.misfit = misfit;
        values = nodes.grid(slope);
    }

    /** J at θ₀. */
    public double misfit() {
        return misfit;
    }

    /** dJ/dθ at each node. Divided by {@link Study#nodeWeights}, it no longer depends on the mesh. */
    public Grid values() {
        return values;
    }
}
