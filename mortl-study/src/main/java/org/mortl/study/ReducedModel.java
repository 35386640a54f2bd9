package org.mortl.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mortl.api.Basis;
import org.mortl.api.InputException;
import org.mortl.api.Traces;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.study.build.BuildJob;
import org.mortl.internal.study.compare.CompareJob;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.parametric.BoxBuildJob;
import org.mortl.internal.study.parametric.BuiltModel;
import org.mortl.internal.study.search.SearchJob;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.survey.Observations;

/** The case's method, built for every shot over the range. Saving it writes {@code model.rom}: a {@link SavedModel}. */
public final class ReducedModel extends Result {
    private final Optional<BuildJob> alongDirections;
    private final Optional<BoxBuildJob> overBox;
    private final List<Model> models;

    ReducedModel(BuildJob job) {
        super(job.output());
        alongDirections = Optional.of(job);
        overBox = Optional.empty();
        models = job.models();
    }

    ReducedModel(BoxBuildJob job) {
        super(job.output());
        alongDirections = Optional.empty();
        overBox = Optional.of(job);
        models = List.of(job.model().ofShot(0));
    }

    /** The model of a case with named parameters, to be evaluated by their names. */
    public ParametricModel parametric() {
        return new ParametricModel(built());
    }

    /** The traces at an α in the range. */
    public Solution evaluate(double... alpha) {
        return new Solution(
                overBox.isPresent() ? built().withoutStep(alpha).evaluate(Map.of()) : job().evaluate(alpha));
    }

    /** This model beside a full solve, at an α in the range. It must have been built with its bases. */
    public Comparison compare(double... alpha) {
        BuildJob job = job();
        job.requireBases();
        double[] step = OfflineStage.inside(job.offline().box(), alpha);
        return new Comparison(
                CompareJob.run(job.offline(), job.models()::get, step, job.log().fork()));
    }

    /** Minimises the misfit against observed traces: one set for each shot, at the solver's times. */
    public LineSearch lineSearch(List<Traces> observed) {
        BuildJob job = job();
        ResolvedCase resolved = job.offline().setup().resolved();
        List<Observation> fitted = job.offline()
                .setup()
                .observed()
                .mutes()
                .apply(Observations.fitting(
                        observed, resolved.survey(), resolved.problem().time()));
        return new LineSearch(
                SearchJob.run(job.offline(), job.models(), fitted, job.log().fork()));
    }

    /** For each direction, the first and the last α of the range. */
    public List<double[]> range() {
        return alongDirections
                .map(job -> OfflineStage.pairs(job.offline().box()))
                .orElse(List.of());
    }

    /** The size of the largest basis of any shot and window; 0 for a method that has none. */
    public int basisSize() {
        return OfflineStage.basisSize(models);
    }

    /** The largest trace error that its check found; empty unless a tolerance was asked for. */
    public OptionalDouble checkedError() {
        return OfflineStage.checkedError(models);
    }

    /**
     * One shot's basis in each time window, on the nodes, with the times at which its vectors were taken if the reducer
     * selects snapshots. The model must have been built with its bases; a method that has none gives no window.
     */
    public List<Basis> bases(int shot) {
        return job().bases(shot);
    }

    private BuildJob job() {
        return alongDirections.orElseThrow(
                () -> new InputException("the model has named parameters and no direction; use parametric()"));
    }

    private BuiltModel built() {
        BoxBuildJob job = overBox.orElseThrow(BuiltModel::noParameters);
        return job.built(job.log().withoutTimes());
    }
}
