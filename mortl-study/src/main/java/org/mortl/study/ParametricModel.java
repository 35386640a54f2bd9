package org.mortl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mortl.internal.study.parametric.BuiltModel;
import org.mortl.internal.study.parametric.PointsJob;

/**
 * A reduced model over a box of named parameters, from {@link ReducedModel#parametric} or {@link
 * SavedModel#parametric}. A point gives some parameters by name, and the others keep their own values. One outside the
 * ranges is refused. Threads may share a model.
 */
public final class ParametricModel {
    private final BuiltModel built;

    ParametricModel(BuiltModel built) {
        this.built = built;
    }

    /** The parameters' names, in the case's order. */
    public List<String> parameters() {
        return built.model().parameters().names();
    }

    /** Whether its error bounds are proofs. Otherwise they are estimates. */
    public boolean isCertified() {
        return built.model().quality().certified();
    }

    /** The traces at a point, with their {@link Solution#errorBound}. */
    public Solution evaluate(Map<String, Double> point) {
        return new Solution(built.evaluate(point));
    }

    /** The traces at many points. */
    public Evaluations evaluate(List<Map<String, Double>> points) {
        return new Evaluations(PointsJob.run(built, points));
    }

    /** The traces at the points of a text table, whose header names a parameter in each column. */
    public Evaluations evaluate(Path table) {
        return new Evaluations(PointsJob.run(built, table));
    }
}
