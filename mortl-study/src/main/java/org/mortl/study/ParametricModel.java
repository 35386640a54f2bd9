package org.mortl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mortl.api.Settings;
import org.mortl.internal.study.export.ExportJob;
import org.mortl.internal.study.parametric.BuiltModel;
import org.mortl.internal.study.parametric.PointsJob;
import org.mortl.internal.study.sweep.SweepJob;
import org.mortl.internal.study.sweep.SweepTable;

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

    /** The statistics of its traces over the box, at the points that its case's {@code sweep} table gives. */
    public Sweep sweep() {
        return new Sweep(SweepJob.run(built, built.origin().settings()));
    }

    /** The same at so many points, which the seed chooses. */
    public Sweep sweep(int samples, int seed) {
        return new Sweep(SweepJob.run(
                built, Settings.of(Map.of(SweepTable.SAMPLES.name(), samples, SweepTable.SEED.name(), seed))));
    }

    /** The model as matrices with formulas for factors. One that is no such system is refused, with the reason. */
    public Export export() {
        return new Export(ExportJob.run(built));
    }
}
